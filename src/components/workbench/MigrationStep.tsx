import type { JSX } from "preact";
import type { Move } from "../../features/workbench/worker/migration-jobs.ts";
import { SqlCode } from "../ui/SqlCode.tsx";
import { Fold, Notes, Step } from "./parts.tsx";
import { Proof } from "./Proof.tsx";
import { Status } from "./Status.tsx";
import { Downloads } from "./Downloads.tsx";
import { useAnalysis } from "./use-analysis.ts";

export function MigrationStep({ move, isStale }: { move: Move; isStale: boolean }): JSX.Element {
  const planning = useAnalysis("plan", move);
  const plan = planning.value;
  // A proof or a link must never outlast the design that it was made for.
  const key = JSON.stringify([move.dependencies, move.design, isStale]);
  return (
    <Step title="The migration">
      <Status of={planning} doing="Writing the script" />
      {plan && (
        <fieldset class="fields" disabled={isStale || planning.busy}>
          <p>
            The script loads your rows into <code>sheet</code>, makes the new tables with their keys
            and foreign keys, and fills them.
          </p>
          <Notes notes={plan.notes} />
          <Fold summary="The script, without the rows">
            <SqlCode sql={plan.sql} />
          </Fold>
          <div class="stack" key={key}>
            <Proof move={move} columns={plan.columns} />
            <Downloads move={move} />
          </div>
        </fieldset>
      )}
    </Step>
  );
}
