import type { JSX } from "preact";
import { remarks } from "../../features/classroom/gradebook-csv.ts";
import type { Cell, Gradebook } from "../../features/classroom/gradebook.ts";
import type { Row } from "../../features/classroom/roster.ts";
import { Glyph } from "../ui/Glyph.tsx";

interface Props {
  book: Gradebook;
  rows: Row[];
  onOpen(cell: Cell): void;
}

export function MarkGrid({ book, rows, onOpen }: Props): JSX.Element {
  const { exercises } = book;
  const marked = rows.filter(({ problem }) => !problem).map((row) => book.cells(row));
  const passes = (at: number): number => marked.filter((it) => it[at]?.state === "passed").length;
  return (
    <div class="mark-grid" role="group" aria-label="Marks" tabIndex={0}>
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Learner</th>
            {exercises.map(({ title }, at) => (
              <th scope="col" title={title}>
                {at + 1}
                <span class="visually-hidden">. {title}</span>
              </th>
            ))}
            <th scope="col">Passed</th>
            <th scope="col">Notes</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              <th scope="row" title={row.file}>
                <bdi>{row.handIn?.name ?? row.file}</bdi>
              </th>
              {row.problem ? (
                <td colSpan={exercises.length + 1} class="muted">
                  <Glyph tone="warning" /> Left out
                </td>
              ) : (
                <>
                  {book.cells(row).map((cell) => (
                    <td>{drawCell(cell, onOpen)}</td>
                  ))}
                  <td>
                    {book.score(row)} of {exercises.length}
                  </td>
                </>
              )}
              <td>{remarks(row)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Passed, of {marked.length}</th>
            {exercises.map((_, at) => (
              <td>{passes(at)}</td>
            ))}
            <td />
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

function drawCell(cell: Cell, onOpen: Props["onOpen"]): JSX.Element {
  const { state, row, exercise } = cell;
  if (state === "none") return <Glyph tone="neutral" label="No answer" />;
  if (state === "waiting")
    return (
      <span class="muted" role="img" aria-label="Not marked yet">
        …
      </span>
    );
  const tone = state === "passed" ? "ok" : "danger";
  return (
    <button
      type="button"
      data-tone={tone}
      aria-label={`${row.handIn?.name}, ${exercise.title}: ${state}`}
      onClick={() => onOpen(cell)}
    >
      <Glyph tone={tone} />
    </button>
  );
}
