import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Demo, DemoRun } from "../../features/demos/demo.ts";
import type { Reply } from "../../features/demos/expectation.ts";
import { engine, startDatabaseSoon } from "../worker-client/engine.ts";
import { Badge } from "../ui/Glyph.tsx";
import { Icon } from "../ui/Icon.tsx";
import { Prose } from "../ui/Prose.tsx";
import { usePendingAction } from "../ui/use-pending-action.ts";
import { Action, Said, Widget } from "../widgets/Widget.tsx";
import { EditableSql } from "./EditableSql.tsx";
import { Replies } from "./Replies.tsx";
import { Waiting } from "./Waiting.tsx";
import { Watches } from "./Watches.tsx";
import "./demos.css";

interface Props {
  demo: Demo;
  /** The watches before the first step, as the build found them. */
  start: Reply[];
}

export function DemoStepper(props: Props): JSX.Element {
  useEffect(startDatabaseSoon, []);
  return (
    <Widget title={props.demo.title}>
      <Steps {...props} />
    </Widget>
  );
}

function Steps({ demo: { setup, watch, steps }, start }: Props): JSX.Element {
  const written = steps.map(({ sql }) => sql);
  const [at, setAt] = useState(0);
  const [drafts, setDrafts] = useState(written);
  const [played, setPlayed] = useState<DemoRun & { scripts: string[] }>();
  const job = usePendingAction();

  const scripts = drafts.slice(0, at + 1);
  const matches = (other: string[]): boolean => scripts.every((sql, step) => sql === other[step]);
  const frame = played && matches(played.scripts) ? played.frames[at] : undefined;
  const previous = played?.frames[at - 1];
  const before = previous?.watches ?? played?.start ?? start;
  const { transaction = "idle" } = frame ?? previous ?? {};
  const isLast = at === steps.length - 1;
  const then = matches(written) ? steps[at]?.then : undefined;

  const execute = (): void =>
    job.start(async (signal) => {
      const run = await engine.call("demo", { setup, watch, scripts }, { signal });
      setPlayed({ ...run, scripts });
    });
  function go(step: number): void {
    job.forget();
    setAt(step);
  }

  return (
    <>
      <p aria-live="polite">
        <span class="demo-count">
          Step {at + 1} of {steps.length}
        </span>{" "}
        <Prose text={steps[at]?.say ?? ""} />
      </p>
      <EditableSql
        key={at}
        label={`Statements of step ${at + 1}`}
        sql={drafts[at] ?? ""}
        written={written[at] ?? ""}
        onEdit={(sql) => setDrafts(drafts.with(at, sql))}
        onSubmit={execute}
      />
      <div class="actions demo-actions">
        <Action
          primary
          idle={job.busy || (frame && isLast)}
          onClick={frame ? () => go(at + 1) : execute}
        >
          <Icon name={frame ? (isLast ? "check" : "arrow") : "play"} />
          {frame ? (isLast ? "Finished" : "Next step") : "Execute"}
        </Action>
        <Action idle={job.busy || at === 0} onClick={() => go(at - 1)}>
          Back
        </Action>
        {job.busy && <Waiting onHalt={job.halt} />}
        {transaction === "open" && <Badge tone="neutral" label="In a transaction" />}
        {transaction === "failed" && <Badge tone="warning" label="In a failed transaction" />}
      </div>
      <div class="widget-status" role="status">
        {job.error && (
          <Said tone="warning" text={`${job.error.message} The earlier steps are kept.`} />
        )}
        {frame && <Replies {...frame} />}
        {frame && then && (
          <p class="demo-then">
            <Prose text={then} />
          </p>
        )}
        {frame && !matches(written) && (
          <p class="muted">This follows from your edit, so the lesson’s remarks are left out.</p>
        )}
      </div>
      <Watches watches={watch} now={frame?.watches ?? before} before={frame && before} />
    </>
  );
}
