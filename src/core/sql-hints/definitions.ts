import { nameOf } from "./names.ts";
import { enclosed, find, findAll, has, items, part, type Span, trim } from "./span.ts";

export interface ColumnDefinition extends Span {
  name: Span;
  /** The type and the constraints. */
  rest: Span;
}

/** What a CREATE TABLE, or the ADD actions of an ALTER TABLE, say. It may be in any dialect. */
export interface Definition {
  statement: Span;
  name: Span;
  /** Between the parentheses of a CREATE TABLE. */
  body?: Span;
  columns: ColumnDefinition[];
  constraints: Span[];
}

const CREATE_TABLE =
  /^create (?:(?:temp|temporary|unlogged) )?table (?:if not exists )?(TABLE) ?(\()?/;
export const ALTER_TABLE = /^alter table (?:if exists )?(?:only )?(TABLE)/;

const CONSTRAINT =
  /^(?:(?:constraint NAME )?(?:primary key|foreign key|not null|check ?\(|exclude(?: using| ?\()|unique ?(?:\(|key\b|index\b|nulls\b|using\b|(?:non)?clustered\b))|like TABLE(?: including|$))/;

/** MySQL's. The first column is a word, so that `key varchar(9)` remains a column. */
export const INLINE_INDEX =
  /^(?:(fulltext|spatial) )?(?:key|index)\b ?(?:NAME ?)?\((?= ?[a-z_"])(?! ?max ?\))/;

export function readDefinition(statement: Span): Definition | undefined {
  const created = find(statement, CREATE_TABLE);
  if (created) {
    const body = created.group(2).text ? enclosed(statement, created.end) : undefined;
    return { statement, name: created.group(1), body, ...sort(body ? items(body) : []) };
  }
  const altered = find(statement, ALTER_TABLE);
  if (!altered) return undefined;
  const added = items(part(statement, altered.end)).flatMap((action) => {
    const add = find(action, /^add (?:column )?(?:if not exists )?/);
    return add ? [part(action, add.end)] : [];
  });
  return { statement, name: altered.group(1), ...sort(added) };
}

function sort(elements: Span[]): Pick<Definition, "columns" | "constraints"> {
  const columns: ColumnDefinition[] = [];
  const constraints: Span[] = [];
  for (const element of elements) {
    const name = find(element, /^NAME/);
    if (!name || has(element, CONSTRAINT) || has(element, INLINE_INDEX)) constraints.push(element);
    else columns.push({ ...element, name, rest: trim(part(element, name.end)) });
  }
  return { columns, constraints };
}

/** The columns of each key that a definition declares. */
export function keysOf({ columns, constraints }: Definition): string[][] {
  const inline = columns.filter(({ rest }) => has(rest, /\b(?:primary key|unique)\b/));
  const lists = constraints.flatMap(
    (constraint) => find(constraint, /\b(?:primary key|unique) ?\(([^)]*)\)/)?.group(1) ?? [],
  );
  return [...inline.map(({ name }) => [nameOf(name.text)]), ...lists.map(namesIn)];
}

export function namesIn(list: Span): string[] {
  return items(list).map(({ text }) => nameOf(text));
}

const CREATE =
  /^create (?:(?:temp|temporary|unlogged|materialized|or replace) )?(?:table|view|type|domain) (?:if not exists )?(TABLE)/;

/** The name of the table, view or type that a statement creates. */
export function createdBy(statement: Span): string | undefined {
  const name = find(statement, CREATE)?.group(1);
  return name && nameOf(name.text);
}

export function referencedBy(statement: Span): string[] {
  return findAll(statement, /\breferences (TABLE)/).map((match) => nameOf(match.group(1).text));
}
