import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { RowsEvidence, SqlEvidence } from "../../checker/finding.ts";
import type { ScriptRun } from "../../core/database/script.ts";
import { DataTable, type Mark, revealMark } from "../ui/DataTable.tsx";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { PostgresError } from "../output/PostgresError.tsx";
import { Results } from "../output/Results.tsx";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import type { ExerciseSession } from "../sessions/exercise-session.ts";

const MARKS: Record<RowsEvidence["mark"], Mark> = {
  repeated: { tone: "warning", label: "Repeated:" },
  spurious: { tone: "danger", label: "Spurious:" },
  missing: { tone: "danger", label: "Missing:" },
  conflict: { tone: "danger", label: "In conflict:" },
};

export function MarkedRows({ evidence }: { evidence: RowsEvidence }): JSX.Element {
  const { caption, columns, rows, markedRows, markedColumns, omitted } = evidence;
  const markIf = (row: number, wanted: boolean): Mark | undefined =>
    wanted && markedRows.includes(row) ? MARKS[evidence.mark] : undefined;
  const frame = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => revealMark(frame.current), [evidence]);

  return (
    <div ref={frame}>
      <DataTable
        columns={columns}
        rows={rows}
        rowCount={rows.length + omitted}
        caption={<Prose text={caption} />}
        label={caption.replaceAll("`", "")}
        markRow={(row) => markIf(row, markedColumns.length === 0)}
        markCell={(row, column) => markIf(row, markedColumns.includes(column))}
      />
    </div>
  );
}

interface DemonstrationProps {
  session: ExerciseSession;
  answer: string;
  evidence: SqlEvidence;
}

/** SQL that shows a fault, with a button to watch Postgres run it on the learner's design. */
export function SqlDemonstration({ session, answer, evidence }: DemonstrationProps): JSX.Element {
  const [run, setRun] = useState<ScriptRun>();
  return (
    <div class="demonstration">
      <p class="muted">
        <Prose text={evidence.caption} />
      </p>
      <SqlCode sql={evidence.sql} />
      <div>
        <button
          type="button"
          class="button small"
          aria-disabled={session.busy.value}
          onClick={async () => setRun((await session.runAfter(answer, evidence.sql)) ?? run)}
        >
          <Icon name="play" />
          Try it on your design
        </button>
      </div>
      <div role="status" class="stack">
        {run?.failure && <PostgresError error={run.failure} />}
        {run && !run.failure && <Notice tone="warning">Postgres accepted it.</Notice>}
        {run && <Results results={run.results} />}
      </div>
    </div>
  );
}
