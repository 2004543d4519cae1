import type { Grid } from "../../core/database/connection.ts";
import type { Goal } from "../../core/exercises/exercise.ts";
import { closure } from "../../core/theory/closure.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { isSubset, sameSet } from "../../core/theory/sets.ts";

/** The flat relation that the tables are filled from. */
export interface Source extends Pick<Goal, "dependencies" | "references"> {
  /** The query whose rows fill the tables. */
  facts: string;
  columns: string[];
  /** For each column, its name as SQL writes it, and its type. */
  definitions: { sql: string; type: string }[];
}

/** A table to make, with the rows that it will hold. */
export interface KeyedTable extends Grid {
  name: string;
  keys: string[][];
  /** One of `keys`, or empty. */
  primaryKey: string[];
  /** Whether rows with a NULL in the primary key are left out. */
  skipsNulls: boolean;
}

export interface Link {
  parent: KeyedTable;
  key: string[];
}

/** Each table with its foreign keys. Parents come first. */
export function linkTables(
  tables: KeyedTable[],
  dependencies: readonly Dependency[],
): Map<KeyedTable, Link[]> {
  // A table that holds another's key decides all that the other does, so this order has no cycle.
  const reach = ({ columns }: KeyedTable): number =>
    closure(columns, dependencies).attributes.length;
  const ordered = tables.toSorted((a, b) => reach(a) - reach(b));
  const links = new Map<KeyedTable, Link[]>();
  for (const table of ordered) links.set(table, linksOf(table, links));
  return links;
}

/** The statements that make the tables and fill them from the facts. */
export function tablesSql(source: Source, tables: KeyedTable[]): string {
  const links = linkTables(tables, source.dependencies);
  const plain = /^select\s+\*\s+from\s+([\w.]+)(\s+order\s+by\s[\w\s,]+)?$/i.exec(
    source.facts.trim(),
  );
  const view = plain?.[1] ?? "all_facts";
  return [
    ...(plain ? [] : [`create temporary view ${view} as\n${source.facts.trim()};`]),
    ...[...links].flatMap(([table, own]) => [
      create(source, table, own),
      insert(source, table, view),
    ]),
    ...roles(source, links),
  ].join("\n\n");
}

/** A foreign key to each earlier table whose key this one holds, unless another leads there. */
function linksOf(table: KeyedTable, earlier: Map<KeyedTable, Link[]>): Link[] {
  const possible = [...earlier.keys()].flatMap((parent): Link[] => {
    const key = [parent.primaryKey, ...parent.keys].find(
      (it) => it.length > 0 && isSubset(it, table.columns),
    );
    return key ? [{ parent, key }] : [];
  });
  return possible.filter(
    ({ parent, key }) =>
      !possible.some(
        (via) =>
          isSubset(key, via.key) && earlier.get(via.parent)?.some((it) => it.parent === parent),
      ),
  );
}

function inSql({ columns, definitions }: Source, names: readonly string[]): string[] {
  return names.map((name) => definitions[columns.indexOf(name)]?.sql ?? name);
}

function create(source: Source, table: KeyedTable, links: Link[]): string {
  const list = (names: string[]): string => `(${inSql(source, names).join(", ")})`;
  const lines = [
    ...table.columns.map((name, at) => {
      const { sql, type } = source.definitions[source.columns.indexOf(name)] ?? {};
      return `${sql} ${type}${table.rows.some((row) => row[at] === null) ? "" : " not null"}`;
    }),
    ...(table.primaryKey.length > 0 ? [`primary key ${list(table.primaryKey)}`] : []),
    ...table.keys.filter((key) => key !== table.primaryKey).map((key) => `unique ${list(key)}`),
    ...links.map(
      ({ parent, key }) => `foreign key ${list(key)} references ${parent.name} ${list(key)}`,
    ),
  ];
  return `create table ${table.name} (\n  ${lines.join(",\n  ")}\n);`;
}

function insert(source: Source, table: KeyedTable, view: string): string {
  const filled = inSql(source, table.primaryKey).map((name) => `${name} is not null`);
  const where = table.skipsNulls ? `\nwhere ${filled.join(" and ")}` : "";
  return `insert into ${table.name}\nselect distinct ${inSql(source, table.columns).join(", ")}\nfrom ${view}${where};`;
}

/** A role, such as an employee's mentor, may point at any table, so it is tied after all are filled. */
function roles(source: Source, links: Map<KeyedTable, Link[]>): string[] {
  const tables = [...links.keys()];
  return source.references.flatMap(({ from, to }) => {
    const parent = tables.find(({ keys }) => keys.some((key) => sameSet(key, to)));
    if (!parent) return [];
    return tables
      .filter((table) => isSubset(from, table.columns))
      .filter((table) => !links.get(table)?.some(({ key }) => isSubset(from, key)))
      .map(
        ({ name }) =>
          `alter table ${name}\nadd foreign key (${inSql(source, from)}) references ${parent.name} (${inSql(source, to)});`,
      );
  });
}
