import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import {
  type Lab,
  type LabFailure,
  REFRESH_INTERVALS,
  REPEATS,
  SIZES,
} from "../../features/lab/lab.ts";
import { USUAL_INTERVAL, USUAL_SIZE } from "../../features/lab/lab.ts";
import { numeral } from "../../core/prose/words.ts";
import { Select } from "../ui/Field.tsx";
import { startDatabaseSoon } from "../worker-client/engine.ts";
import { passFocusOn } from "../ui/focus.ts";
import { Icon } from "../ui/Icon.tsx";
import { PostgresError } from "../output/PostgresError.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Action, Said, Widget } from "../widgets/Widget.tsx";
import { Agreements } from "./Agreements.tsx";
import { DesignEditor, PART_NAMES } from "./DesignEditor.tsx";
import { CANNOT_SHOW, entriesOf, sayInterval } from "./figures.ts";
import { Measurements } from "./Measurements.tsx";
import { useMeasuring } from "./use-measuring.ts";
import "../demos/demos.css";
import "./lab.css";

export function LabWidget({ lab }: { lab: Lab }): JSX.Element {
  useEffect(startDatabaseSoon, []);
  return (
    <Widget title={`Lab: ${lab.title}`}>
      <Experiment lab={lab} />
    </Widget>
  );
}

function Experiment({ lab }: { lab: Lab }): JSX.Element {
  const [designs, setDesigns] = useState(lab.designs);
  const [rows, setRows] = useState(USUAL_SIZE);
  const [interval, chooseInterval] = useState(USUAL_INTERVAL);
  const { progress, failure, trouble, measurements, start, halt } = useMeasuring();

  const input = { generate: lab.generate, designs, rows, interval, repeats: REPEATS };
  const latest = measurements.at(-1);
  const isCurrent = JSON.stringify(latest?.input) === JSON.stringify(input);
  const measure = (): void => start(input);

  return (
    <>
      <dl class="lab-work">
        <dt>Read</dt>
        <dd>
          <Prose text={lab.read} />
        </dd>
        <dt>Write</dt>
        <dd>
          <Prose text={lab.write} />
        </dd>
      </dl>
      <DesignEditor lab={lab} designs={designs} onEdit={setDesigns} onSubmit={measure} />
      <div class="lab-controls">
        <Select
          label="Size"
          options={SIZES.map((size) => [`${size}`, `${numeral(size)} ${lab.unit}`])}
          value={`${rows}`}
          onInput={(size) => setRows(Number(size))}
        />
        {designs.some(({ sql }) => sql.refresh) && (
          <Select
            label="Refresh after"
            options={REFRESH_INTERVALS.map((writes) => [`${writes}`, sayInterval(writes)])}
            value={`${interval}`}
            onInput={(writes) => chooseInterval(Number(writes))}
          />
        )}
        <div class="actions demo-actions">
          <Action primary idle={Boolean(progress)} onClick={measure}>
            <Icon name="play" /> {latest ? "Measure again" : "Measure"}
          </Action>
          {progress && (
            <button type="button" class="button" ref={passFocusOn} onClick={halt}>
              <Icon name="stop" />
              Stop measuring
            </button>
          )}
        </div>
      </div>
      {progress && (
        <div class="lab-progress">
          <progress value={progress.done} aria-label="Measuring" />
          <p class="muted">{progress.doing}</p>
        </div>
      )}
      <div class="widget-status" role="status">
        {progress && (
          <p class="muted">The rest of the page waits for Postgres until this is done.</p>
        )}
        {trouble && <Said tone="warning" text={`${trouble} Your edits and figures are kept.`} />}
        {failure && <Failure lab={lab} {...failure} />}
        {latest && !progress && (
          <p class="muted">
            Measured on {numeral(latest.input.rows)} {lab.unit}.
            {!isCurrent && " You have changed something since, so measure again to see its effect."}
          </p>
        )}
      </div>
      <div class="widget-status" role="status">
        {latest && <Agreements entries={entriesOf(latest)} />}
      </div>
      {latest && <Measurements lab={lab} latest={latest} measurements={measurements} />}
      <details class="lab-more">
        <summary>What this lab cannot show</summary>
        <ul>
          {CANNOT_SHOW.map((line) => (
            <li>{line}</li>
          ))}
        </ul>
      </details>
    </>
  );
}

function Failure({ lab, design, part, error, hint }: LabFailure & { lab: Lab }): JSX.Element {
  const place = `“${lab.designs[design]?.name}”, under ${PART_NAMES[part]}`;
  return (
    <>
      <Said
        tone="danger"
        text={`There is an error in ${place}. Your edits and figures are kept.`}
      />
      <PostgresError error={error} />
      {hint && (
        <p>
          <Prose text={`${hint.cause} ${hint.fix}`} />
        </p>
      )}
    </>
  );
}
