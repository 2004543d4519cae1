import { list, plural } from "../../../core/prose/words.ts";
import type { Cell, Grid } from "../../../core/database/connection.ts";
import { determines, shrinkDeterminant } from "../../../core/theory/closure.ts";
import { type Dependency, formatDependency, mentionedIn } from "../../../core/theory/dependency.ts";
import { candidateKeys } from "../../../core/theory/keys.ts";
import { intersect, minus, union } from "../../../core/theory/sets.ts";
import { conflictsWith } from "../discover/near.ts";
import { AnalysisError } from "../limits.ts";
import { type KeyedTable, linkTables } from "../table-sql.ts";
import { type Table, claimName, columnAt, projectRows, quoted } from "../table.ts";
import { safeName } from "../../../core/spreadsheets/names.ts";
import { nameTable } from "./table-names.ts";
import { type ColumnType, safeType } from "../../../core/spreadsheets/types.ts";

export interface MigratedColumn {
  /** As in the user's table. */
  header: string;
  /** As in SQL, where it needs no quotes. */
  name: string;
  type: ColumnType;
}

export interface MigratedTable extends KeyedTable {
  foreignKeys: { parent: string; columns: string[] }[];
}

/** A design for a table, as plain data. All but `columns[].header` is in SQL's names. */
export interface Migration {
  columns: MigratedColumn[];
  /** The original rows, as they are loaded. */
  sheet: Grid & { name: string };
  dependencies: Dependency[];
  /** Parents first. */
  tables: MigratedTable[];
  notes: string[];
}

/**
 * Confirmed rules, made ready to design from. A table with an empty key cannot be declared or
 * referenced, so a constant column is taken to depend on the key of the rest.
 */
export function designRules(
  columns: readonly string[],
  rules: readonly Dependency[],
): Dependency[] {
  const constants = columns.filter((name) => determines([], [name], rules));
  const others = rules
    .map(({ from, to }) => ({ from: minus(from, constants), to: minus(to, constants) }))
    .filter(({ to }) => to.length > 0);
  const rest = minus(columns, constants);
  if (constants.length === 0 || rest.length === 0) return others;
  return [...others, { from: shrinkDeterminant(rest, rest, others), to: constants }];
}

/**
 * Names, types and keys for a design, which is a list of tables, each a list of headers. Throws
 * `AnalysisError` if the rows break a rule or the design leaves out a column.
 */
export function planMigration(
  table: Table,
  confirmed: readonly Dependency[],
  design: readonly (readonly string[])[],
): Migration {
  const [missing] = minus(table.columns, design.flat());
  if (missing) throw new AnalysisError(`No table of the design has ${quoted(missing)}.`);
  for (const rule of confirmed) requireObeyed(table, rule);
  const rules = designRules(table.columns, confirmed);
  const keys = design.map((headers) => candidateKeys(headers, rules).keys);

  // NULL equals nothing, so it could not be in a key, or be joined on.
  const compared = union(
    keys.flat(2),
    mentionedIn(rules.map(({ from }) => ({ from, to: [] }))),
    table.columns.filter((name) => design.filter((it) => it.includes(name)).length > 1),
  );
  const keepsEmpty = table.columns.filter(
    (header, at) => compared.includes(header) && table.rows.some((row) => row[at] === ""),
  );
  const takenColumns = new Set<string>();
  const columns = table.columns.map((header, at): MigratedColumn => ({
    header,
    name: claimName(safeName(header, `column_${at + 1}`), takenColumns),
    type: keepsEmpty.includes(header) ? "text" : safeType(columnAt(table, at)),
  }));
  const inSql = (headers: readonly string[]): string[] =>
    headers.map((header) => columns[table.columns.indexOf(header)]?.name ?? header);
  const stored = (headers: readonly string[], rows: string[][]): Cell[][] => {
    const empties = headers.map((header) => (keepsEmpty.includes(header) ? "" : null));
    return rows.map((row) => row.map((cell, at) => cell || (empties[at] ?? null)));
  };

  const sheet = {
    name: "sheet",
    columns: inSql(table.columns),
    rows: stored(table.columns, table.rows),
  };
  const takenTables = new Set([sheet.name]);
  const tables = design.map((own, at): MigratedTable => {
    const candidates = keys[at] ?? [];
    const isFilled = (key: string[]): boolean => intersect(key, keepsEmpty).length === 0;
    const chosen = candidates.find(isFilled) ?? candidates[0] ?? [];
    const headers = union(chosen, own);
    const primaryKey = inSql(chosen);
    return {
      name: nameTable(primaryKey, inSql(headers), takenTables),
      columns: inSql(headers),
      rows: stored(headers, projectRows(table, headers)),
      keys: [primaryKey, ...minus(candidates, [chosen]).map(inSql)],
      primaryKey,
      skipsNulls: false,
      foreignKeys: [],
    };
  });
  const dependencies = rules.map(({ from, to }) => ({ from: inSql(from), to: inSql(to) }));
  const linked = [...linkTables(tables, dependencies)].map(([it, links]) => ({
    ...it,
    foreignKeys: links.map(({ parent, key }) => ({ parent: parent.name, columns: key })),
  }));

  const notes: string[] = [];
  if (keepsEmpty.length > 0) {
    notes.push(
      `A key cannot hold NULL, so empty cells in ${list(keepsEmpty.map(quoted))} are stored as empty text.`,
    );
  }
  if (sheet.rows.some((row) => row.includes(null))) {
    notes.push(`${keepsEmpty.length > 0 ? "Other empty" : "Empty"} cells are stored as NULL.`);
  }
  const copies = table.rows.length - projectRows(table, table.columns).length;
  if (copies > 0) {
    notes.push(
      `The tables keep each row once, which leaves out ${plural(copies, "repeated row")}. If the repeats mean something, add a column that tells them apart.`,
    );
  }
  return { columns, sheet, dependencies, tables: linked, notes };
}

function requireObeyed(table: Table, rule: Dependency): void {
  const [conflict] = conflictsWith(table, rule);
  if (!conflict) return;
  const rows = [conflict.usual[0] ?? 0, conflict.odd[0] ?? 0].sort((a, b) => a - b);
  throw new AnalysisError(
    `Data rows ${list(rows.map((at) => `${at + 1}`))} break the rule ${formatDependency(rule)}. Correct them, or reject the rule.`,
  );
}
