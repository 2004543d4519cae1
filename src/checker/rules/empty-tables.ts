import { agree, names, someNames } from "../../core/prose/words.ts";
import { union } from "../../core/theory/sets.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { factsOver } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { labelOf } from "../matching/fields.ts";
import type { Model } from "../model/model.ts";
import { undecidedFields } from "../model/unplaced.ts";
import type { FilledTable } from "../tables.ts";
import { wordsFilling } from "../targets.ts";

/** The tables that should hold facts, and have no rows. */
export function unfilledTables({ differences }: Model): FilledTable[] {
  return union(differences.map(({ part }) => part.table)).filter(({ rows }) => rows.length === 0);
}

/** `isUnread`: some of their columns could not be matched, for lack of rows. */
export function emptyTables(model: Model, isUnread: boolean, excused: FilledTable[]): Fault[] {
  const unread = isUnread ? undecidedFields(model) : [];
  const wanted = union(
    unfilledTables(model),
    unread.map(({ table }) => table),
  );
  const tables = model.tables.filter((table) => wanted.includes(table) && !excused.includes(table));
  const prove = (_: unknown, answer: string): Explanation => {
    const isFilled = tables.some((table) => wordsFilling(answer, table).includes("insert"));
    const [first] = model.differences.filter(({ part }) => tables.includes(part.table));
    const attributes = first?.attributes ?? model.facts.subjects[0]?.names ?? [];
    const unknown =
      unread.length > 0
        ? ` Without rows, the checker cannot tell what ${someNames(unread.map(labelOf))} ${agree(unread, "is", "are")} for.`
        : "";
    return {
      headline: `${names(tables.map(({ name }) => name))} ${agree(tables, "is", "are")} still empty.`,
      explanation: `Your design must hold all of the original data.${unknown}`,
      nextStep: isFilled
        ? "Your script has an `insert`, but no rows are left at the end. Run its `select` alone to see what it returns."
        : nextStep(model, tables),
      evidence: [
        showRows(
          "The rows to keep",
          "missing",
          factGrid(factsOver(model.facts, attributes), attributes),
        ),
      ],
    };
  };
  return tables.length > 0 ? [{ rule: "lost-data", tables, prove }] : [];
}

function nextStep({ facts }: Model, tables: FilledTable[]): string {
  const statement =
    facts.setupTables.length > 0 ? "insert into ... select" : "insert into ... values";
  return tables.length > 1
    ? `Fill each table with \`${statement}\`. Start with the tables that the others reference.`
    : `Fill it with \`${statement}\`.`;
}
