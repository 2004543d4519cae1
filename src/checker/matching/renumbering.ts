import { primaryKey } from "../../core/database/catalog.ts";
import { closure, determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { type Attribute, type Facts, NULL, isSurrogate } from "../facts.ts";
import { keysPlayedBy } from "../roles.ts";
import type { FilledTable } from "../tables.ts";
import { allCodesOf } from "./candidate.ts";
import type { Context } from "./context.ts";
import { listed } from "./conversions.ts";
import { type Field, fieldOf, isCounter, isDistinctive, makeField, textAt } from "./fields.ts";
import type { Holding } from "./holdings.ts";
import { type Searched, searchAll } from "./options.ts";
import { type Node, allRowsAt } from "./tree.ts";
import type { Pick } from "./weigh.ts";

/** The codes that say what one thing is: a row of a table, or an old id. */
interface Description {
  own: number[];
  /** The rows that reference it, as one text. */
  children: string;
}

/**
 * Finds the table that has one row for each of a replaceable id, and works out which row is which
 * from its other values. The table is found by reading the design without those ids.
 */
export function findRenumberings(context: Context): Holding[] {
  const { facts } = context;
  const ids = facts.attributes.filter(({ name }) => isSurrogate(facts, name));
  if (ids.length === 0) return [];
  const rolesOf = (id: Attribute): Attribute[] =>
    facts.attributes.filter(
      (it) => it !== id && keysPlayedBy(it.name, [id.name], facts).length > 0,
    );
  const hidden = ids.flatMap((id) => [id, ...rolesOf(id)]);
  const attributes = facts.attributes.filter((it) => !hidden.includes(it));
  const searched = [...searchAll({ ...context, attributes }).values()];
  const taken = new Set<FilledTable>();
  return ids.flatMap((id) => {
    const home = homeOf(
      id,
      searched.filter(({ tree }) => !taken.has(tree.root.table)),
      facts,
    );
    if (!home) return [];
    taken.add(home.tree.root.table);
    const field = idField(home, context);
    const pairs = pairUp(field, id, home, searched, facts);
    return [id, ...rolesOf(id)].map((attribute) => ({
      field,
      attribute,
      conversion: listed("renumbered", pairs, attribute),
    }));
  });
}

function picksOf({ likeliest }: Searched): Pick[] {
  return (likeliest[0]?.picks ?? []).filter(
    (it) =>
      it.isAligned || (!it.isBlank && !it.slot.first.node.parent && isDistinctive(it.attribute)),
  );
}

function directlyOf({ name }: Attribute, { dependencies }: Facts["goal"]): string[] {
  return dependencies.filter(({ from }) => from.join() === name).flatMap((it) => it.to);
}

/** The table whose rows say what the id determines, and nothing more. */
function homeOf(id: Attribute, tables: Searched[], { goal }: Facts): Searched | undefined {
  const determined = closure([id.name], goal.dependencies).attributes;
  const direct = directlyOf(id, goal);
  const merit = (searched: Searched): number => {
    const picks = picksOf(searched).filter(
      (it) => !it.isDoubtful || it.bits > 6 || isDistinctive(it.attribute),
    );
    const names = picks.map(({ attribute }) => attribute.name);
    const rows = searched.tree.root.table.rows.length;
    if (!names.every((name) => determined.includes(name)) && rows !== id.values.length) return 0;
    // A table of topics is not a table of posts, though each post has one.
    const isLookup =
      names.some((name) => determines([name], names, goal.dependencies)) &&
      !isSubset(direct, names) &&
      Math.abs(rows - id.values.length) > rows / 10;
    if (isLookup) return 0;
    const likeness = Math.min(rows, id.values.length) / Math.max(rows, id.values.length);
    const own = names.filter((name) => direct.includes(name)).length;
    return own > 0 ? own + likeness : 0;
  };
  const [best] = tables.filter((it) => merit(it) > 0).sort((a, b) => merit(b) - merit(a));
  return best;
}

/** The column that stands in for the id. If there is none, the row itself does. */
function idField(home: Searched, { links }: Context): Field {
  const { table } = home.tree.root;
  const used = picksOf(home).flatMap(({ slot }) => slot.first.field.columns);
  const named = [
    ...links.filter((it) => it.to === table && !it.guessed).map((it) => it.targetColumns.join()),
    primaryKey(table)?.join(),
  ];
  const spare = table.columns.filter((it) => !used.includes(it)).map((it) => fieldOf(it, table));
  const found = named.flatMap((name) => spare.filter((it) => it.columns[0]?.name === name));
  const numbers = (): string[] => table.rows.map((_, row) => `row ${row + 1}`);
  return found[0] ?? spare.find(isCounter) ?? makeField(table, [], numbers());
}

/** Each stored id with its old one: those that agree in everything first, and then in less. */
function pairUp(
  field: Field,
  id: Attribute,
  home: Searched,
  all: Searched[],
  facts: Facts,
): Map<string, string> {
  const determined = closure([id.name], facts.goal.dependencies).attributes;
  const picks = picksOf(home)
    .filter(({ attribute }) => determined.includes(attribute.name))
    .sort((a, b) => b.attribute.values.length - a.attribute.values.length);
  const children = all.flatMap((it) => {
    const node = it.tree.nodes.find(
      ({ table, path }) => table === field.table && path.length === 1,
    );
    return node && !node.step?.backwards && it !== home ? [{ searched: it, node }] : [];
  });
  const stored = describeRows(field, picks, children);
  const old = describeIds(
    id,
    picks,
    children.map(({ searched }) => picksOf(searched)),
    facts,
  );
  const direct = directlyOf(id, facts.goal);
  const pairs = new Map<string, string>();
  const tests: ((it: Description, text: string) => unknown)[] = [
    (it, text) => [it, text],
    (it) => it,
    (it, text) => [it.own, text],
    (it) => it.own,
    (it) => it.own.filter((_, at) => direct.includes(picks[at]?.attribute.name ?? "")),
    ...(picks.length > 1 ? picks : []).map((_, at) => (it: Description) => it.own.toSpliced(at, 1)),
    ...picks
      .flatMap(({ attribute }, at) => (2 * attribute.values.length > id.values.length ? [at] : []))
      .map(
        (at) => (it: Description, text: string) =>
          (it.own[at] ?? NULL) > NULL ? it.own[at] : [text, it],
      ),
  ];
  for (const test of tests) {
    if (stored.size === 0 || old.size === 0) break;
    const waiting = Map.groupBy(old, ([text, it]) => JSON.stringify(test(it, text)));
    for (const [text, description] of stored) {
      const [value] = waiting.get(JSON.stringify(test(description, text)))?.pop() ?? [];
      if (value === undefined) continue;
      pairs.set(text, value);
      stored.delete(text);
      old.delete(value);
    }
  }
  return pairs;
}

function describeRows(
  field: Field,
  picks: Pick[],
  children: { searched: Searched; node: Node }[],
): Map<string, Description> {
  const { table } = field;
  const own = codesAlong(picks, table);
  const below = table.rows.map(() => new Set<string>());
  for (const [at, { searched, node }] of children.entries()) {
    const child = searched.tree.root.table;
    const codes = codesAlong(picksOf(searched), child);
    allRowsAt(node, child).forEach((row, from) => {
      if (!codes(from).includes(NULL)) below[row]?.add(`${at}:${codes(from)}`);
    });
  }
  return new Map(
    below.map((it, row) => [
      textAt(field, row) ?? "",
      { own: own(row), children: [...it].sort().join() },
    ]),
  );
}

/** For a row of the root, the code of each pick's value. */
function codesAlong(picks: Pick[], root: FilledTable): (row: number) => number[] {
  const columns = picks.map((pick) => allCodesOf(pick, root));
  return (row) => columns.map((codes) => codes[row] ?? NULL);
}

function describeIds(
  id: Attribute,
  picks: Pick[],
  children: Pick[][],
  facts: Facts,
): Map<string, Description> {
  const codesIn = (some: Pick[], fact: number): number[] =>
    some.map(({ attribute }) => attribute.codes[fact] ?? NULL);
  const mentions = Map.groupBy(facts.rows.keys(), (fact) => id.codes[fact]);
  return new Map(
    id.values.map((value, at) => {
      const all = mentions.get(at + 1) ?? [];
      const below = children.flatMap((some, child) =>
        all
          .map((fact) => codesIn(some, fact))
          .filter((codes) => codes.every((code) => code > NULL))
          .map((codes) => `${child}:${codes}`),
      );
      return [
        value,
        { own: codesIn(picks, all[0] ?? 0), children: [...new Set(below)].sort().join() },
      ];
    }),
  );
}
