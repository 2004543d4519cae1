import type { SqlFailure } from "../core/database/script.ts";
import { wordsOf } from "../core/database/statements.ts";
import type { Fault } from "./fault.ts";
import type { BlockingRule } from "./finding.ts";
import type { Judgement } from "./judge.ts";
import { type Model, partsIn } from "./model/model.ts";
import type { FilledTable } from "./tables.ts";
import { type Target, isCalled, targetsOf, wordsFilling } from "./targets.ts";

/** What a script's failed statements left undone, and so must not be blamed on its design. */
export interface Undone {
  /** The tables that they would have made, filled or changed. */
  tables: FilledTable[];
  /** The tables to which they would only have added constraints, and the rules that those bear on. */
  constraints: { table: FilledTable; rules: BlockingRule[] }[];
  /** Whether they would have made or filled one that is not there. */
  lacksTable: boolean;
}

/** For a statement that only adds an index or a constraint, the rules that it would have met. */
function constraintsIn(words: string[]): BlockingRule[] | undefined {
  const has = (...some: string[]): boolean => some.some((it) => words.includes(it));
  const added = words.flatMap((it, at) => (it === "add" ? words.slice(at + 1, at + 2) : []));
  const isIndex = words[0] === "create" && words.slice(1, 3).includes("index");
  const isConstraint = added.length > 0 && added.every((it) => CONSTRAINT_WORDS.includes(it));
  if (!isIndex && (words[0] !== "alter" || !isConstraint || has("drop", "rename")))
    return undefined;
  return [
    ...(has("primary", "unique") ? (["missing-primary-key", "unenforced-key"] as const) : []),
    ...(has("foreign", "references") ? (["missing-foreign-key"] as const) : []),
  ];
}

const CONSTRAINT_WORDS = ["constraint", "primary", "unique", "foreign", "check"];
const SYNTAX_ERROR = "42601";
/** No such table, column or other object. */
const UNDEFINED = ["42P01", "42703", "42704"];
const DUPLICATE_OBJECT = ["42P07", "42710"];

export function leftUndone(
  failures: SqlFailure[],
  { model: { tables }, schema }: Judgement,
): Undone {
  const statements = failures
    // Dropping what is not there, or making what is, leaves nothing undone.
    .filter(
      ({ code, statement }) =>
        !(UNDEFINED.includes(code) && /^(alter\s+table\s+\S+\s+)?drop\b/i.test(statement.sql)),
    )
    .filter(({ code }) => !DUPLICATE_OBJECT.includes(code))
    .map(({ statement: { sql } }) => ({
      targets: targetsOf(sql),
      rules: constraintsIn(wordsOf(sql)),
    }));
  const targets = statements.flatMap((it) =>
    it.rules && it.targets.length === 1 ? [] : it.targets,
  );
  const constraints = statements.flatMap(({ targets: [target], rules }) =>
    tables.flatMap((table) =>
      rules && target && isCalled(table, target.name) ? [{ table, rules }] : [],
    ),
  );
  const isRolledBack = failures.some(({ statement }) => /^(commit|end)\b/i.test(statement.sql));
  // A quote that is left open swallows the statements after it.
  const isCutShort = failures.some(({ message }) => message.startsWith("unterminated"));
  const isGarbled = tables.length === 0 && failures.some(({ code }) => code === SYNTAX_ERROR);
  if (isRolledBack || isCutShort || isGarbled) return { tables, constraints, lacksTable: true };
  const all = [...tables, ...schema.untouched, ...schema.others];
  const isThere = ({ name }: Target): boolean => all.some((table) => isCalled(table, name));
  return {
    tables: tables.filter((table) => targets.some(({ name }) => isCalled(table, name))),
    constraints,
    lacksTable: targets.some((it) => it.action !== "change" && !isThere(it)),
  };
}

/** The tables that lack rows because of a failed statement: its own, and those filled from them. */
export function starvedTables(undone: Undone, model: Model, answer: string): FilledTable[] {
  if (undone.lacksTable) return model.tables;
  const isShort = (table: FilledTable): boolean =>
    partsIn(model, table).length === 0 ||
    model.differences.some(({ part }) => part.table === table);
  const starved = new Set(undone.tables.filter(isShort));
  const words = new Map(
    starved.size > 0 ? model.tables.map((it) => [it, wordsFilling(answer, it)]) : [],
  );
  for (const source of starved) {
    for (const table of model.tables.filter(isShort)) {
      if (words.get(table)?.some((word) => isCalled(source, word))) starved.add(table);
    }
  }
  return [...starved];
}

/** Whether a fault is about what a failed statement would have made or filled. */
export function isExplainedBy(
  { tables, constraints, lacksTable }: Undone,
  starved: FilledTable[],
  fault: Fault,
): boolean {
  const [own] = fault.tables;
  if (!own) return lacksTable || tables.length > 0;
  const isOwn = ({ id }: FilledTable): boolean => id === own.id;
  return (
    tables.some(isOwn) ||
    (fault.rule === "lost-data" && starved.some(isOwn)) ||
    (fault.rule === "missing-foreign-key" && lacksTable) ||
    constraints.some(({ table, rules }) => isOwn(table) && rules.includes(fault.rule))
  );
}
