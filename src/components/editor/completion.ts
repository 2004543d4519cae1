import type { ReadonlySignal } from "@preact/signals";
import { Range, languages } from "monaco-editor/editor.js";
import type { Table } from "../../core/database/catalog.ts";
import { ALL_KEYWORDS, TYPES } from "../../core/database/vocabulary.ts";
import { tableCalled } from "./table-called.ts";

const { Field, Keyword, Struct, TypeParameter } = languages.CompletionItemKind;

/** Completes the tables and columns that the last run left, and SQL's own words. */
export function completeFrom(tables: ReadonlySignal<Table[]>): languages.CompletionItemProvider {
  return {
    triggerCharacters: ["."],
    provideCompletionItems(text, position) {
      const { lineNumber, column } = position;
      const { startColumn } = text.getWordUntilPosition(position);
      const range = new Range(lineNumber, startColumn, lineNumber, column);
      const item = (
        label: string,
        kind: languages.CompletionItemKind,
        note?: string,
      ): languages.CompletionItem => ({
        label: { label, detail: note && ` ${note}` },
        kind,
        range,
        insertText: label,
      });
      const columnsOf = (table: Table): languages.CompletionItem[] =>
        table.columns.map(({ sql, type }) => item(sql, Field, type));

      const before = text.getLineContent(lineNumber).slice(0, startColumn - 1);
      const qualifier = /("[^"]+"|[\p{L}\d_]+)\.$/u.exec(before)?.[1];
      if (qualifier) {
        const table = tableCalled(qualifier, text.getValue(), tables.peek());
        return { suggestions: table ? columnsOf(table) : [] };
      }
      const all = [
        ...[...ALL_KEYWORDS].map((word) => item(word, Keyword)),
        ...[...TYPES].map((word) => item(word, TypeParameter)),
        ...tables.peek().flatMap(columnsOf),
        ...tables.peek().map((table) => item(table.sql, Struct, table.kind)),
      ];
      return { suggestions: [...new Map(all.map((it) => [it.insertText, it])).values()] };
    },
  };
}
