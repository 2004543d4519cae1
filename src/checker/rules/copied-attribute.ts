import type { Connection } from "../../core/database/connection.ts";
import { agree, code, names, together, values } from "../../core/prose/words.ts";
import { determines } from "../../core/theory/closure.ts";
import { isSubset, minus, sameSet } from "../../core/theory/sets.ts";
import { proveRepeat, showCopy } from "../evidence/repeats.ts";
import { aimsFor } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { namesOf } from "../matching/fields.ts";
import { type Model, attributesInColumn } from "../model/model.ts";
import { type Part, type Reference, columnsFor } from "../model/parts.ts";
import { uniqueKeys } from "../tables.ts";

/** An attribute in a table that already reaches it, through a reference or through other tables. */
export function copiedAttribute(model: Model, sound: Part[]): Fault[] {
  if (!aimsFor(model.facts, "3NF")) return [];
  // Of two tables that copy each other, only one is told to let go: the one that does the referring.
  const left = new Map(model.parts.map((part) => [part, part.attributes]));
  const referrersFirst = sound.toSorted(
    (a, b) => Number(refersTo(b, sound)) - Number(refersTo(a, sound)) || b.table.id - a.table.id,
  );
  return referrersFirst.flatMap((part): Fault[] => {
    const twice = heldTwice(model, part);
    if (twice) return [twice];
    const copies = part.attributes.filter((name) => {
      if (!isReachable(model, part, name, left)) return false;
      left.set(part, minus(left.get(part) ?? [], [name]));
      return true;
    });
    const prove = (): Explanation | undefined =>
      explainCopy(model, part, copies, columnsFor(part, copies));
    return copies.length > 0
      ? [{ rule: "transitive-dependency", tables: [part.table], prove }]
      : [];
  });
}

function explainCopy(
  model: Model,
  part: Part,
  copies: string[],
  columns: string[],
): Explanation | undefined {
  const [shown] = copies.flatMap((name) => showCopy(model, part, name) ?? []);
  const table = code(part.table.name);
  return (
    shown && {
      headline: `${table} keeps its own copy of ${names(columns)}.`,
      explanation: `A join to ${code(shown.original.name)} already gives ${agree(columns, "it", "them")}. If you change the value in one place, the two disagree.`,
      nextStep: `Remove ${names(columns)} from ${table}.`,
      evidence: [shown.evidence],
    }
  );
}

function refersTo(part: Part, others: Part[]): boolean {
  return part.references.some((it) => !it.step.backwards && others.includes(it.part));
}

/**
 * Both `edition_id` and the `book_id` that the edition has, say. In attributes that is one book,
 * but in columns it is a dependency. Where a key needs both columns, only BCNF forbids it.
 */
function heldTwice(model: Model, part: Part): Fault | undefined {
  const { table } = part;
  const pointers = part.references.filter((it) => !it.step.backwards && it.standsFor.length > 0);
  const sources = [
    ...[...part.holdings].map(([name, { field }]) => ({ to: [name], columns: namesOf(field) })),
    ...pointers.map((it) => ({ to: it.standsFor, columns: it.step.hereColumns })),
  ];
  const needed = [
    ...uniqueKeys(table),
    ...table.foreignKeys.map((it) => it.columns).filter((it) => it.length > 1),
  ].flat();
  for (const wide of pointers) {
    const narrow = sources.find(
      ({ to, columns }) =>
        isSubset(to, wide.standsFor) && !isSubset(columns, wide.step.hereColumns),
    );
    if (!narrow) continue;
    const isKey = determines(wide.standsFor, part.attributes, model.facts.goal.dependencies);
    const isNeeded = isSubset(narrow.columns, needed);
    if (isNeeded && (isKey || !aimsFor(model.facts, "BCNF"))) continue;
    return {
      rule: isNeeded ? "determinant-not-key" : "transitive-dependency",
      tables: [table],
      prove: (db) =>
        isKey
          ? explainCopy(model, part, narrow.to, narrow.columns)
          : explainTwice(db, model, part, wide, narrow.columns),
    };
  }
  return undefined;
}

function explainTwice(
  db: Connection,
  model: Model,
  part: Part,
  { step, standsFor }: Reference,
  columns: string[],
): Explanation | undefined {
  const proof = proveRepeat(db, model, part, { from: standsFor, to: [] }, columns);
  const [table, from, to] = [code(part.table.name), together(step.hereColumns), names(columns)];
  return (
    proof && {
      headline: `In ${table}, ${from} determines ${to} but is not a key.`,
      explanation: `The row of ${code(step.there.name)} that ${from} references already gives ${to}. So every row for ${values(proof.subject)} stores that fact again. If you change one, they disagree.`,
      nextStep: `Do not keep both ${from} and ${to} in ${table}. Remove ${to}, or reference ${code(step.there.name)} by a key that includes it.`,
      evidence: proof.evidence,
    }
  );
}

function isReachable(model: Model, part: Part, name: string, left: Map<Part, string[]>): boolean {
  if (part.keys.flat().includes(name)) return false;
  if (part.holdings.get(name)?.field.columns[0]?.filledBy === "expression") return false;
  const servesRoles = (it: Part): boolean =>
    attributesInColumn(model, it.table, columnsFor(it, [name]).join()).length > 1;
  // A table for one role may repeat the values of the table that serves them all.
  const isRoleTwin = (other: Part): boolean =>
    sameSet(other.keys[0] ?? [], part.keys[0] ?? []) && (servesRoles(other) || servesRoles(part));
  // A join finds one row only by a whole key.
  const lookUps = [...left]
    .filter(([other]) => other.table !== part.table && !isRoleTwin(other))
    .flatMap(([other, to]) =>
      other.keys.filter((key) => isSubset(key, to)).map((from) => ({ from, to })),
    );
  return determines(minus(left.get(part) ?? [], [name]), [name], lookUps);
}
