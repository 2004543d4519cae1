import { namesIn } from "./definitions.ts";
import { nameOf } from "./names.ts";
import type { KnownTable, Scope } from "./scope.ts";
import { type Span, enclosed, find, findAll, has, items, outermost, part } from "./span.ts";

/** What an INSERT puts where. */
export interface Insert {
  table: KnownTable;
  /** Between the parentheses after the table, if it lists its columns. */
  list?: Span;
  /** The columns that it fills, in order. */
  targets: string[];
  source: "select" | "values";
  /** The items of each row of VALUES, or of each SELECT of a union. */
  rows: Span[][];
}

export function readInsert(statement: Span, scope: Scope): Insert | undefined {
  const top = outermost(statement);
  const into = find(top, /\binsert into (TABLE)(?: as NAME)? ?(\()?/);
  const table = scope.tables.find(({ name }) => into && name === nameOf(into.group(1).text));
  if (!into || !table) return undefined;
  const list = into.group(2).text ? enclosed(statement, into.end) : undefined;
  if (list && has(list, /^ ?select\b/)) return undefined;
  const targets = list ? namesIn(list) : table.columns;
  const rest = part(top, list ? list.end + 1 : into.end);

  const values = find(rest, /^ ?values ?(?:\(_*\)(?: ?, ?)?)+/);
  const lists = values
    ? findAll(values, /\((_*)\)/)
    : findAll(
        rest,
        /\bselect (?:distinct(?: on ?\(_*\))? ?)?([^]*?)(?= (?:(?<!distinct )from|where|union|on conflict|returning)\b|$)/,
      );
  const rows = lists.map((it) => items(part(statement, it.group(1).start, it.group(1).end)));
  if (rows.length === 0 || rows.flat().some((item) => has(item, /(?:^|\.)\*$/))) return undefined;
  return { table, list, targets, source: values ? "values" : "select", rows };
}

/** The name that an item has as a column of the result, or that of the one column that it reads. */
export function labelOf(item: Span): string | undefined {
  const label =
    find(item, /\bas (NAME)$/) ??
    find(item, /^(?:\w+ ?\( ?)*(?:NAME\.)?(NAME)(?: ?\))*(?: ?:: ?\w+)?$/);
  return label && nameOf(label.group(1).text);
}
