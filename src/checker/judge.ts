import { severityOf } from "../core/exercises/rule-ids.ts";
import { intersect, union } from "../core/theory/sets.ts";
import type { Schema } from "./design.ts";
import type { Fault } from "./fault.ts";
import { BLOCKING_RULES, type BlockingRule } from "./finding.ts";
import type { Model } from "./model/model.ts";
import { isBorneOut } from "./model/plausibility.ts";
import { lacksIdentity, undecidedFields } from "./model/unplaced.ts";
import { copiedAttribute } from "./rules/copied-attribute.ts";
import { determinantNotKey } from "./rules/determinant-not-key.ts";
import { emptyTables } from "./rules/empty-tables.ts";
import { lossyJoin } from "./rules/lossy-join.ts";
import { lostData } from "./rules/lost-data.ts";
import { lostDependency } from "./rules/lost-dependency.ts";
import { missingAttribute } from "./rules/missing-attribute.ts";
import { missingForeignKey } from "./rules/missing-foreign-key.ts";
import { missingPrimaryKey } from "./rules/missing-primary-key.ts";
import { multivaluedDependency } from "./rules/multivalued-dependency.ts";
import { findPackings, notAtomic } from "./rules/not-atomic.ts";
import { partialDependency } from "./rules/partial-dependency.ts";
import { swappedColumns } from "./rules/swapped-columns.ts";
import { transitiveDependency } from "./rules/transitive-dependency.ts";
import type { FilledTable } from "./tables.ts";
import { unenforcedKey } from "./rules/unenforced-key.ts";

export interface Judgement {
  model: Model;
  schema: Schema;
  /** With those that the exercise's rubric makes advice. */
  faults: Fault[];
  /** Those of them that fail the answer. */
  errors: Fault[];
  /** The rules that another fault hid, or kept from being applied. */
  undecided: Set<BlockingRule>;
}

const FUNCTIONAL_RULES = [partialDependency, transitiveDependency, determinantNotKey];
const REDUNDANCY: BlockingRule[] = [
  "partial-dependency",
  "transitive-dependency",
  "determinant-not-key",
  "multivalued-dependency",
];
const SETTLED_EARLY: BlockingRule[] = ["missing-attribute", "not-atomic", "missing-primary-key"];

/**
 * Applies every rule to one reading, and keeps one fault for each cause. A fault that does not
 * `stand`, or that the rubric makes advice, hides no other. The `excused` tables may be empty.
 */
export function judge(
  model: Model,
  schema: Schema,
  stands: (fault: Fault) => boolean = () => true,
  excused: FilledTable[] = [],
): Judgement {
  const faults: Fault[] = [];
  const undecided = new Set<BlockingRule>();
  const isError = (rule: BlockingRule): boolean => severityOf(rule, model.facts.rubric) === "error";
  const isFaulted = (fault: Fault, by: Fault[]): boolean =>
    by.some((other) => intersect(other.tables, fault.tables).length > 0);
  const add = (found: Fault[], isHidden: (fault: Fault) => boolean = () => false): Fault[] => {
    for (const { rule } of found.filter(isHidden)) undecided.add(rule);
    const shown = found.filter((fault) => !isHidden(fault) && stands(fault));
    faults.push(...shown);
    return shown.filter(({ rule }) => isError(rule));
  };
  const finish = (skipped: readonly BlockingRule[]): Judgement => {
    faults.sort((a, b) => BLOCKING_RULES.indexOf(a.rule) - BLOCKING_RULES.indexOf(b.rule));
    const errors = faults.filter(({ rule }) => isError(rule));
    return { model, schema, faults, errors, undecided: new Set([...undecided, ...skipped]) };
  };

  const isUnread = undecidedFields(model).length > 0 && model.facts.goal.rows !== "optional";
  const packings = findPackings(model);
  const unpacked = union(...packings.map((it) => it.attributes));
  const missing = add(missingAttribute(model, unpacked, schema), () => isUnread);
  const packed = add(notAtomic(packings));
  const keyless = add(missingPrimaryKey(model), (fault) => isFaulted(fault, packed));
  const swapped = add(swappedColumns(model).slice(0, 1));
  const empty = add(emptyTables(model, isUnread, excused), () => packed.length > 0 && !isUnread);
  // Without what identifies the rows, the other rules would only describe the wreckage.
  if (packed.length > 0 || isUnread || (missing.length > 0 && lacksIdentity(model))) {
    const settled = model.tables.length > 0 ? SETTLED_EARLY : [];
    return finish(BLOCKING_RULES.filter((rule) => !settled.includes(rule)));
  }

  // Keys and normal forms follow from the reading, so they wait until the rows bear it out.
  const isMisread = (fault: Fault): boolean =>
    isFaulted(fault, swapped) || fault.tables.slice(0, 1).some((it) => !isBorneOut(model, it));
  const redundant = add(
    FUNCTIONAL_RULES.flatMap((rule) => rule(model)),
    isMisread,
  );
  redundant.push(...add(multivaluedDependency(model), (fault) => isFaulted(fault, redundant)));
  const repeating = faults.filter(({ rule }) => REDUNDANCY.includes(rule));
  const sound = model.parts.filter(({ table }) =>
    repeating.every((it) => !it.tables.includes(table)),
  );
  if (redundant.length === 0) redundant.push(...add(copiedAttribute(model, sound), isMisread));

  const lossy = add(lossyJoin(model), () => missing.length + swapped.length > 0);
  const isUnjoinable = model.lossy !== undefined && isError("lossy-join");
  add(
    lostDependency(model),
    () => isUnjoinable || redundant.length + swapped.length > 0 || model.missing.length > 0,
  );
  add(
    lostData(model),
    (fault) =>
      isFaulted(fault, swapped) || (missing.length > 0 && isUnjoinable && empty.length === 0),
  );
  const unkeyed = add(
    unenforcedKey(model),
    (fault) => isUnjoinable || isMisread(fault) || isFaulted(fault, [...redundant, ...keyless]),
  );
  add(
    missingForeignKey(model),
    (fault) =>
      lossy.length > 0 ||
      isMisread(fault) ||
      isFaulted(fault, redundant) ||
      isFaulted({ ...fault, tables: fault.tables.slice(1) }, [...keyless, ...unkeyed]),
  );
  return finish(model.missing.length > 0 ? ["lost-data", "lost-dependency"] : []);
}
