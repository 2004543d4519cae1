import type { Dependency } from "../../core/theory/dependency.ts";
import { intersect, minus } from "../../core/theory/sets.ts";

/** Fails the build over a lesson's mistake. `where` is the tag, as the author would search for it. */
export function refuse(where: string, fix: string): never {
  throw new Error(`${where}: ${fix}`);
}

/** A misspelt prop would otherwise be ignored without a word. */
export function requireProps(tag: string, props: object, allowed: string[]): void {
  const [unknown] = minus(Object.keys(props), allowed);
  if (unknown) refuse(`<${tag}>`, `there is no prop "${unknown}". Use: ${allowed.join(", ")}.`);
}

/** Reads "a, b" or ["a", "b"] as columns, in the table's order. */
export function readColumns(where: string, given: unknown, columns: string[]): string[] {
  const list: unknown = typeof given === "string" ? given.split(",") : given;
  if (!Array.isArray(list)) refuse(where, `name some columns, as in "${columns[0]}".`);
  const wanted = list.map((name) => String(name).trim());
  const [unknown] = minus(wanted, columns);
  if (unknown !== undefined) {
    refuse(where, `"${unknown}" is not a column. Use one of: ${columns.join(", ")}.`);
  }
  return intersect(columns, wanted);
}

export function readRules(where: string, given: unknown, columns: string[]): Dependency[] {
  if (!Array.isArray(given) || given.length === 0) {
    refuse(where, `give it at least one rule, as in rules={["a, b -> c"]}.`);
  }
  return given.map((text) => {
    const [left, right, ...more] = String(text).split(/->(?!>)/);
    if (!left?.trim() || !right?.trim() || more.length > 0) {
      refuse(where, `"${text}" is not a functional rule. Write "a, b -> c".`);
    }
    const from = readColumns(where, left, columns);
    const to = readColumns(where, right, columns);
    const [both] = intersect(from, to);
    if (both) refuse(where, `"${text}" has ${both} on both sides. Take it off the right.`);
    return { from, to };
  });
}

export function readTables(where: string, given: unknown, columns: string[]): string[][] {
  if (!Array.isArray(given) || given.length === 0 || !given.every(Array.isArray)) {
    refuse(where, `give a list of columns for each table, as in start={[["a", "b"], ["b", "c"]]}.`);
  }
  return given.map((table) => readColumns(where, table, columns));
}
