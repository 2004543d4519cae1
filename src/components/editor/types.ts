import type { ReadonlySignal } from "@preact/signals";
import type { Table } from "../../core/database/catalog.ts";

/** Offsets into the text. */
export interface Span {
  start: number;
  end: number;
}

export interface Marker extends Span {
  message: string;
}

/** What either editor shows, and whom it tells. */
export interface EditorModel {
  readonly draft: ReadonlySignal<string>;
  readonly markers: ReadonlySignal<Marker[]>;
  readonly revealed: ReadonlySignal<Span | undefined>;
  readonly tables: ReadonlySignal<Table[]>;
  readonly busy: ReadonlySignal<boolean>;
  edit(sql: string): void;
  run(): void;
}

/** What one editor hands to the other when they swap. */
export interface Handover {
  selection: Span;
  scrollTop: number;
  focused: boolean;
}

export const EDITOR_LABEL = "SQL editor";
