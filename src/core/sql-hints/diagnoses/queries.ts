import { code, someNames } from "../../prose/words.ts";
import type { Diagnosis } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { findAll, has, type Span } from "../span.ts";
import { RESERVED } from "../../database/vocabulary.ts";

/** The tables that a statement reads, and what it calls them. */
function sourcesOf(statement: Span): { table: string; label: string }[] {
  return findAll(statement, /(?:\b(?:from|join|update) |, ?)(TABLE)(?=(?: (?:as )?(NAME))?)/).map(
    (match) => {
      const [table, alias] = [match.group(1), match.group(2)];
      const isAlias = alias.text !== "" && alias.code !== "set" && !RESERVED.has(alias.code);
      return { table: nameOf(table.text), label: nameOf((isAlias ? alias : table).text) };
    },
  );
}

export const ambiguousColumn: Diagnosis = ({ failure, statement, scope }) => {
  const name = /"(.*)" is ambiguous/s.exec(failure.message)?.[1];
  if (name === undefined) return undefined;
  const choices = sourcesOf(statement)
    .filter(({ table }) =>
      scope.tables.some((known) => known.name === table && known.columns.includes(name)),
    )
    .map(({ label }) => `${sqlName(label)}.${sqlName(name)}`);
  return {
    cause: `More than one table in this query has a column ${code(name)}, so the name is ambiguous.`,
    fix:
      choices.length > 0
        ? `Say which you mean: ${someNames([...new Set(choices)], "or")}.`
        : "Put the table's name or alias and a dot before it.",
  };
};

export const missingFromEntry: Diagnosis = ({ failure, statement, scope }) => {
  const name = /FROM-clause entry for table "(.*)"/s.exec(failure.message)?.[1];
  if (name === undefined) return undefined;
  const sources = sourcesOf(statement).filter(({ table }) => scope.tableNames.has(table));
  const alias = sources.find(({ table, label }) => table === name && label !== name)?.label;
  if (alias !== undefined) {
    return {
      cause: `This query gives ${code(name)} the alias ${code(alias)}, which hides its name.`,
      fix: `Write ${code(`${sqlName(alias)}.`)} before the column.`,
    };
  }
  const labels = sources.map(({ label }) => label);
  const choice =
    labels.length > 0
      ? ` Or use a name that it has: ${someNames([...new Set(labels)], "or")}.`
      : "";
  return {
    cause: `${code(name)} is not among the tables that this part of the query reads.`,
    fix: `Add its table with \`from\` or \`join\`.${choice}`,
  };
};

export const ungroupedColumn: Diagnosis = ({ failure, statement }) => {
  if (failure.message.includes("not allowed in WHERE")) {
    return {
      cause: "`where` picks rows before they are grouped, so it cannot use an aggregate.",
      fix: "Put the condition in `having`, after the `group by`.",
    };
  }
  const column = /^column "(.*)" must appear/s.exec(failure.message)?.[1];
  if (column === undefined) return undefined;
  const add = has(statement, /\bgroup by\b/)
    ? `Add ${code(column)} to the \`group by\``
    : `Add ${code(`group by ${column}`)}`;
  return {
    cause: `The query returns one row for each group, but ${code(column)} may have several values within a group.`,
    fix: `${add}, or choose one value with an aggregate such as ${code(`min(${column})`)}.`,
  };
};
