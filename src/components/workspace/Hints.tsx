import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { Prose } from "../ui/Prose.tsx";
import { exerciseWork, saveExercise } from "../saved-work/saved.ts";
import { SqlCode } from "../ui/SqlCode.tsx";

function takeHint({ id, hints }: Exercise): void {
  saveExercise(id, ({ hintsUsed = 0 }) => ({ hintsUsed: Math.min(hints.length, hintsUsed + 1) }));
}

/** The hints, one at a time, and the solution on request. */
export function Hints({ exercise }: { exercise: Exercise }): JSX.Element {
  const { id, hints, solution } = exercise;
  const { hintsUsed = 0 } = exerciseWork(id);
  const [solutionShown, setSolutionShown] = useState(false);

  function toggleSolution(): void {
    saveExercise(id, () => ({ solutionSeen: true }));
    setSolutionShown(!solutionShown);
  }

  return (
    <>
      {hintsUsed === 0 && hints.length > 0 && (
        <p class="muted">The hints go from a nudge to nearly the answer.</p>
      )}
      <div class="stack" aria-live="polite">
        {hints.slice(0, hintsUsed).map((hint, index) => (
          <div class="hint">
            <p class="eyebrow">
              Hint {index + 1} of {hints.length}
            </p>
            <p>
              <Prose text={hint} />
            </p>
          </div>
        ))}
      </div>
      <div class="actions">
        {hints.length > 0 && (
          <button
            type="button"
            class="button"
            aria-disabled={hintsUsed >= hints.length}
            onClick={() => takeHint(exercise)}
          >
            {hintsUsed === 0 ? "Show a hint" : "Show the next hint"}
          </button>
        )}
        {solution && (
          <button
            type="button"
            class="button quiet"
            aria-expanded={solutionShown}
            onClick={toggleSolution}
          >
            {solutionShown ? "Hide the solution" : "Show the solution"}
          </button>
        )}
      </div>
      {solutionShown && (
        <>
          <p class="muted">One right answer among many. Your own is still in the editor.</p>
          <SqlCode sql={solution} />
        </>
      )}
    </>
  );
}
