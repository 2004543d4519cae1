import { determines } from "../../core/theory/closure.ts";
import { candidateKeys } from "../../core/theory/keys.ts";
import { intersect, isSubset, minus, sameSet, union } from "../../core/theory/sets.ts";
import type { Facts } from "../facts.ts";
import { namesOf } from "../matching/fields.ts";
import type { Holding, Reading } from "../matching/holdings.ts";
import { type Step, forwards } from "../matching/links.ts";
import type { Node } from "../matching/tree.ts";
import { type FilledTable, uniqueKeys } from "../tables.ts";

/** A table in one role, as a relation over the attributes. */
export interface Part {
  table: FilledTable;
  /** Where it stores each attribute itself. */
  holdings: Map<string, Holding>;
  references: Reference[];
  /** Those that it stores, and those that its references to surrogates stand for. */
  attributes: string[];
  /** Its natural keys. A reference to its surrogate stands for the first. */
  keys: string[][];
}

export interface Reference {
  step: Step;
  part: Part;
  /** When its columns hold a surrogate, the attributes that they mean: `customer_id` means `email`. */
  standsFor: string[];
}

/** Turns a reading into relations, with each reference to a surrogate read as a natural key. */
export function partsOf(reading: Reading, facts: Facts): Part[] {
  const parts = new Map<Node, Part>();
  const deepestFirst = [...reading.keys()].sort((a, b) => b.path.length - a.path.length);
  for (const node of deepestFirst) {
    const held = (reading.get(node) ?? []).filter((it) => !isComputed(it, facts));
    const holdings = new Map(held.map((it) => [it.attribute.name, it]));
    const part: Part = { table: node.table, holdings, references: [], attributes: [], keys: [] };
    const children = [...parts].flatMap(([{ parent, step }, child]) =>
      parent === node && step ? [{ step, child }] : [],
    );
    for (const { step, child } of children) if (!step.backwards) refer(part, step, child);
    settle(part, facts);
    for (const { step, child } of children) if (step.backwards) extend(part, step, child, facts);
    parts.set(node, part);
  }
  return withoutRepeats([...parts.values()].filter((part) => part.attributes.length > 0));
}

/** A derived attribute in a generated column is as good as left out: it cannot go wrong. */
function isComputed({ field, attribute }: Holding, { goal }: Facts): boolean {
  return goal.derived.includes(attribute.name) && field.columns[0]?.filledBy === "expression";
}

function refer(part: Part, step: Step, target: Part): void {
  // Where a title has replaced an id as the key, a reference to that title means the id.
  const dropped = [...target.holdings.values()].find(({ field }) => field.columns.length === 0);
  for (const [name, { field }] of dropped ? part.holdings : []) {
    if (intersect(namesOf(field), step.hereColumns).length > 0) part.holdings.delete(name);
  }
  const isNatural = isSubset(step.hereColumns, storingColumns(part));
  const key = dropped ? [dropped.attribute.name] : (target.keys[0] ?? []);
  part.references.push({ step, part: target, standsFor: isNatural ? [] : key });
}

/** `extension` is one-to-one with `part`, and may be where the natural key of both is kept. */
function extend(part: Part, step: Step, extension: Part, facts: Facts): void {
  const { dependencies } = facts.goal;
  const key = extension.keys[0] ?? [];
  const hasOwnKey = determines(part.attributes, key, dependencies) || declaredKeys(part).length > 0;
  if (!hasOwnKey && determines(key, part.attributes, dependencies)) {
    part.references.push({ step, part: extension, standsFor: key });
    settle(part, facts);
    extension.references.push({ step: forwards(step.link), part, standsFor: [] });
    return;
  }
  refer(extension, forwards(step.link), part);
  settle(extension, facts);
}

function settle(part: Part, facts: Facts): void {
  const held = union([...part.holdings.keys()], ...part.references.map((it) => it.standsFor));
  part.attributes = facts.names.filter((name) => held.includes(name));
  const declared = declaredKeys(part);
  const standing = (key: string[]): number =>
    2 * Number(declared.some((it) => sameSet(it, key))) +
    Number(facts.goal.dependencies.some(({ from }) => sameSet(from, key)));
  const { keys } = candidateKeys(part.attributes, facts.goal.dependencies);
  part.keys = keys.toSorted((a, b) => standing(b) - standing(a));
}

/** Two paths often reach one table in one role. */
function withoutRepeats(parts: Part[]): Part[] {
  const fullestFirst = parts.toSorted(
    (a, b) =>
      b.attributes.length - a.attributes.length || b.references.length - a.references.length,
  );
  const routes = new Map(parts.map((it) => [it, it.attributes.map((name) => routeTo(it, name))]));
  const standIn = (part: Part): Part =>
    fullestFirst.find(
      (other) =>
        other.table === part.table && isSubset(routes.get(part) ?? [], routes.get(other) ?? []),
    ) ?? part;
  for (const part of parts) for (const it of part.references) it.part = standIn(it.part);
  return parts.filter((part) => standIn(part) === part).sort((a, b) => a.table.id - b.table.id);
}

/** The references that lead from a part to an attribute, and the columns at their end. */
function routeTo(part: Part, name: string): string {
  const reference = referenceFor(part, name);
  if (!reference) return JSON.stringify([name, columnsFor(part, [name])]);
  const { hereColumns, there } = reference.step;
  return JSON.stringify([hereColumns, there.id]) + routeTo(reference.part, name);
}

/** A table that a role only points at: `people`, as what `mentor_no` references, with no mentor's name. */
export function isBorrowed(part: Part, parts: Part[]): boolean {
  return (
    part.attributes.length === 1 &&
    parts.some((other) => other.table === part.table && other.attributes.length > 1)
  );
}

/** The columns in which a part stores attributes itself. */
export function storingColumns({ holdings }: Part): string[] {
  return [...holdings.values()].flatMap(({ field }) => namesOf(field));
}

/** What some of a part's columns mean, and those of them that mean no attribute. */
export function meaningOf(part: Part, columns: string[]): { attributes: string[]; rest: string[] } {
  // Part of a value, such as a last name, is unique only if the whole is.
  const stored = [...part.holdings].filter(
    ([, { field }]) => intersect(namesOf(field), columns).length > 0,
  );
  const pointers = part.references.filter(
    ({ step, standsFor }) =>
      !step.backwards && standsFor.length > 0 && isSubset(step.hereColumns, columns),
  );
  const used = [
    ...stored.flatMap(([, { field }]) => namesOf(field)),
    ...pointers.flatMap((it) => it.step.hereColumns),
  ];
  return {
    attributes: union(
      stored.map(([name]) => name),
      ...pointers.map((it) => it.standsFor),
    ),
    rest: minus(columns, used),
  };
}

/** The sets of attributes that the table's own constraints keep unique. */
export function declaredKeys(part: Part): string[][] {
  const rowIds = [...part.holdings].filter(([, { field }]) => field.columns.length === 0);
  return uniqueKeys(part.table)
    .map((columns) => meaningOf(part, columns))
    .filter(({ rest }) => rest.length === 0)
    .map(({ attributes }) => attributes)
    .concat(rowIds.map(([name]) => [name]));
}

/** The reference through which a part holds an attribute that it does not store itself. */
export function referenceFor(part: Part, attribute: string): Reference | undefined {
  if (part.holdings.has(attribute)) return undefined;
  return part.references
    .filter(({ standsFor }) => standsFor.includes(attribute))
    .sort((a, b) => a.step.hereColumns.length - b.step.hereColumns.length)[0];
}

/** The table's own columns that store these attributes, or stand for them. */
export function columnsFor(part: Part, attributes: readonly string[]): string[] {
  return union(
    ...attributes.map((name) => {
      const holding = part.holdings.get(name);
      return holding ? namesOf(holding.field) : (referenceFor(part, name)?.step.hereColumns ?? []);
    }),
  );
}

/** The parts whose rows must exist before a row of this one can. */
export function parentsOf(part: Part): Part[] {
  return part.references.filter(({ step }) => !step.backwards).map((it) => it.part);
}
