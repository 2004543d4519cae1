import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Challenge, Edit, Sheet } from "../../features/anomalies/sheet.ts";
import type { Cell } from "../../core/database/connection.ts";
import { DataTable, type Mark, Value, revealMark } from "../ui/DataTable.tsx";
import { passFocusOn } from "../ui/focus.ts";
import { EditableCell } from "./EditableCell.tsx";

interface Props {
  sheet: Sheet;
  challenge: Challenge;
  /** Whether to point out the cells that the challenge is about. */
  pointing: boolean;
  /** The row being typed for an insert. */
  draft?: Cell[];
  onDraft(cells: Cell[]): void;
  onEdit(edit: Edit): void;
}

const HARM = { update: "disagrees", delete: "lost", insert: "has no value" };
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The ugly table, with the controls for one kind of edit, and its damage lit up. */
export function SheetGrid({
  sheet,
  challenge,
  pointing,
  draft,
  onDraft,
  onEdit,
}: Props): JSX.Element {
  const { columns, states, damage } = sheet;
  const box = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState([
    challenge.rows[0],
    columns.indexOf(challenge.columns[0] ?? ""),
  ]);
  // The draft takes the place of its own refused copy.
  const rows = draft
    ? [...sheet.rows.filter((_, row) => states[row] !== "refused"), draft]
    : sheet.rows;

  useEffect(() => revealMark(box.current), [sheet, challenge]);

  function markCell(row: number, column: number): Mark | undefined {
    const covers = (it: Pick<Challenge, "rows" | "columns">): boolean =>
      it.rows.includes(row) && it.columns.includes(columns[column] ?? "");
    const harm = damage.find(covers);
    if (harm) return { tone: "danger", label: HARM[harm.kind] };
    return pointing && covers(challenge)
      ? { tone: "group-1", label: "the fact at stake" }
      : undefined;
  }

  function renderCell(value: Cell, row: number, column: number): ComponentChildren {
    const name = columns[column] ?? "";
    if (draft && row === rows.length - 1) {
      return (
        <input
          class="draft-cell"
          ref={passFocusOn}
          aria-label={`${name} of the new row`}
          placeholder="NULL"
          size={1}
          value={value ?? ""}
          onInput={(event) => onDraft(draft.with(column, event.currentTarget.value || null))}
          onKeyDown={(event) => event.key === "Enter" && onEdit({ kind: "insert", cells: draft })}
        />
      );
    }
    if (states[row] === "deleted")
      return (
        <del>
          <Value value={value} />
        </del>
      );
    if (challenge.kind === "update") {
      return (
        <EditableCell
          value={value}
          label={`${name}, row ${row + 1}`}
          tabbable={cursor[0] === row && cursor[1] === column}
          onFocus={() => setCursor([row, column])}
          onChange={(typed) => onEdit({ kind: "update", row, column: name, value: typed })}
        />
      );
    }
    if (challenge.kind === "insert" || column > 0) return <Value value={value} />;
    return (
      <>
        <button
          type="button"
          class="delete-row"
          ref={passFocusOn}
          aria-label={`Delete row ${row + 1}`}
          onClick={() => onEdit({ kind: "delete", rows: [row] })}
        >
          ×
        </button>
        <Value value={value} />
      </>
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    const cell = (event.target as HTMLElement).closest(".editable-cell > button")?.closest("td");
    if (!move || !cell) return;
    event.preventDefault();
    const row =
      cell.closest("tbody")?.rows[
        (cell.parentElement as HTMLTableRowElement).sectionRowIndex + move[0]
      ];
    row?.cells[cell.cellIndex + move[1]]?.querySelector("button")?.focus();
  }

  return (
    <div class="sheet-grid" ref={box} onKeyDown={onKeyDown}>
      <DataTable
        columns={columns}
        rows={rows}
        label={sheet.table}
        keyColumns={sheet.key}
        markCell={markCell}
        renderCell={renderCell}
      />
    </div>
  );
}
