import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import {
  type ExerciseForm,
  exerciseForm,
  exerciseOf,
  tableNotes,
} from "../../features/classroom/exercise-form.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { startDatabaseSoon } from "../worker-client/engine.ts";
import { useHydrated } from "../ui/use-hydrated.ts";
import { BackupNotice } from "../saved-work/Backup.tsx";
import { StorageNotice } from "../saved-work/StorageNotice.tsx";
import { EXAMPLE } from "./example-form.ts";
import { ExerciseFields } from "./ExerciseFields.tsx";
import { keptForm } from "./kept-form.ts";
import { inFormWords } from "./verification.ts";
import { ExercisePreview } from "./ExercisePreview.tsx";
import "./teach.css";

const kept = keptForm("exerciseForm", exerciseForm, EXAMPLE);
const EMPTY = exerciseForm.parse({ tableName: "sheet" });

/** The form as it was when its author asked to try it, and what came of that. */
interface Tried {
  form: string;
  exercise?: Exercise;
  notes?: string[];
  error?: Error;
}

export function ExerciseMaker(): JSX.Element {
  const live = useHydrated();
  const form = live ? kept.read() : EXAMPLE;
  const [last, setLast] = useState<Tried>();
  const [cleared, setCleared] = useState<ExerciseForm>();
  const tryButton = useRef<HTMLButtonElement>(null);
  const tried = last?.form === JSON.stringify(form) ? last : undefined;

  useEffect(startDatabaseSoon, []);

  function change(fields: Partial<ExerciseForm>): void {
    setCleared(undefined);
    kept.change(fields);
  }

  function tryIt(fields: Partial<ExerciseForm> = {}): void {
    change(fields);
    const now = kept.read();
    try {
      setLast({ form: JSON.stringify(now), exercise: exerciseOf(now), notes: tableNotes(now) });
    } catch (error) {
      setLast({
        form: JSON.stringify(now),
        error: new Error(inFormWords((error as Error).message)),
      });
    }
  }

  /** The trial leaves the page until it is proved again, so the focus waits above its verdict. */
  function adopt(solution: string): void {
    tryButton.current?.focus();
    tryIt({ solution });
  }

  function clearOrUndo(): void {
    kept.change(cleared ?? EMPTY);
    setCleared(cleared ? undefined : form);
  }

  return (
    <>
      <fieldset class="maker-page fields" disabled={!live} role="none">
        {live && <StorageNotice />}
        {live && <BackupNotice />}
        <div class="actions">
          <button type="button" class="button small" onClick={clearOrUndo}>
            {cleared ? "Undo" : "Empty the form"}
          </button>
        </div>
        <ExerciseFields form={form} change={change} />
        <h2>3. Try it, and hand it out</h2>
        <div class="actions">
          <button type="button" class="button primary" ref={tryButton} onClick={() => tryIt()}>
            Try the exercise
          </button>
          {last && !tried && <span class="muted">The form has changed, so try it again.</span>}
        </div>
        <ErrorMessage error={tried?.error} />
        {tried?.notes?.map((note) => (
          <p class="aside">{note}</p>
        ))}
      </fieldset>
      {tried?.exercise && <ExercisePreview exercise={tried.exercise} onSolution={adopt} />}
    </>
  );
}
