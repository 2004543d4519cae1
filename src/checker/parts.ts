import type { Cell } from "../core/database/connection.ts";
import { determines } from "../core/theory/closure.ts";
import { candidateKeys } from "../core/theory/keys.ts";
import { isSubset, minus, sameSet, union } from "../core/theory/sets.ts";
import { type Attribute, type Fact, type Facts, attributeNamed } from "./facts.ts";
import { affinity } from "./matching/affinity.ts";
import type { Lens } from "./matching/lens.ts";
import { type Step, walk } from "./matching/links.ts";
import type { Reading } from "./matching/readings.ts";
import type { Node } from "./matching/tree.ts";
import { type FilledTable, cellOf, columnNamed, uniqueKeys } from "./tables.ts";

/** A table in one role, as a relation over the attributes. */
export interface Part {
  table: FilledTable;
  /** The column that stores each attribute. */
  columns: Map<string, string>;
  references: Reference[];
  /** Those that it stores, and those that its references to surrogates stand for. */
  attributes: string[];
  /** Its natural keys. A reference to its surrogate stands for the first. */
  keys: string[][];
}

export interface Reference {
  step: Step;
  part: Part;
  /** The attributes that it stands for, when its columns hold a surrogate. */
  carries: string[];
}

/** Turns a reading into relations, with each reference to a surrogate read as a natural key. */
export function partsOf(reading: Reading, facts: Facts): Part[] {
  const parts = new Map<Node, Part>();
  const deepestFirst = [...reading.keys()].sort((a, b) => b.path.length - a.path.length);
  for (const node of deepestFirst) {
    const held = [...(reading.get(node) ?? [])].filter(
      ([column, { name }]) => !isComputed(node.table, column, name, facts),
    );
    const columns = new Map(held.map(([column, { name }]) => [name, column]));
    const part: Part = { table: node.table, columns, references: [], attributes: [], keys: [] };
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
function isComputed(table: FilledTable, column: string, name: string, facts: Facts): boolean {
  return facts.goal.derived.includes(name) && columnNamed(table, column).filledBy === "expression";
}

function refer(part: Part, step: Step, target: Part): void {
  const natural = isSubset(step.hereColumns, [...part.columns.values()]);
  part.references.push({ step, part: target, carries: natural ? [] : (target.keys[0] ?? []) });
}

/** `extension` is one-to-one with `part`, and may be where the natural key of both is kept. */
function extend(part: Part, step: Step, extension: Part, facts: Facts): void {
  const { dependencies } = facts.goal;
  const key = extension.keys[0] ?? [];
  const hasOwnKey = determines(part.attributes, key, dependencies) || declaredKeys(part).length > 0;
  if (!hasOwnKey && determines(key, part.attributes, dependencies)) {
    part.references.push({ step, part: extension, carries: key });
    settle(part, facts);
    extension.references.push({ step: walk(step.link, false), part, carries: [] });
    return;
  }
  refer(extension, walk(step.link, false), part);
  settle(extension, facts);
}

function settle(part: Part, facts: Facts): void {
  const held = union([...part.columns.keys()], ...part.references.map((it) => it.carries));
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

/** The references that lead from a part to an attribute, and the column at their end. */
function routeTo(part: Part, name: string): string {
  const carrier = carrierOf(part, name);
  if (!carrier) return JSON.stringify([name, part.columns.get(name)]);
  const { hereColumns, there } = carrier.step;
  return JSON.stringify([hereColumns, there.id]) + routeTo(carrier.part, name);
}

/** A table whose key column stands in for another attribute, and tells nothing about it. */
export function isBorrowed(part: Part, parts: Part[]): boolean {
  return (
    part.attributes.length === 1 &&
    parts.some((other) => other.table === part.table && other.attributes.length > 1)
  );
}

/** What some of a part's columns mean, and those of them that mean no attribute. */
export function meaningOf(part: Part, columns: string[]): { attributes: string[]; rest: string[] } {
  const stored = [...part.columns].filter(([, column]) => columns.includes(column));
  const carriers = part.references.filter(
    ({ step, carries }) =>
      !step.backwards && carries.length > 0 && isSubset(step.hereColumns, columns),
  );
  const used = [...stored.map(([, it]) => it), ...carriers.flatMap((it) => it.step.hereColumns)];
  return {
    attributes: union(
      stored.map(([name]) => name),
      ...carriers.map((it) => it.carries),
    ),
    rest: minus(columns, used),
  };
}

/** The sets of attributes that the table's own constraints keep unique. */
export function declaredKeys(part: Part): string[][] {
  return uniqueKeys(part.table)
    .map((columns) => meaningOf(part, columns))
    .filter(({ rest }) => rest.length === 0)
    .map(({ attributes }) => attributes);
}

/** The reference through which a part holds an attribute that it does not store itself. */
export function carrierOf(part: Part, attribute: string): Reference | undefined {
  if (part.columns.has(attribute)) return undefined;
  return part.references.find(({ carries }) => carries.includes(attribute));
}

/** The table's own columns that store these attributes, or stand for them. */
export function columnsFor(part: Part, attributes: readonly string[]): string[] {
  return union(
    ...attributes.map((name) => {
      const column = part.columns.get(name);
      return column === undefined ? (carrierOf(part, name)?.step.hereColumns ?? []) : [column];
    }),
  );
}

export function lensOf(table: FilledTable, column: string, attribute: Attribute): Lens {
  return affinity(table, columnNamed(table, column), attribute).exact;
}

/** Each of the table's rows as the fact that it states, in the facts' own spelling. */
export function factsIn(part: Part, facts: Facts): Fact[] {
  const readers = part.attributes.map(
    (name) => [name, reader(part, attributeNamed(facts, name))] as const,
  );
  return part.table.rows.map((row) => new Map(readers.map(([name, read]) => [name, read(row)])));
}

function reader(part: Part, attribute: Attribute): (row: Cell[] | undefined) => Cell {
  const carrier = carrierOf(part, attribute.name);
  if (carrier) {
    const read = reader(carrier.part, attribute);
    return (row) => read(carrier.step.follow(row));
  }
  const column = part.columns.get(attribute.name) ?? "";
  const lens = lensOf(part.table, column, attribute);
  const spelling = new Map(attribute.values.map((value) => [lens.fact(value), value]));
  const verbatim = new Set(attribute.values);
  return (row) => {
    const cell = cellOf(part.table, row, column);
    if (cell === null || (verbatim.has(cell) && lens.fact(cell) === lens.stored(cell))) return cell;
    return spelling.get(lens.stored(cell)) ?? cell;
  };
}
