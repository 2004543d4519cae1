import { type Table, primaryKey } from "../../core/database/catalog.ts";

function uniqueKeys(table: Table): string[][] {
  return table.indexes.filter((it) => it.unique && !it.primary).map((it) => it.columns);
}

/** The keys that a column is part of, such as "PK FK". */
export function keyLabel(table: Table, column: string): string {
  const labels = [
    primaryKey(table)?.includes(column) && "PK",
    uniqueKeys(table).some((key) => key.includes(column)) && "UQ",
    table.foreignKeys.some((key) => key.columns.includes(column)) && "FK",
  ];
  return labels.filter(Boolean).join(" ");
}

/** Whether at most one row can hold each value of these columns. */
export function isUnique(table: Table, columns: string[]): boolean {
  return table.indexes.some((it) => it.unique && it.columns.every((one) => columns.includes(one)));
}

/** All that the diagram shows of a table, in words. */
export function describeTable(table: Table, tables: Table[]): string {
  const list = (names: string[]): string => `\`${names.join(", ")}\``;
  const key = primaryKey(table);
  const columns = table.columns
    .map(({ name, type }) => `\`${name}\`${type && ` (${type})`}`)
    .join(", ");
  const references = table.foreignKeys.map(({ columns, target, targetColumns }) => {
    const name = tables.find(({ id }) => id === target)?.name ?? "another table";
    const kind = isUnique(table, columns) ? "one to one" : "many to one";
    return `${list(columns)} references ${list(targetColumns)} in \`${name}\`, ${kind}.`;
  });
  const keys = key ? `Its primary key is ${list(key)}.` : "It has no primary key.";
  return [
    `\`${table.name}\` has ${columns || "no columns"}.`,
    table.kind === "view" ? "It is a view." : keys,
    ...uniqueKeys(table).map((unique) => `${list(unique)} is unique.`),
    ...references,
  ].join(" ");
}

/** Postgres's longest names for types, as people write them. */
export function shortType(type: string): string {
  return type
    .replace("character varying", "varchar")
    .replace(/^(time\w*)(\(\d\))? with time zone/, "$1tz$2")
    .replace(" without time zone", "");
}
