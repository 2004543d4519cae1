import type { ComponentChildren, JSX } from "preact";
import type { Cell, Grid } from "../../core/database/connection.ts";
import { Glyph, type Tone } from "./Glyph.tsx";
import { plural } from "../../core/prose/words.ts";
import "./data-table.css";

export interface Mark {
  tone: Tone;
  /** What the mark means, for those who cannot see it. */
  label: string;
}

export interface DataTableProps extends Grid {
  caption?: ComponentChildren;
  /** Names the table and its scrolling box. It defaults to the caption, if that is a string. */
  label?: string;
  /** Postgres's type OIDs. Without them, a column of numerals is taken for numbers. */
  types?: number[];
  /** How many rows there are in all, if `rows` holds only the first. */
  rowCount?: number;
  /** The columns of the primary key. */
  keyColumns?: string[];
  markRow?(row: number): Mark | undefined;
  markCell?(row: number, column: number): Mark | undefined;
  /** Draws a cell's content, such as a button round `<Value />`. */
  renderCell?(value: Cell, row: number, column: number): ComponentChildren;
}

/** int8, int2, int4, float4, float8, money and numeric. */
const NUMBER_TYPES = [20, 21, 23, 700, 701, 790, 1700];

const KEY_HEADING = { "data-key": true, title: "In the primary key" };

export function DataTable(props: DataTableProps): JSX.Element {
  const { columns, rows, caption, types, rowCount = rows.length, renderCell } = props;
  const label = props.label ?? (typeof caption === "string" ? caption : "Rows");
  const align = columns.map((_, column) => {
    const numeric = types
      ? NUMBER_TYPES.includes(types[column] ?? 0)
      : rows.length > 0 && rows.every((row) => /^-?\d+(\.\d+)?$/.test(row[column] ?? "0"));
    return numeric ? "number" : undefined;
  });

  function drawRow(cells: Cell[], row: number): JSX.Element {
    const rowMark = props.markRow?.(row);
    return (
      <tr data-tone={rowMark?.tone}>
        {cells.map((value, column) => {
          const mark = props.markCell?.(row, column);
          const glyph = mark ?? (column === 0 ? rowMark : undefined);
          return (
            <td class={align[column]} data-tone={mark?.tone}>
              {glyph && <Glyph {...glyph} />}
              {renderCell ? renderCell(value, row, column) : <Value value={value} />}
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    <figure class="data-table">
      {caption && <figcaption>{caption}</figcaption>}
      <div class="data-table-box" role="group" aria-label={label} tabIndex={0}>
        <table aria-label={label}>
          <thead>
            <tr>
              {columns.map((name, column) => (
                <th
                  scope="col"
                  class={align[column]}
                  {...(props.keyColumns?.includes(name) && KEY_HEADING)}
                >
                  <ColumnName name={name} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(drawRow)}</tbody>
        </table>
        {rowCount === 0 && <p class="data-table-note">No rows</p>}
      </div>
      {rowCount > rows.length && (
        <p class="data-table-note">
          Showing the first {rows.length} of {plural(rowCount, "row")}.
        </p>
      )}
    </figure>
  );
}

/** A long name may break after an underscore, which lets a wide table fit beside the workspace. */
export function ColumnName({ name }: { name: string }): JSX.Element {
  return <>{name.split(/(?<=_)/).flatMap((part, index) => [index > 0 && <wbr />, part])}</>;
}

/** A value as Postgres prints it, with NULL and the empty string each made visible. */
export function Value({ value }: { value: Cell }): JSX.Element {
  if (value === null) return <span class="null">NULL</span>;
  if (value === "") return <span class="empty-string" role="img" aria-label="empty string" />;
  return value.length > 32 ? <span class="long-value">{value}</span> : <>{value}</>;
}

/** Scrolls the table within `frame` to its first marked cell, if that is off to the side. */
export function revealMark(frame: HTMLElement | null): void {
  const cell = frame?.querySelector("td[data-tone]");
  const box = cell?.closest(".data-table-box");
  if (!cell || !box) return;
  const [outer, inner] = [box.getBoundingClientRect(), cell.getBoundingClientRect()];
  if (inner.left < outer.left || inner.right > outer.right) {
    box.scrollLeft += inner.right - outer.right;
  }
}
