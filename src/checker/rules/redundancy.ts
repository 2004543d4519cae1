import type { Connection } from "../../core/database/connection.ts";
import { code, names, numeral, together, values } from "../../core/prose/words.ts";
import { type Violation, normalForm } from "../../core/theory/normal-form.ts";
import { intersect, isSubset, union } from "../../core/theory/sets.ts";
import { proveRepeat } from "../evidence/repeats.ts";
import { aimsFor } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { BlockingRule, Evidence } from "../finding.ts";
import { type Model, partsIn } from "../model/model.ts";
import { type Part, columnsFor, declaredKeys } from "../model/parts.ts";
import { remember } from "../remember.ts";

/** A violation in the learner's own names, with the rows that it repeats. */
export interface Redundancy {
  table: string;
  /** The determinant, and what it determines, as prose. */
  from: string;
  to: string;
  key: string;
  /** A sentence on the rows that hold the copies. */
  copies: string;
  /** What to do about it. */
  move: string;
  evidence: Evidence[];
}

const violationsOf = remember((part: Part, model: Model): Violation[] => {
  const { dependencies, multivalued } = model.facts.goal;
  const rules = aimsFor(model.facts, "4NF") ? { dependencies, multivalued } : { dependencies };
  const { violations } = normalForm(part.attributes, rules);
  // Once a column is moved out for one violation, what it helped to determine is no longer one.
  return violations.filter(
    ({ from, breaks }, at) =>
      !violations
        .slice(0, at)
        .some((it) => it.breaks !== breaks && intersect(it.to, from).length > 0),
  );
});

/** What the four normal-form rules share: find the violations of one form, and show the copies. */
export function redundancyRule(
  rule: BlockingRule,
  form: Violation["breaks"],
  word: (redundancy: Redundancy) => Omit<Explanation, "evidence">,
): (model: Model) => Fault[] {
  // A table gets one finding, however many groups of columns should leave it.
  return (model) =>
    (aimsFor(model.facts, form) ? model.tables : []).flatMap((table) => {
      const found = partsIn(model, table).flatMap((part) =>
        violationsOf(part, model)
          .filter(({ breaks }) => breaks === form)
          .map((violation) => ({ part, violation })),
      );
      const prove = (db: Connection): Explanation | undefined => {
        const [first, ...more] = found.flatMap(
          (it) => describe(db, model, it.part, it.violation) ?? [],
        );
        if (!first) return undefined;
        const wording = word(first);
        // The other independent list is the same fault, seen from its side.
        const explanation = wording.explanation + likewise(first, form === "4NF" ? [] : more);
        return { ...wording, explanation, evidence: first.evidence };
      };
      return found.length > 0 ? [{ rule, tables: [table], prove }] : [];
    });
}

function likewise(told: Redundancy, others: Redundancy[]): string {
  const untold = others.filter(({ to }) => to !== told.to && to !== told.from);
  return union(untold.map(({ from, to }) => ` Likewise, ${from} determines ${to}.`)).join("");
}

function describe(
  db: Connection,
  model: Model,
  part: Part,
  violation: Violation,
): Redundancy | undefined {
  const { from, to } = violation;
  const proof = proveRepeat(db, model, part, violation, columnsFor(part, to));
  if (!proof) return undefined;
  // One reference may stand for both sides, and then only the attributes can tell them apart.
  const isClear =
    !proof.isIndirect && intersect(columnsFor(part, from), columnsFor(part, to)).length === 0;
  const label = (some: string[]): string[] =>
    isClear && columnsFor(part, some).length > 0 ? columnsFor(part, some) : some;
  const key = part.keys.find((it) => isSubset(from, it)) ?? part.keys[0] ?? [];
  const sides = { table: code(part.table.name), from: together(label(from)), to: names(label(to)) };
  const subject = values(proof.subject);
  return {
    ...sides,
    key: together(label(key)),
    copies: proof.rows
      ? `So the same fact about ${subject} is stored in ${numeral(proof.rows)} rows. If you change one, they disagree.`
      : `So a second row for ${subject} stores the same fact again. If you change one, they disagree.`,
    move: moveFor(model, part, violation, sides),
    evidence: proof.evidence,
  };
}

function moveFor(
  { parts, facts }: Model,
  part: Part,
  { from, to }: Violation,
  sides: Pick<Redundancy, "table" | "from" | "to">,
): string {
  if (isSubset(to, facts.goal.derived)) {
    return `Leave ${sides.to} out, since it can be computed. A view or a generated column can show it.`;
  }
  const homes = parts.filter(
    (it) =>
      it.table !== part.table &&
      [...it.keys, ...declaredKeys(it)].some((key) => isSubset(key, from)),
  );
  const home = homes.find(({ attributes }) => isSubset(to, attributes));
  if (home)
    return `Remove ${sides.to} from ${sides.table}. It is already in ${code(home.table.name)}.`;
  const keyed = homes.find(({ attributes }) => isSubset(from, attributes));
  return keyed
    ? `Move ${sides.to} to ${code(keyed.table.name)}, which has one row for each ${sides.from}.`
    : `Move ${sides.to} to a new table with one row for each ${sides.from}, and reference that table from ${sides.table}.`;
}
