import type { JSX } from "preact";
import { DatabaseStatus } from "../database/DatabaseStatus.tsx";
import { databaseStatus } from "../database/engine.ts";
import { Icon } from "../Icon.tsx";

/** Follows the buttons while a job runs. Halting hands the focus back to the main one. */
export function Waiting({ onHalt }: { onHalt(): void }): JSX.Element {
  function halt({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.closest(".live-actions")?.querySelector<HTMLElement>(".primary")?.focus();
    onHalt();
  }
  return (
    <div class="actions live-waiting">
      <button type="button" class="button" onClick={halt}>
        <Icon name="stop" /> Halt
      </button>
      {databaseStatus.value.state !== "ready" && <DatabaseStatus />}
    </div>
  );
}
