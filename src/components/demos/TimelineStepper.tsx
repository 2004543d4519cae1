import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Reply } from "../../features/demos/expectation.ts";
import type { Timeline, TimelineRun, Turn } from "../../features/demos/timeline.ts";
import { engine, startDatabaseSoon } from "../worker-client/engine.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { usePendingAction } from "../ui/use-pending-action.ts";
import { Action, Said, Widget } from "../widgets/Widget.tsx";
import { Lanes } from "./Lanes.tsx";
import { Waiting } from "./Waiting.tsx";
import { Watches } from "./Watches.tsx";
import "./demos.css";
import "./timeline.css";

interface Props {
  timeline: Timeline;
  /** The watches before the first step, as the build found them. */
  start: Reply[];
}

export function TimelineStepper({ timeline, start }: Props): JSX.Element {
  const { title, variants, overlap, rule } = timeline;
  const [chosen, setChosen] = useState("0");
  const id = useId();
  useEffect(startDatabaseSoon, []);

  const following = Number(chosen) + 1;
  const onward = variants[following] && {
    name: variants[following].name,
    go(): void {
      setChosen(`${following}`);
      document.getElementById(`${id}-${following}`)?.focus();
    },
  };
  return (
    <Widget title={title}>
      <p>
        <strong>The rule:</strong> <Prose text={rule.name} />.
      </p>
      <p class="timeline-note">
        <Prose text={overlap} /> The tables show only what is committed.
      </p>
      <Tabs
        id={id}
        label="Variants"
        class="timeline-variants"
        tabs={variants.map(({ name }, at) => ({ key: `${at}`, label: name }))}
        selected={chosen}
        onSelect={setChosen}
      />
      <div role="tabpanel" aria-labelledby={`${id}-${chosen}`} class="stack">
        <Play
          key={chosen}
          onward={onward}
          timeline={timeline}
          start={start}
          steps={variants[Number(chosen)]?.steps ?? []}
        />
      </div>
    </Widget>
  );
}

interface PlayProps extends Props {
  steps: Turn[];
  /** The next variant, since its tab is far up the page by the end of this one. */
  onward?: { name: string; go(): void };
}

function Play({ timeline, start, steps, onward }: PlayProps): JSX.Element {
  const [{ moments, outcome }, setRun] = useState<TimelineRun>({ start, moments: [] });
  const job = usePendingAction();
  const actions = useRef<HTMLDivElement>(null);
  const taken = moments.length;
  const next = steps[taken];

  // Each step pushes the buttons down the page.
  useLayoutEffect(() => {
    if (taken > 0) actions.current?.scrollIntoView({ block: "nearest" });
  }, [taken]);

  async function takeStep(signal: AbortSignal): Promise<void> {
    setRun(await engine.call("timeline", { timeline, steps, taken: taken + 1 }, { signal }));
  }

  return (
    <>
      <Lanes clients={timeline.clients} steps={steps} moments={moments} />
      <div class="widget-status" role="status">
        {job.error && (
          <Said tone="warning" text={`${job.error.message} The earlier steps are kept.`} />
        )}
        {outcome && (
          <Notice tone={outcome.holds ? "ok" : "danger"}>
            <strong>{outcome.holds ? "The rule holds." : "The rule is broken."}</strong>{" "}
            <Prose text={outcome.figures} />
          </Notice>
        )}
      </div>
      <div class="actions demo-actions" ref={actions}>
        <Action primary idle={job.busy || !next} onClick={() => job.start(takeStep)}>
          <Icon name={next ? "play" : "check"} />
          {next ? `Take ${next.client}’s step` : "Finished"}
        </Action>
        <Action
          idle={job.busy || taken === 0}
          onClick={() => setRun({ start, moments: moments.slice(0, -1) })}
        >
          Back
        </Action>
        {outcome && onward && (
          <Action onClick={onward.go}>
            Next: {onward.name} <Icon name="arrow" />
          </Action>
        )}
        {job.busy && <Waiting onHalt={job.halt} />}
      </div>
      <Watches
        watches={timeline.watch}
        now={moments.at(-1)?.watches ?? start}
        before={moments.at(-2)?.watches ?? start}
      />
    </>
  );
}
