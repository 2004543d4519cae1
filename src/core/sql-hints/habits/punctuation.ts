import { type ColumnDefinition, readDefinition } from "../definitions.ts";
import { type Finding, finding, type Habit, insert, replace } from "../finding.ts";
import type { Scope } from "../scope.ts";
import { find, findAll, has, outermost, part, type Span, trim } from "../span.ts";
import { RESERVED } from "../../database/vocabulary.ts";
import { excerpt } from "../wording.ts";
import { startsWithType } from "./types.ts";

export const extraCommas: Habit = (statement, { columnNames }) =>
  findAll(statement, /,(?= ?(?:[,)]|$|(from|where)\b|(?:group|order) by\b))/)
    .filter((comma) => !columnNames.has(comma.group(1).code))
    .map((comma) =>
      finding(
        comma,
        {
          cause: "This is a trailing comma: no item follows it.",
          fix: "Remove the comma.",
        },
        "",
      ),
    );

/** Puts a separator straight after the last thing before `next`, ahead of any comment. */
function separate(statement: Span, next: Span, mark: string, cause: string, fix: string): Finding {
  const { end } = trim(part(statement, statement.start, next.start));
  const last = find(part(statement, Math.max(statement.start, end - 63), end), /\w+$|\S$/) ?? next;
  return finding({ start: last.start, end: next.end }, { cause, fix }, [insert(end, mark)]);
}

export const missingCommas: Habit = (statement, scope) => {
  const { body, columns = [], constraints = [] } = readDefinition(statement) ?? {};
  const nextElements = [
    ...columns.flatMap((column) => runOnColumns(column, scope)),
    ...columns.flatMap(({ rest }) =>
      findAll(
        outermost(rest),
        /(?!^)\b(?:constraint NAME )?(?:primary key|foreign key|unique) ?\(/,
      ),
    ),
    ...constraints.flatMap((constraint) =>
      findAll(
        outermost(constraint),
        /\) ?((?:constraint NAME )?(?:primary key|foreign key|unique|check) ?\()/,
      ).map((match) => match.group(1)),
    ),
  ];
  const top = outermost(statement);
  const values = has(top, /^insert\b/) ? find(top, /\bvalues\b/) : undefined;
  const nextRows = values
    ? findAll(part(top, values.end), /\) ?(\()/).map((match) => match.group(1))
    : [];
  return [
    ...(body ? nextElements : []).map((next) =>
      separate(
        statement,
        next,
        ",",
        `A comma is missing before ${excerpt(next.text.replace(/\s*\($/, ""))}.`,
        "Put a comma after each column or constraint but the last.",
      ),
    ),
    ...nextRows.map((next) =>
      separate(
        statement,
        next,
        ",",
        "A comma is missing between two rows of values.",
        "Put a comma after each row but the last.",
      ),
    ),
  ];
};

/** A second name and type within what should be one column. */
function runOnColumns({ rest }: ColumnDefinition, scope: Scope): Span[] {
  if (!startsWithType(rest, scope)) return [];
  const top = outermost(rest);
  return findAll(top, /(?!^)(NAME)(?= (\w+))/)
    .filter(
      ({ code, start }) =>
        !RESERVED.has(code) &&
        !/^(?:without|key|after|to)$/.test(code) &&
        !/^\d/.test(code) &&
        start > rest.start,
    )
    .filter(
      (name) =>
        !has(
          part(top, top.start, name.start),
          /\b(?:default|references|constraint|collate|interval) $/,
        ),
    )
    .filter((name) => startsWithType(part(rest, name.group(2).start), scope))
    .filter((name) => !has(part(rest, name.group(2).start), /^(?:character set|time zone|set\b)/))
    .map((name) => part(rest, name.start, name.group(2).end));
}

const STARTS =
  /\b(?:create (?:table|(?:unique )?index|view|type)|insert into|(?:alter|drop) table|delete from|update TABLE set|select)\b|\bcommit$/;

/** Statements that hold no other statement, unless it is a query. */
const SIMPLE =
  /^(?:create (?:table|(?:unique )?index|view|type)|insert|update|delete|alter table|drop|select|begin|commit|truncate)\b/;

export const missingSemicolons: Habit = (statement) => {
  const top = outermost(statement);
  const findings: Finding[] = [];
  let start = statement.start;
  for (const next of findAll(top, STARTS)) {
    const current = trim(part(top, start, next.start));
    if (!has(current, SIMPLE) || !isComplete(current, next)) continue;
    const cause = `A semicolon is missing before ${excerpt(next.text)}, so Postgres reads two statements as one.`;
    findings.push(separate(statement, next, ";", cause, "End each statement with `;`."));
    start = next.start;
  }
  return findings;
};

function isComplete(current: Span, next: Span): boolean {
  if (has(current, /(?:[,.]|\b(?:as|on|by|union|all|distinct|except|intersect|go))$/)) return false;
  if (next.code === "commit")
    return !has(current, /^(?:select|drop|alter|truncate)\b/) || has(current, /\bfrom NAME/);
  if (next.code !== "select" || has(current, /\b(?:select|values)\b/)) return true;
  if (has(current, /^create\b/)) return has(current, /\)$/) && !has(current, /\bas\b/);
  return !has(current, /^insert\b/);
}

export const constraintsOutside: Habit = (statement) => {
  const body = readDefinition(statement)?.body;
  if (!body) return [];
  const tail = trim(part(statement, body.end + 1));
  const match = find(
    tail,
    /^(,? ?)(?:constraint NAME )?(?:primary key|foreign key|unique|check) ?\(/,
  );
  if (!match) return [];
  const constraint = part(tail, match.group(1).end);
  const advice = {
    cause: `${excerpt(constraint.text)} stands outside the parentheses of the table, which have already closed.`,
    fix: "Move it inside the parentheses, after the last column and a comma.",
  };
  const closing = { start: body.end, end: constraint.start };
  const isClosedAgain = constraint.code.split(")").length > constraint.code.split("(").length;
  const edits = [
    insert(trim(body).end, ","),
    replace(closing, " "),
    insert(statement.end, isClosedAgain ? "" : ")"),
  ];
  return [finding(tail, advice, edits)];
};
