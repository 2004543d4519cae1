import type { Table } from "../../core/database/catalog.ts";
import { tokenize } from "../../core/database/lexer.ts";

/** The table that `name` stands for in `script`: by its own name, or by an alias given there. */
export function tableCalled(name: string, script: string, tables: Table[]): Table | undefined {
  const fold = (text: string): string =>
    text.startsWith('"') ? text.slice(1, -1) : text.toLowerCase();
  const byName = new Map(tables.map((table) => [table.name, table]));
  const words = tokenize(script)
    .map(({ text }) => fold(text))
    .filter((word) => word !== "as");
  const aliased = words.findLast((word, at) => byName.has(word) && words[at + 1] === fold(name));
  return byName.get(fold(name)) ?? byName.get(aliased ?? "");
}
