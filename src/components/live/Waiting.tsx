import type { JSX } from "preact";
import { DatabaseStatus } from "../database/DatabaseStatus.tsx";
import { databaseStatus } from "../database/engine.ts";
import { passFocusOn } from "../focus.ts";
import { Icon } from "../Icon.tsx";

/** Follows the buttons while a job runs. */
export function Waiting({ onHalt }: { onHalt(): void }): JSX.Element {
  return (
    <div class="actions live-waiting" ref={passFocusOn}>
      <button type="button" class="button" onClick={onHalt}>
        <Icon name="stop" /> Halt
      </button>
      {databaseStatus.value.state !== "ready" && <DatabaseStatus />}
    </div>
  );
}
