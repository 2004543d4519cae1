import type { JSX } from "preact";
import type { Grid } from "../../core/database/connection.ts";
import { ColumnName, type Mark, Value } from "../ui/DataTable.tsx";
import { Glyph } from "../ui/Glyph.tsx";
import type { Rule } from "./sample.ts";
import "./rule-table.css";

export interface Arrow extends Rule {
  look?: "lit" | "dim" | "draft" | "false";
}

interface Props {
  grid: Grid;
  /** The indexes of the rows to draw. All of them by default. */
  shown?: number[];
  /** Drawn over the header, one to a lane. The widget gives them as text too. */
  arrows?: Arrow[];
  /** Its columns stand out. */
  lit?: Rule;
  /** Where room is short, only the lit columns are drawn. */
  narrows?: boolean;
  markCell?(row: number, column: string): Mark | undefined;
  /** Gives each row a tick box. */
  picking?: { picked: number[]; onPick(row: number): void };
}

/** Numbered rows, under a header that can carry arrows. */
export function RuleTable(props: Props): JSX.Element {
  const { grid, shown, arrows, lit, narrows, markCell, picking } = props;
  const { columns, rows } = grid;
  const drawn = shown ?? [...rows.keys()];
  const sideOf = (name: string): string | undefined =>
    lit?.from.includes(name) ? "from" : lit?.to.includes(name) ? "to" : undefined;

  function drawRow(row: number): JSX.Element {
    const isPicked = picking?.picked.includes(row);
    return (
      <tr
        key={row}
        data-picked={isPicked || undefined}
        onClick={(event) => (event.target as Element).closest("label") || picking?.onPick(row)}
      >
        <td class="rule-table-number">
          {picking ? (
            <label>
              <input
                type="checkbox"
                aria-label={`Row ${row + 1}`}
                checked={isPicked}
                onChange={() => picking.onPick(row)}
              />
              {row + 1}
            </label>
          ) : (
            row + 1
          )}
        </td>
        {columns.map((name, at) => {
          const mark = markCell?.(row, name);
          return (
            <td data-side={sideOf(name)} data-tone={mark?.tone}>
              {mark && <Glyph {...mark} />}
              <Value value={rows[row]?.[at] ?? null} />
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    <div
      class="data-table rule-table"
      data-picking={picking && ""}
      data-lit={lit && ""}
      data-narrows={lit && narrows ? "" : undefined}
    >
      <div class="data-table-box" role="group" aria-label="Sample rows" tabIndex={0}>
        <table aria-label="Sample rows">
          <thead>
            {arrows?.map((arrow, at) => (
              <Lane arrow={arrow} number={at + 1} columns={columns} />
            ))}
            <tr key="names">
              <th scope="col" class="rule-table-number">
                Row
              </th>
              {columns.map((name) => (
                <th scope="col" data-side={sideOf(name)}>
                  <ColumnName name={name} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{drawn.map(drawRow)}</tbody>
        </table>
      </div>
      {drawn.length < rows.length && (
        <p class="data-table-note">
          Showing {drawn.length} of {rows.length} rows.
        </p>
      )}
    </div>
  );
}

/** An arrow as a row of the table, so that it lines up with the columns at any width. */
function Lane(props: { arrow: Arrow; number: number; columns: string[] }): JSX.Element {
  const { from, to, multivalued, look } = props.arrow;
  const ends = [...from, ...to].map((name) => props.columns.indexOf(name));
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  return (
    <tr class="lane" data-look={look} aria-hidden="true">
      <td class="rule-table-number">{look !== "draft" && <b>{props.number}</b>}</td>
      {props.columns.map((name, at) => (
        <td data-side={from.includes(name) ? "from" : to.includes(name) ? "to" : undefined}>
          {at > first && at <= last && <i class="lane-in" />}
          {at >= first && at < last && <i class="lane-out" />}
          {from.includes(name) && <i class="lane-dot" />}
          {to.includes(name) && <i class="lane-head" data-double={multivalued || undefined} />}
        </td>
      ))}
    </tr>
  );
}
