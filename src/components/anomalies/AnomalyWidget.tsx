import type { JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { Challenge, Edit, Sheet } from "../../features/anomalies/sheet.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { databaseStatus, startDatabaseSoon } from "../worker-client/engine.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { EditOutcome } from "./EditOutcome.tsx";
import { COPY } from "./copy.ts";
import { SheetGrid } from "./SheetGrid.tsx";
import { useSheet } from "./use-sheet.ts";
import "./anomaly-widget.css";

interface Props {
  exercise: Exercise;
  initial: Sheet;
}

/** Predict, try, see the damage: the ugly table, live. */
export function AnomalyWidget({ exercise, initial }: Props): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const challenge = initial.challenges[chosen];
  const live = useHydrated();
  useEffect(startDatabaseSoon, []);
  // A lesson may show one table several times, with an anomaly each.
  const only = initial.challenges.length === 1 ? `: ${challenge?.kind} anomaly` : "";
  return (
    <section class="anomaly-widget" aria-label={`Break ${initial.table}${only}`}>
      <header>
        <code>{initial.table}</code>
        {initial.challenges.length > 1 && (
          <div class="anomaly-widget-kinds" role="group" aria-label="Ways to break it">
            {initial.challenges.map(({ kind }, at) => (
              <button
                type="button"
                disabled={!live}
                aria-pressed={at === chosen}
                onClick={() => setChosen(at)}
              >
                {COPY[kind].tab}
              </button>
            ))}
          </div>
        )}
      </header>
      {challenge && (
        <Attempt key={chosen} exercise={exercise} initial={initial} challenge={challenge} />
      )}
    </section>
  );
}

function Attempt({ exercise, initial, challenge }: Props & { challenge: Challenge }): JSX.Element {
  const { sheet, edits, busy, error, show } = useSheet(exercise, initial);
  const [prediction, setPrediction] = useState<number>();
  const [draft, setDraft] = useState(
    challenge.edit.kind === "insert" ? challenge.edit.cells : undefined,
  );
  const group = useId();
  const live = useHydrated();
  const copy = COPY[challenge.kind];
  const edit = (next: Edit): void => (busy ? undefined : show([...edits, next]));
  const isDone = !draft && edits.includes(challenge.edit);

  return (
    <>
      <fieldset class="anomaly-widget-predict" disabled={!live}>
        <legend>
          <Prose text={challenge.story} /> <strong>{copy.question}</strong>
        </legend>
        {copy.predictions.map(({ text }, at) => (
          <label>
            <input
              type="radio"
              name={group}
              checked={prediction === at}
              onChange={() => setPrediction(at)}
            />
            {text}
          </label>
        ))}
      </fieldset>
      <div class="actions anomaly-widget-actions">
        <button
          type="button"
          class="button primary"
          aria-disabled={!live || busy || isDone}
          onClick={() => isDone || edit(draft ? { kind: "insert", cells: draft } : challenge.edit)}
        >
          {copy.action}
        </button>
        <button
          type="button"
          class="button"
          aria-disabled={edits.length === 0}
          onClick={() => show(edits.slice(0, -1))}
        >
          <Icon name="undo" /> Undo
        </button>
        {busy && databaseStatus.value.state !== "ready" ? (
          <DatabaseStatus />
        ) : (
          <span>{copy.freehand}</span>
        )}
      </div>
      <SheetGrid
        sheet={sheet}
        challenge={challenge}
        pointing={edits.length === 0}
        draft={draft}
        onDraft={setDraft}
        onEdit={edit}
      />
      <div class="anomaly-widget-outcome" aria-live="polite">
        {error && <Notice tone="warning">{error} Try again.</Notice>}
        <EditOutcome sheet={sheet} kind={challenge.kind} prediction={prediction} />
      </div>
    </>
  );
}
