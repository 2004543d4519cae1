import { closure } from "../core/theory/closure.ts";
import { NORMAL_FORMS, normalForm } from "../core/theory/normal-form.ts";
import { intersect, isSubset, sameSet } from "../core/theory/sets.ts";
import { type Attribute, type Facts, aimsFor } from "./facts.ts";
import { type Finding, errorsIn } from "./finding.ts";
import { affinity } from "./matching/affinity.ts";
import { fieldOf } from "./matching/fields.ts";
import type { Model } from "./model/model.ts";
import { declaredKeys } from "./model/parts.ts";

/** What each error leaves of the score. */
export const PER_ERROR = 0.85;
/** One mistake, in a design that has most of its tables, leaves at least this. */
const ONE_SLIP = 0.7;
/** What is left when most of the tables have no rows. */
const UNFILLED = 0.7;

/**
 * From 0 to 1: how far a design has come from the flat sheet. It is the share of the needed steps
 * that were taken, less something for each error.
 */
export function progressOf(model: Model, findings: Finding[]): number {
  const { facts, parts, missing } = model;
  const errors = errorsIn({ findings });
  const steps = [...splitsMade(model), ...valuesUnpacked(model, errors)];
  const taken = steps.length > 0 ? steps.filter(Boolean).length / steps.length : isFlatWork(errors);
  const kept = Math.min(1, (facts.names.length - missing.length + 1) / facts.names.length);
  const probes = errors.filter(({ rule }) => rule === "failed-probe").length;
  // One missing constraint can fail several probes.
  const mistakes = errors.length - Math.max(0, probes - 1) / 2;
  const isUnfilled = 2 * parts.filter(({ table }) => table.rows.length === 0).length > parts.length;
  const share = parts.length > 0 ? taken * kept : 0;
  const progress = share * PER_ERROR ** mistakes * (isUnfilled ? UNFILLED : 1);
  return mistakes === 1 && share > 0.5 && !isUnfilled ? Math.max(progress, ONE_SLIP) : progress;
}

/** Where the facts need no splitting, the work is to store them one to a cell. */
function isFlatWork(errors: Finding[]): number {
  return errors.some(({ rule }) => rule === "not-atomic") ? 0 : 1;
}

/** For each determinant that the flat facts repeat, whether it now has a table of its own. */
function splitsMade({ facts, parts, stored }: Model): boolean[] {
  const { dependencies, multivalued, target, derived } = facts.goal;
  const rules = aimsFor(facts, "4NF") ? { dependencies, multivalued } : { dependencies };
  const reach = (names: readonly string[]): string[] => closure(names, dependencies).attributes;
  return facts.subjects
    .flatMap(({ names }) => normalForm(names, rules).violations)
    .filter(
      ({ breaks, to }) =>
        NORMAL_FORMS.indexOf(breaks) <= NORMAL_FORMS.indexOf(target) && !isSubset(to, derived),
    )
    .map(({ breaks, from, to }) => {
      const key = breaks === "4NF" ? [...from, ...to] : from;
      const homes = parts.filter((part) =>
        [part.attributes, ...declaredKeys(part)].some((it) => sameSet(reach(it), reach(key))),
      );
      const isForgotten = intersect(to, stored).length === 0;
      return isForgotten
        ? parts.length > 1
        : homes.some(({ attributes }) => intersect(to, attributes).length > 0);
    });
}

/** For each attribute that no column of the setup holds by itself, whether one now does. */
function valuesUnpacked({ facts, parts, differences }: Model, errors: Finding[]): boolean[] {
  const isPacked = (attribute: Attribute, { setupTables }: Facts): boolean =>
    setupTables.length > 0 &&
    !setupTables.some((table) =>
      table.columns.some((column) => {
        const field = fieldOf(column, table);
        return (
          field.values.length >= attribute.values.length &&
          field.values.length <= 1.2 * attribute.values.length &&
          affinity(field, attribute).overlap > 0.99
        );
      }),
    );
  const isSpread = (name: string): boolean =>
    errors.some(({ rule }) => rule === "not-atomic") &&
    differences.some(({ part }) => part.holdings.has(name));
  return facts.attributes
    .filter((it) => isPacked(it, facts) && !facts.goal.derived.includes(it.name))
    .map(
      ({ name }) => parts.some(({ attributes }) => attributes.includes(name)) && !isSpread(name),
    );
}
