import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LIMITS } from "../../core/database/limits.ts";
import { lineAndColumn } from "../../core/database/statements.ts";
import { Interruption } from "../../worker/engine.ts";
import type { RunReport } from "../../worker/report.ts";
import { SqlHelp } from "../feedback/SqlHelp.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Results } from "../output/Results.tsx";
import { plural } from "../../core/prose/words.ts";
import { type Session, placeOf } from "../sessions/session.ts";

/** How the last run ended, and then what each statement did. */
export function RunOutcome({ session, intro }: { session: Session; intro: string }): JSX.Element {
  const status = useRef<HTMLDivElement>(null);
  const outcome = session.outcome.value;
  const report = outcome && "report" in outcome ? outcome.report : undefined;

  // A script's last query is usually the one that it was run for.
  useLayoutEffect(() => {
    const panel = status.current?.parentElement;
    const last = [...(panel?.querySelectorAll<HTMLElement>("li:has(table)") ?? [])].at(-1);
    if (!panel || !last || report?.failure) return;
    if (last.offsetTop > panel.clientHeight / 2) panel.scrollTop = last.offsetTop - 12;
  }, [report]);

  return (
    <>
      <div role="status" ref={status} class="stack">
        {!outcome && session.busy.value && (
          <p class="panel-intro">Running, for at most {LIMITS.timeMs / 1000} seconds…</p>
        )}
        {outcome && "error" in outcome && (
          <Notice tone="warning">{describeError(outcome.sql, outcome.error)}</Notice>
        )}
        {report?.failure && (
          <p class="visually-hidden">
            Error. {report.hint?.cause.replaceAll("`", "") ?? report.failure.message}
          </p>
        )}
        {report && !report.failure && <p class="run-summary">{summarize(report)}</p>}
      </div>
      {!outcome && !session.busy.value && <p class="panel-intro">{intro}</p>}
      {outcome && report?.failure && (
        <>
          <SqlHelp
            session={session}
            sql={outcome.sql}
            error={report.failure}
            place={placeOf(report.failure, report.hint)}
            hint={report.hint}
          />
          {report.succeeded > 0 && <p class="run-summary">{summarize(report)}</p>}
        </>
      )}
      {report?.skipLine && (
        <p class="muted">
          <Prose text={report.skipLine} />
        </p>
      )}
      {report && <Results results={report.results} />}
    </>
  );
}

/** Announces a run that leaves the results closed. */
export function RunAnnouncement({ session }: { session: Session }): JSX.Element {
  const outcome = session.outcome.value;
  return (
    <p role="status" class="visually-hidden">
      {outcome && "report" in outcome && summarize(outcome.report)}
    </p>
  );
}

function summarize({ succeeded, results, failure, skipped }: RunReport): string {
  if (succeeded === 0 && skipped.length > 0) return "No statement ran.";
  if (succeeded === 0) return "There is nothing to run: the editor holds no statement.";
  const shown = succeeded > results.length ? ` The last ${results.length} are shown.` : "";
  return `${plural(succeeded, "statement")} ran${failure ? " before the error" : ""}.${shown}`;
}

function describeError(sql: string, error: Error): string {
  if (!(error instanceof Interruption)) return `This exercise cannot be used. ${error.message}`;
  if (error.reason === "no-start") return "Nothing was run, because Postgres is not available.";
  const line = error.statement && lineAndColumn(sql, error.statement.start).line;
  return `${line ? `The statement on line ${line}` : "The script"} did not finish. ${error.message}`;
}
