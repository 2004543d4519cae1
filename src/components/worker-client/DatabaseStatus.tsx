import type { JSX } from "preact";
import { passFocusOn } from "../ui/focus.ts";
import { useHydrated } from "../ui/use-hydrated.ts";
import { databaseStatus, downloaded, startDatabase } from "./engine.ts";
import "./database-status.css";

const LABELS = {
  idle: "Postgres starts when needed",
  downloading: "Downloading Postgres",
  starting: "Starting Postgres",
  ready: "Postgres is ready",
  failed: "Postgres did not start.",
};

/** Says how far Postgres has got, and offers a retry when it fails. */
export function DatabaseStatus(): JSX.Element {
  const status = useHydrated() ? databaseStatus.value : ({ state: "idle" } as const);
  return (
    <div class="database-status" data-state={status.state}>
      <span role="status">
        {LABELS[status.state]}
        {status.state === "failed" && ` ${status.message}`}
      </span>
      {status.state === "downloading" && (
        <progress max={100} value={downloaded.value} aria-label="Download" />
      )}
      {status.state === "failed" && (
        <button type="button" class="button small" ref={passFocusOn} onClick={startDatabase}>
          Retry
        </button>
      )}
    </div>
  );
}
