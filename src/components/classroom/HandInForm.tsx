import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Answer, LONGEST_NAME, writeHandIn } from "../../features/classroom/hand-in.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { plural } from "../../core/prose/words.ts";
import { exerciseWork, save, saved } from "../saved-work/saved.ts";
import { download, fileWords } from "../ui/download.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field } from "../ui/Field.tsx";

interface Props {
  title: string;
  fragment: string;
  exercises: Exercise[];
}

/** The answer that passed, so that tinkering afterwards costs nothing, or else the draft. */
function answerOf({ id, starter }: Exercise): [string, Answer][] {
  const { passed, draft, attempts = 0, hintsUsed = 0, solutionSeen = false } = exerciseWork(id);
  const sql = (passed ?? draft)?.sql ?? "";
  return sql.trim() && sql !== starter ? [[id, { sql, attempts, hintsUsed, solutionSeen }]] : [];
}

export function HandInForm({ title, fragment, exercises }: Props): JSX.Element {
  const [outcome, setOutcome] = useState<{ file?: string; error?: Error }>({});
  const { name = "" } = saved.value.work.settings;
  const answers = exercises.flatMap(answerOf);

  function submit(event: Event): void {
    event.preventDefault();
    try {
      if (!name.trim()) throw new Error("Write your name, so that the marks go to you.");
      const at = new Date().toISOString();
      const content = { name, at, assignment: fragment, answers: Object.fromEntries(answers) };
      const file = `${fileWords(name)}_${fileWords(title)}.nflab.json`;
      download(file, writeHandIn(content), "application/json");
      setOutcome({ file });
    } catch (error) {
      setOutcome({ error: error as Error });
    }
  }

  return (
    <form id="hand-in" tabIndex={-1} class="card stack" aria-label="Hand in" onSubmit={submit}>
      <h2>Hand in</h2>
      <p>
        You have answered {answers.length} of {plural(exercises.length, "exercise")}. For each, the
        file holds your last answer that passed, or else your draft. It also says how many checks
        and hints you used, and whether you opened the solution.
      </p>
      <Field
        label="Your name"
        autocomplete="name"
        maxLength={LONGEST_NAME}
        value={name}
        onInput={(name) => save(() => ({ settings: { name } }))}
      />
      <div class="actions">
        <button class="button primary">Download the file to hand in</button>
      </div>
      <ErrorMessage error={outcome.error} />
      <p role="status">
        {outcome.file &&
          `Now send ${outcome.file}, from your downloads, to your instructor. This site sends nothing.`}
      </p>
    </form>
  );
}
