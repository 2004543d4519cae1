import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Exercise, factQueries, startingSql } from "../../core/exercises/exercise.ts";
import { engine } from "../worker-client/engine.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { passFocusOn } from "../ui/focus.ts";
import { StoredTable } from "../output/StoredTable.tsx";
import { Prose } from "../ui/Prose.tsx";
import { ExerciseWorkspace } from "../workspace/ExerciseWorkspace.tsx";
import { WORKSPACE_ANCHOR, taskAnchor } from "../sessions/stage.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { LongSql } from "../ui/LongSql.tsx";
import type { Opened, StartingData } from "./open-entry.ts";
import { useAsync } from "../ui/use-async.ts";
import "./assignment-view.css";

interface DeskProps {
  opened: Opened;
  /** Everything above the task, its heading included. */
  children: ComponentChildren;
  /** Below the task, and below the workspace too on a narrow screen. */
  after?: ComponentChildren;
  /** The setup is the reader's own, so it need not wait for a button. */
  trusted?: boolean;
}

/** An exercise that the build could not put on a page: its task, with the workspace beside it. */
export function AssignmentView({ opened, children, after, trusted }: DeskProps): JSX.Element {
  const { exercise, built } = opened;
  const [asked, setAsked] = useState<{ exercise: Exercise }>();
  const isWanted = !built && (trusted || asked?.exercise === exercise);
  const loaded = useAsync(async () => (isWanted ? load(exercise) : undefined), [exercise, asked]);
  const data = built ?? loaded.value;
  const stage = useMemo(() => ({ exercise, tables: data?.tables ?? [] }), [exercise, data]);
  const isLoading = isWanted && !loaded.value && !loaded.error;

  return (
    <div class="assignment-view">
      <article class="prose">
        {children}
        <div id={taskAnchor(exercise.id)} tabIndex={-1} class="assignment-view-task">
          {built ? (
            <div class="prose" dangerouslySetInnerHTML={{ __html: built.taskHtml }} />
          ) : (
            <Paragraphs text={exercise.task} />
          )}
        </div>
        {data?.tables.map((table) => (
          <StoredTable table={table} />
        ))}
        {[data?.records ?? []].flat().map((result) => (
          <DataTable {...result} caption="Sample records" />
        ))}
        {!data && (
          <div class="card stack" ref={passFocusOn}>
            <p>
              This exercise came in the link. The SQL that makes its tables waits until you ask for
              them, or press Run or Check. It runs only in this browser.
            </p>
            <details>
              <summary>Read that SQL</summary>
              <LongSql sql={exercise.setup} />
            </details>
            <div class="actions">
              <button
                type="button"
                class="button primary"
                aria-disabled={isLoading}
                onClick={() => isLoading || setAsked({ exercise })}
              >
                {isLoading ? "Making the tables…" : "Show the tables"}
              </button>
            </div>
            <ErrorMessage error={loaded.error} />
          </div>
        )}
      </article>
      <section id={WORKSPACE_ANCHOR} aria-label="Workspace" tabIndex={-1}>
        <ExerciseWorkspace key={exercise.id} stages={[stage]} />
      </section>
      {after && <div class="assignment-view-after">{after}</div>}
    </div>
  );
}

/** Someone else's text. Blank lines and backticks are its only markup. */
export function Paragraphs({ text }: { text: string }): JSX.Element {
  return (
    <div class="prose paragraphs">
      {text
        .split(/\n\s*\n/)
        .filter((it) => it.trim())
        .map((paragraph) => (
          <p>
            <Prose text={paragraph.trim()} />
          </p>
        ))}
    </div>
  );
}

async function load(exercise: Exercise): Promise<StartingData> {
  const { design } = exercise;
  const sql = design && !startingSql(exercise) ? factQueries(design).join("\n;\n") : "";
  const report = await engine.call("run", { setup: exercise.setup, sql });
  if (report.failure) throw new Error(`The exercise is broken: ${report.failure.message}.`);
  return sql ? { tables: [], records: report.results } : { tables: report.tables ?? [] };
}
