import type { JSX } from "preact";
import type { Violation } from "../../../core/theory/normal-form.ts";
import { DataTable, type Mark } from "../../ui/DataTable.tsx";
import { Badge, Glyph } from "../../ui/Glyph.tsx";
import { list, names, plural, together } from "../../../core/prose/words.ts";
import { Prose } from "../../ui/Prose.tsx";
import { ColumnPicker } from "../ColumnPicker.tsx";
import { copiesOf } from "../sample.ts";
import type { Brief } from "./brief.ts";
import type { SortedTable } from "./tables.ts";

interface Props {
  brief: Brief;
  name: string;
  /** It is absent until the table has a column. */
  table?: SortedTable;
  onChange(columns: string[]): void;
  onRemove?(): void;
}

export function TableCard({ brief, name, table, onChange, onRemove }: Props): JSX.Element {
  const tone = table?.meetsTarget ? "ok" : "danger";
  return (
    <div class="sort-table stack" role="group" aria-label={name}>
      <div class="actions">
        <strong>{name}</strong>
        {table && (
          <Badge tone={tone} label={table.meetsTarget ? brief.target : `${table.form} only`} />
        )}
        {onRemove && (
          <button
            type="button"
            class="button quiet small"
            aria-label={`Remove ${name}`}
            onClick={onRemove}
          >
            Remove
          </button>
        )}
      </div>
      <ColumnPicker
        legend={`Columns of ${name}`}
        hideLegend
        columns={brief.columns}
        chosen={table?.columns ?? []}
        onChange={onChange}
      />
      {table ? <Contents table={table} /> : <p class="muted">Tick the columns that belong here.</p>}
    </div>
  );
}

function Contents({ table }: { table: SortedTable }): JSX.Element {
  const { name, columns, rows, keys, violations } = table;
  const repeats = violations.map((rule) => ({ ...rule, rows: copiesOf(table, rule).flat() }));
  const markCell = (row: number, at: number): Mark | undefined =>
    repeats.some((it) => it.rows.includes(row) && it.to.includes(columns[at] ?? ""))
      ? { tone: "warning", label: "Repeated" }
      : undefined;
  const keyed = `${keys.length === 1 ? "Key" : "Keys"}: ${list(keys.map(together))}`;
  return (
    <>
      <DataTable
        label={`Rows of ${name}`}
        caption={<Prose text={`${keyed}. ${plural(rows.length, "row")}.`} />}
        columns={columns}
        rows={rows}
        keyColumns={table.primaryKey}
        markCell={markCell}
      />
      {repeats.length > 0 && (
        <ul class="widget-rules" aria-label={`Still repeated in ${name}`}>
          {repeats.map((repeat) => (
            <li>
              <Glyph tone="warning" /> <Prose text={whyRepeated(repeat, repeat.rows.length > 0)} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function whyRepeated({ breaks, from, to }: Violation, isSeen: boolean): string {
  const effect = `${names(to)} ${isSeen ? "" : "can "}${isSeen && to.length === 1 ? "repeats" : "repeat"}`;
  if (breaks === "4NF") {
    return `${effect}: each ${together(from)} has a set of them, whatever the other columns hold.`;
  }
  const standing = breaks === "2NF" ? "only part of a key" : "not a key";
  return `${effect}: ${together(from)} decides ${to.length === 1 ? "it" : "them"}, and is ${standing} here.`;
}
