import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { gradebookCsv } from "../../features/classroom/gradebook-csv.ts";
import type { Cell, Gradebook } from "../../features/classroom/gradebook.ts";
import { isOwn } from "../../features/classroom/own-exercise.ts";
import type { Row } from "../../features/classroom/roster.ts";
import { download, fileWords } from "../ui/download.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { engine, startDatabaseSoon } from "../worker-client/engine.ts";
import { plural } from "../../core/prose/words.ts";
import { graderOn } from "../../worker/grader.ts";
import { usePendingAction } from "../ui/use-pending-action.ts";
import { AnswerDetail } from "./AnswerDetail.tsx";
import { MarkGrid } from "./MarkGrid.tsx";
import { Mistakes } from "./Mistakes.tsx";

/** The marking of a class: its controls, its grid and its mistakes. */
export function Marks({
  title,
  book,
  rows,
}: {
  title: string;
  book: Gradebook;
  rows: Row[];
}): JSX.Element {
  const { busy, error, start, forget } = usePendingAction();
  const [shown, show] = useState<Cell>();
  const [, redraw] = useState({});
  const { done, total } = book.progress(rows);
  const unmarked = rows.filter(({ problem }) => problem).length;

  useEffect(startDatabaseSoon, []);
  useLayoutEffect(() => forget, [rows]);

  const mark = (): void =>
    start((signal) => book.mark(graderOn(engine, { signal }), rows, () => redraw({})));

  const saveCsv = (): void =>
    download(`${fileWords(title)}_marks.csv`, gradebookCsv(book, rows), "text/csv");
  // One button throughout, so that the keyboard's focus stays on it.
  const [label, act] = busy
    ? ["Halt", forget]
    : done === total
      ? ["Download the CSV", saveCsv]
      : [done > 0 ? "Mark the rest" : `Mark ${plural(rows.length, "file")}`, mark];

  return (
    <section class="fields marks">
      <div>
        <h2>{title}</h2>
        <ol class="legend" aria-label="Exercises">
          {book.exercises.map((exercise, at) => (
            <li>
              <strong>{at + 1}</strong> {exercise.title}
              {isOwn(exercise) && " (own)"}
            </li>
          ))}
        </ol>
      </div>
      {rows.length > 0 && (
        <>
          <div class="actions">
            <button type="button" class={busy ? "button" : "button primary"} onClick={act}>
              {label}
            </button>
            <progress max={total || 1} value={total ? done : 1} aria-label="Marking" />
            <span>
              {done} of {plural(total, "answer")} marked.
            </span>
            <span role="status">
              {done === total && "Marking is complete."}
              {unmarked > 0 && ` ${plural(unmarked, "file")} left out: see the notes.`}
            </span>
            {done < total && <DatabaseStatus />}
          </div>
          <ErrorMessage error={error} />
          <MarkGrid book={book} rows={rows} onOpen={show} />
          {!busy && <Mistakes mistakes={book.mistakes(rows)} onOpen={show} />}
        </>
      )}
      {shown && <AnswerDetail cell={shown} onClose={() => show(undefined)} />}
    </section>
  );
}
