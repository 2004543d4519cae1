import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { GoalStatus, Verdict } from "../../checker/finding.ts";
import { Glyph, type Tone } from "../ui/Glyph.tsx";
import { plural } from "../../core/prose/words.ts";
import { Prose } from "../ui/Prose.tsx";
import type { Checked, ExerciseSession } from "../sessions/exercise-session.ts";
import { FindingCard } from "./FindingCard.tsx";
import "./feedback.css";

interface FeedbackProps {
  session: ExerciseSession;
  /** Where a pass leads. */
  onward: ComponentChildren;
}

const GOAL_MARKS: Record<GoalStatus["state"], { tone: Tone; label: string }> = {
  met: { tone: "ok", label: "Met:" },
  unmet: { tone: "danger", label: "Not met:" },
  unknown: { tone: "neutral", label: "Not judged yet:" },
};

const designParts = signal<typeof import("./design-parts.ts") | "failed" | undefined>(undefined);

/** The verdict of the last Check. */
export function Feedback({ session, onward }: FeedbackProps): JSX.Element {
  const checked = session.checked.value;
  const busy = session.busy.value;
  const needsParts = session.exercise.design !== undefined && (busy || checked !== undefined);
  useEffect(() => {
    if (!needsParts) return;
    import("./design-parts.ts").then(
      (loaded) => (designParts.value = loaded),
      () => (designParts.value = "failed"),
    );
  }, [needsParts]);
  return (
    <>
      <div role="status">
        {checked && <Banner verdict={checked.verdict} onward={onward} />}
        {!checked && busy && <p class="panel-intro">Checking…</p>}
      </div>
      {checked && <Details session={session} checked={checked} />}
      {!checked && !busy && (
        <p class="panel-intro">
          Press <strong>Run</strong> to try your SQL, and <strong>Check</strong> to have it judged.
          What counts is the database that it builds, not how it is written.
        </p>
      )}
    </>
  );
}

function Banner({ verdict, onward }: { verdict: Verdict; onward: ComponentChildren }): JSX.Element {
  const { passed, findings, goals } = verdict;
  const met = goals.filter(({ state }) => state === "met").length;
  const faults = findings.filter(({ severity }) => severity === "error").length;
  const tone = passed ? "ok" : "danger";
  return (
    <div class="verdict" data-verdict={passed ? "passed" : "failed"} data-tone={tone}>
      <Glyph tone={tone} />
      <p>
        <strong>{passed ? "Passed." : "Not there yet."}</strong>{" "}
        {passed ? "Every goal is met." : `${plural(faults, "thing")} to fix.`}
        {!passed && met > 0 && ` ${met} of ${goals.length} goals are met.`}
      </p>
      {passed && onward}
    </div>
  );
}

function Details({
  session,
  checked,
}: {
  session: ExerciseSession;
  checked: Checked;
}): JSX.Element {
  const { sql, verdict } = checked;
  const cards = (severity: string): JSX.Element[] =>
    verdict.findings
      .filter((finding) => finding.severity === severity)
      .map((finding) => <FindingCard session={session} sql={sql} finding={finding} />);
  const advice = cards("advice");
  // An answer that hung or crashed Postgres would only do so again.
  const canReplay = session.exercise.design && verdict.goals.some(({ state }) => state === "met");
  const parts = designParts.value === "failed" ? undefined : designParts.value;
  return (
    <>
      {sql !== session.draft.value && (
        <p class="muted">You have edited your answer since. Check again to have it judged.</p>
      )}
      {cards("error")}
      {verdict.goals.length > 0 && (
        <ul class="goals" aria-label="Goals">
          {verdict.goals.map(({ label, state }) => (
            <li data-state={state}>
              <Glyph {...GOAL_MARKS[state]} />
              <span>
                <Prose text={label} />
              </span>
            </li>
          ))}
        </ul>
      )}
      {canReplay && parts && (
        <parts.Replay exercise={session.exercise} sql={sql} passed={verdict.passed} />
      )}
      {advice.length > 0 && (
        <details class="advice">
          <summary>{plural(advice.length, "piece")} of advice, which you may ignore</summary>
          <div class="stack">{advice}</div>
        </details>
      )}
      {verdict.reading && parts && (
        <parts.Reading session={session} sql={sql} reading={verdict.reading} />
      )}
      {verdict.reading && designParts.value === "failed" && (
        <p class="muted">Part of the feedback did not load. Reload the page to see all of it.</p>
      )}
    </>
  );
}
