import { quoteName } from "../database/quote.ts";
import { RESERVED } from "../database/vocabulary.ts";

export interface Column {
  name: string;
  /** In Postgres's terms. */
  type: string;
  /** The values of an ENUM. */
  choices?: string[];
  notNull: boolean;
  isIdentity: boolean;
  /** As SQL. */
  fallback?: string;
  computedAs?: string;
  comment?: string;
}

export interface ForeignKey {
  sql: string;
  target: string;
  targetColumns: string[];
}

/**
 * A table is written out last, in the place where it was created, because later statements say
 * more about it: its AUTO_INCREMENT, and whether a TINYINT(1) holds only 0 and 1.
 */
export interface Table {
  name: string;
  columns: Column[];
  constraints: string[];
  /** These wait for the end of the script, since MySQL's tools create tables in any order. */
  foreignKeys: ForeignKey[];
  /** The columns of its primary key and of each unique key. */
  keys: string[][];
  /** The table's AUTO_INCREMENT option. */
  nextId?: string;
  /** Rows were given their own ids, which the counter has yet to pass. */
  isCounterBehind: boolean;
}

/** What is known of a script so far. */
export interface Conversion {
  tables: Map<string, Table>;
  databases: Set<string>;
  /** What could not be carried over, each with the names of the things that it concerns. */
  losses: Map<string, Set<string>>;
}

/** A statement, or a way to write one when all is known. */
export type Output = string | (() => string[]);

export function lose({ losses }: Conversion, loss: string, name: string): void {
  losses.set(loss, (losses.get(loss) ?? new Set()).add(name));
}

export function sqlName(name: string): string {
  return /^[a-z_][a-z\d_]*$/.test(name) && !RESERVED.has(name) ? name : quoteName(name);
}
