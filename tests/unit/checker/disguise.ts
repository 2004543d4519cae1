import { candidateKeys } from "../../../src/core/theory/keys.ts";
import { intersect, isSubset, minus, sameSet, union } from "../../../src/core/theory/sets.ts";
import { type Dice, NAMES, type Row, type World, pick, shuffle } from "./generate.ts";

export interface Field {
  type: string;
  cell(row: Row): string;
}

export interface Pointer {
  columns: string[];
  to: Draft;
  targets: string[];
}

/** A table of an answer. A column is known by its attribute until the SQL gives it a name. */
export interface Draft {
  name: string;
  attributes: string[];
  fields: Map<string, Field>;
  /** The first is the primary key. */
  keys: string[][];
  pointers: Pointer[];
  /** The foreign key of its empty column. */
  spare?: Pointer;
  rows: Row[];
}

export const ID = "id";
export const SPARE = "spare";

/** The world's right design, with some types changed, and some surrogates and lookups added. */
export function draftDesign(dice: Dice, world: World): Draft[] {
  const fields = new Map(
    Object.entries(world.domains).map(([name, { types, literal }]): [string, Field] => [
      name,
      { type: pick(dice, types) ?? "", cell: (row) => literal(row[name] ?? 0) },
    ]),
  );
  let count = 0;
  const draftOf = (attributes: string[], rows: Row[]): Draft => ({
    name: `t${(count += 1)}`,
    attributes,
    fields: new Map([...fields].filter(([name]) => attributes.includes(name))),
    keys: shuffle(dice, candidateKeys(attributes, world.dependencies).keys),
    pointers: [],
    rows: shuffle(dice, [...new Map(rows.map((it) => [tuple(it, attributes), it])).values()]),
  });
  const drafts = world.relations.map((attributes) => draftOf(attributes, world.rows));

  const deciding = world.dependencies.flatMap(({ from }) => from);
  const listed = minus([...fields.keys()], deciding).filter(() => dice(4) === 0);
  for (const name of listed) {
    const unused = fields.get(name)?.type === "boolean" ? [] : [{ [name]: 9 }];
    drafts.push(draftOf([name], [...world.rows, ...unused]));
  }

  for (const from of drafts) {
    for (const to of drafts) {
      const key = to.keys.find((it) => isSubset(it, from.attributes));
      const isTied = to === from || to.pointers.some((it) => it.to === from);
      if (key && !isTied) from.pointers.push({ columns: key, to, targets: key });
    }
  }
  for (const draft of drafts) if (dice(2) === 0) addSurrogate(draft, drafts);
  return drafts;
}

/** Gives some tables a column that nothing fills, such as `deleted_at` or `reply_to`. */
export function addEmptyColumns(dice: Dice, drafts: Draft[]): void {
  for (const draft of drafts.filter(() => dice(3) === 0)) {
    const target = pick(
      dice,
      drafts.filter(({ fields }) => fields.has(ID)),
    );
    const isLink = target && dice(2) === 0;
    const type = isLink ? "int" : (pick(dice, ["int", "text", "timestamptz", "boolean"]) ?? "");
    draft.fields.set(SPARE, { type, cell: () => "null" });
    if (isLink) draft.spare = { columns: [SPARE], to: target, targets: [ID] };
  }
}

function tuple(row: Row, attributes: string[]): string {
  return attributes.map((name) => row[name]).join();
}

/** Gives a table an id, which replaces its key wherever no other constraint needs part of that. */
function addSurrogate(draft: Draft, drafts: Draft[]): void {
  const numbered = [...draft.rows];
  const idBy = (key: string[]): Field => ({
    type: "int",
    cell: (row) => `${1 + numbered.findIndex((it) => tuple(it, key) === tuple(row, key))}`,
  });
  draft.fields.set(ID, idBy(draft.attributes));
  draft.keys.unshift([ID]);

  for (const from of drafts) {
    const pointer = from.pointers.find(({ to }) => to === draft);
    if (!pointer) continue;
    const key = pointer.columns;
    const needed = union(
      ...minus(from.pointers, [pointer]).map((it) => it.columns),
      ...drafts.flatMap((it) => it.pointers.filter(({ to }) => to === from).map((p) => p.targets)),
      ...from.keys.filter((it) => !isSubset(key, it)),
    );
    if (intersect(key, needed).length > 0) continue;
    const column = `${key.join("_")}_id`;
    for (const name of key) from.fields.delete(name);
    from.fields.set(column, idBy(key));
    from.keys = from.keys.map((it) => (isSubset(key, it) ? [...minus(it, key), column] : it));
    Object.assign(pointer, { columns: [column], targets: [ID] });
  }
}

/** Columns named for what they hold, named nothing, or named for other attributes. */
export type Naming = "honest" | "blank" | "false";

/** The answer, with its tables and columns in any order. */
export function toSql(dice: Dice, drafts: Draft[], naming: Naming): string {
  const tables = shuffle(dice, drafts);
  const decoys = shuffle(dice, NAMES);
  const swaps = new Set<string>();
  // Two columns under each other's names would be a mistake, and not a disguise.
  const decoy = (column: string, at: number): string | undefined => {
    const name = decoys[at];
    if (swaps.has(`${name} as ${column}`) && name !== column) return undefined;
    swaps.add(`${column} as ${name}`);
    return name;
  };
  const orders = new Map(tables.map((it) => [it, shuffle(dice, [...it.fields.keys()])]));
  const table = (draft: Draft): string => draft.name;
  const nameOf = (column: string, at: number): string =>
    naming === "honest" ? column : (naming === "false" && decoy(column, at)) || `c${at}`;
  const names = new Map([...orders].map(([draft, order]) => [draft, order.map(nameOf)]));
  const named = (draft: Draft, columns: string[]): string[] =>
    columns.map((it) => names.get(draft)?.[orders.get(draft)?.indexOf(it) ?? 0] ?? it);

  const created = tables.map((draft) => {
    const order = orders.get(draft) ?? [];
    const fields = order.flatMap((it) => draft.fields.get(it) ?? []);
    const columns = named(draft, order).map((name, at) =>
      sameSet(order.slice(at, at + 1), [ID]) && dice(2) === 0
        ? `${name} serial`
        : `${name} ${fields[at]?.type}`,
    );
    const keys = draft.keys.map(
      (it, at) => `${at ? "unique" : "primary key"} (${named(draft, it)})`,
    );
    const rows = draft.rows.map((row) => `(${fields.map((field) => field.cell(row))})`);
    const insert = rows.length > 0 ? `\ninsert into ${table(draft)} values ${rows};` : "";
    return `create table ${table(draft)} (${[...columns, ...keys].join(", ")});${insert}`;
  });
  const tied = tables.flatMap((draft) =>
    [
      ...draft.pointers,
      ...(draft.spare && tables.includes(draft.spare.to) ? [draft.spare] : []),
    ].map(
      ({ columns, to, targets }) =>
        `alter table ${table(draft)} add foreign key (${named(draft, columns)}) references ${table(to)} (${named(to, targets)});`,
    ),
  );
  return [...created, ...tied].join("\n");
}
