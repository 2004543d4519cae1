import type { JSX } from "preact";
import type { Proof as Outcome } from "../../features/workbench/migrate/prove.ts";
import type { Move } from "../../features/workbench/worker/migration-jobs.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { engine } from "../worker-client/engine.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Notice } from "../ui/Notice.tsx";
import { numeral, plural } from "../../core/prose/words.ts";
import { usePendingAction } from "../ui/use-pending-action.ts";
import { ask } from "./workers.ts";

/** Loading the largest table that the workbench accepts takes minutes on a slow machine. */
const MIGRATE_MS = 600_000;

/** Runs the migration in Postgres, and says whether the tables join back to the user's rows. */
export function Proof({ move, columns }: { move: Move; columns: string[] }): JSX.Element {
  const { busy, value: proof, error, start, forget } = usePendingAction<Outcome>();

  async function prove(signal: AbortSignal): Promise<Outcome> {
    const migration = await ask("write", { move, format: "json" }, { signal });
    const outcome = await engine.call("migrate", { migration }, { signal, timeMs: MIGRATE_MS });
    if ("refusal" in outcome) throw new Error(`Postgres refused the script: ${outcome.refusal}.`);
    return outcome;
  }

  return (
    <>
      <div class="actions">
        <button
          type="button"
          class={busy ? "button" : "button primary"}
          onClick={() => (busy ? forget() : start(prove))}
        >
          {busy ? "Stop" : "Prove it in Postgres"}
        </button>
        {busy && <progress aria-label="Proving" />}
        {busy && <DatabaseStatus />}
      </div>
      <ErrorMessage error={error} />
      <div role="status">
        {proof && (
          <Notice tone={proof.exact ? "ok" : "danger"}>
            {proof.exact
              ? `Nothing is lost. Joined together, the tables give back exactly your ${plural(proof.distinctRows, "distinct row")}.`
              : `Joined together, the tables do not give back your ${plural(proof.distinctRows, "distinct row")}.`}
          </Notice>
        )}
      </div>
      {proof && (
        <>
          <DataTable
            caption="The new tables"
            columns={["Table", "Rows"]}
            rows={proof.tables.map(({ name, rows }) => [name, numeral(rows)])}
          />
          {proof.invented.length > 0 && (
            <DataTable
              caption="The first rows that the join invents"
              columns={columns}
              rows={proof.invented}
            />
          )}
          {proof.missing.length > 0 && (
            <DataTable
              caption="The first rows that the join loses"
              columns={columns}
              rows={proof.missing}
            />
          )}
        </>
      )}
    </>
  );
}
