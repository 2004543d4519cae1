import { closure } from "../core/theory/closure.ts";
import { intersect, union } from "../core/theory/sets.ts";
import type { Schema } from "./design.ts";
import type { Fault } from "./fault.ts";
import { BLOCKING_RULES, type BlockingRule } from "./finding.ts";
import type { Model } from "./model.ts";
import { determinantNotKey } from "./rules/determinant-not-key.ts";
import { lossyJoin } from "./rules/lossy-join.ts";
import { lostData, unfilledTables } from "./rules/lost-data.ts";
import { lostDependency } from "./rules/lost-dependency.ts";
import { missingAttribute } from "./rules/missing-attribute.ts";
import { missingForeignKey } from "./rules/missing-foreign-key.ts";
import { missingPrimaryKey } from "./rules/missing-primary-key.ts";
import { multivaluedDependency } from "./rules/multivalued-dependency.ts";
import { findPackings, notAtomic } from "./rules/not-atomic.ts";
import { partialDependency } from "./rules/partial-dependency.ts";
import { copiedAttribute, transitiveDependency } from "./rules/transitive-dependency.ts";
import { unenforcedKey } from "./rules/unenforced-key.ts";

export interface Judgement {
  model: Model;
  faults: Fault[];
  /** The rules that another fault hid, or kept from being applied. */
  undecided: Set<BlockingRule>;
}

const FUNCTIONAL_RULES = [partialDependency, transitiveDependency, determinantNotKey];

/** Applies every rule to one reading, and keeps one fault for each cause. */
export function judge(model: Model, schema: Schema): Judgement {
  const faults: Fault[] = [];
  const undecided = new Set<BlockingRule>();
  const isFaulted = (fault: Fault, by: Fault[]): boolean =>
    by.some((other) => intersect(other.tables, fault.tables).length > 0);
  const add = (found: Fault[], isHidden: (fault: Fault) => boolean = () => false): Fault[] => {
    const shown = found.filter((fault) => !isHidden(fault));
    for (const { rule } of found) undecided.add(rule);
    faults.push(...shown);
    return shown;
  };
  const finish = (skipped: readonly BlockingRule[]): Judgement => ({
    model,
    faults: faults.toSorted(
      (a, b) => BLOCKING_RULES.indexOf(a.rule) - BLOCKING_RULES.indexOf(b.rule),
    ),
    undecided: new Set([...undecided, ...skipped]),
  });

  const packings = findPackings(model);
  const missing = add(
    missingAttribute(model, union(...packings.map((it) => it.attributes)), schema),
  );
  const packed = add(notAtomic(packings));
  const keyless = add(missingPrimaryKey(model), (fault) => isFaulted(fault, packed));
  const isUnfilled = unfilledTables(model).length > 0;
  if (packed.length > 0 || lacksIdentity(model)) {
    if (isUnfilled && missing.length + packed.length === 0) add(lostData(model));
    // Without what identifies the rows, the other rules would only describe the wreckage.
    const settled =
      model.tables.length > 0 ? ["missing-attribute", "not-atomic", "missing-primary-key"] : [];
    return finish(BLOCKING_RULES.filter((rule) => !settled.includes(rule)));
  }

  const redundant = add(FUNCTIONAL_RULES.flatMap((rule) => rule(model)));
  redundant.push(...add(multivaluedDependency(model), (fault) => isFaulted(fault, redundant)));
  const sound = model.parts.filter(
    ({ table }) => !redundant.some((it) => it.tables.includes(table)),
  );
  if (redundant.length === 0) redundant.push(...add(copiedAttribute(model, sound)));

  const isBroken = isUnfilled || missing.length > 0;
  const lossy = add(lossyJoin(model), () => isBroken);
  const isUnjoinable = !model.join.lossless;
  add(
    lostDependency(model),
    () => isUnjoinable || redundant.length > 0 || model.missing.length > 0,
  );
  add(lostData(model), () => missing.length > 0 && !isUnfilled && isUnjoinable);
  const unkeyed = add(
    unenforcedKey(model),
    (fault) => isUnjoinable || isFaulted(fault, [...redundant, ...keyless]),
  );
  add(
    missingForeignKey(model),
    (fault) =>
      lossy.length > 0 ||
      isFaulted(fault, redundant) ||
      isFaulted({ ...fault, tables: fault.tables.slice(1) }, [...keyless, ...unkeyed]),
  );
  return finish(model.missing.length > 0 ? ["lost-data", "lost-dependency"] : []);
}

/** Whether an attribute is gone that no stored one decides, or that decides others. */
function lacksIdentity({ missing, stored, facts }: Model): boolean {
  const { dependencies } = facts.goal;
  const decided = closure(stored, dependencies).attributes;
  return missing.some(
    (name) => !decided.includes(name) || dependencies.some(({ from }) => from.includes(name)),
  );
}
