import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Replay as Comparisons } from "../../features/anomalies/replay.ts";
import type { Outcome } from "../../features/anomalies/stage.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { engine } from "../worker-client/engine.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Glyph } from "../ui/Glyph.tsx";
import { Prose } from "../ui/Prose.tsx";
import { COPY } from "./copy.ts";
import { Exchanges } from "./Exchanges.tsx";
import "./replay.css";

interface Props {
  exercise: Exercise;
  /** The answer that was checked. */
  sql: string;
  passed: boolean;
}

/** The ugly table's anomalies, played again on the learner's design, side by side. */
export function Replay({ exercise, sql, passed }: Props): JSX.Element | null {
  const [replay, setReplay] = useState<Comparisons | Error>();
  useEffect(() => {
    const left = new AbortController();
    const show = (next?: Comparisons | Error): void => {
      if (!left.signal.aborted) setReplay(next);
    };
    setReplay(undefined);
    engine.call("replay", { exercise, sql }).then(show, show);
    return () => left.abort();
  }, [exercise, sql]);

  if (!replay) return null;
  if (replay instanceof Error)
    return <p class="replay">The anomalies could not be replayed. {replay.message}</p>;
  const { comparisons, uglyTable } = replay;
  const held = comparisons.filter(({ design }) => design.holds).length;
  // A design can fail for a reason that these three do not touch, and praise would then mislead.
  if (!passed && held === comparisons.length) return null;
  return (
    <section class="replay" aria-label="The anomalies, replayed">
      <h3>
        The anomalies, replayed: your design holds against {held} of {comparisons.length}
      </h3>
      {passed && held < comparisons.length && (
        <p class="muted">
          {exercise.design?.target} asks no more than you have done. What still breaks is the work
          of a higher normal form.
        </p>
      )}
      {comparisons.map(({ kind, story, ugly, design }) => (
        <div class="replay-scenario" role="group" aria-label={COPY[kind].name}>
          <p>
            <strong>{COPY[kind].tab}.</strong> <Prose text={story} />
          </p>
          <Side name={uglyTable} outcome={ugly} />
          <Side name="Your design" outcome={design} />
        </div>
      ))}
    </section>
  );
}

function Side({ name, outcome }: { name: string; outcome: Outcome }): JSX.Element {
  const tone = outcome.holds ? "ok" : "danger";
  return (
    <div class="replay-side" role="group" aria-label={name}>
      <div class="replay-summary" data-tone={tone}>
        <span>{name}</span>
        <b>
          <Glyph tone={tone} /> {outcome.holds ? "Holds" : "Breaks"}
        </b>
        <p>
          <Prose text={outcome.summary} />
        </p>
      </div>
      {outcome.rows.map(({ caption, columns, rows, omitted, markedRows, markedColumns, mark }) => (
        <DataTable
          columns={columns}
          rows={rows}
          rowCount={rows.length + omitted}
          label={caption}
          markCell={(row, column) =>
            markedRows.includes(row) && markedColumns.includes(column)
              ? { tone: "danger", label: mark === "missing" ? "lost" : "disagrees" }
              : undefined
          }
        />
      ))}
      {outcome.exchanges.length > 0 && <Exchanges exchanges={outcome.exchanges} />}
    </div>
  );
}
