import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { OWN_PREFIX } from "../../features/classroom/links.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { AssignmentView } from "../classroom/AssignmentView.tsx";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { useAsync } from "../ui/use-async.ts";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Notice } from "../ui/Notice.tsx";
import { exerciseWork } from "../saved-work/saved.ts";
import { Findings } from "./Findings.tsx";
import { inFormWords, prove } from "./verification.ts";
import { Publish } from "./Publish.tsx";

interface Props {
  exercise: Exercise;
  onSolution(sql: string): void;
}

/** Proves an exercise, offers it if it is sound, and lets its author answer it. */
export function ExercisePreview({ exercise, onSolution }: Props): JSX.Element {
  const { value: proof, error } = useAsync(() => prove(exercise), [exercise]);
  // Under another id, so that the author's answers are not on show when they open the link in class.
  const opened = useMemo(
    () => ({ exercise: { ...exercise, id: exercise.id.replace(OWN_PREFIX, "trial:") } }),
    [exercise],
  );
  const { starter, solution } = proof ?? {};
  const isSound = starter?.passed === false && solution?.passed !== false;
  const passing = exerciseWork(opened.exercise.id).passed?.sql;
  const adopt = passing && passing !== exercise.solution && (
    <div class="actions">
      <button type="button" class="button" onClick={() => onSolution(passing)}>
        Make my passing answer the solution
      </button>
    </div>
  );

  return (
    <>
      <div class="maker-page fields">
        <div role="status" class="stack">
          {!proof && !error && <Notice tone="neutral">Trying it on Postgres…</Notice>}
          {starter?.passed && (
            <Notice tone="danger">
              The starter already passes, so there is nothing to do. Add a rule that the table
              breaks, or aim at a higher normal form.
            </Notice>
          )}
          {solution?.passed === false && (
            <Notice tone="danger">The solution fails. Mend it or the rules, or empty it.</Notice>
          )}
          {isSound && (
            <Notice tone="ok">
              The exercise is sound: the rows obey the rules, {!solution && "and "}the starter fails
              {solution && ", and the solution passes"}.
            </Notice>
          )}
        </div>
        {!proof && <DatabaseStatus />}
        <ErrorMessage error={error && new Error(inFormWords(error.message))} />
        {proof?.breaches.map(({ message, columns, rows }) => (
          <>
            <ErrorMessage
              error={new Error(inFormWords(message.replace(/^./, (it) => it.toUpperCase())))}
            />
            <DataTable columns={columns} rows={rows} label="The rows at fault" />
          </>
        ))}
        {solution?.passed === false && <Findings findings={solution.findings} />}
        {isSound && <Publish exercise={exercise} />}
      </div>
      {starter && (
        <div class="exercise-preview">
          <AssignmentView opened={opened} trusted after={adopt}>
            <header>
              <p class="eyebrow">As a learner sees it. Try right and wrong answers</p>
              <h2>{exercise.title}</h2>
            </header>
          </AssignmentView>
        </div>
      )}
    </>
  );
}
