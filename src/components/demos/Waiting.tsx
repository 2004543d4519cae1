import type { JSX } from "preact";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { databaseStatus } from "../worker-client/engine.ts";
import { passFocusOn } from "../ui/focus.ts";
import { Icon } from "../ui/Icon.tsx";

/** Follows the buttons while a job runs. */
export function Waiting({ onHalt }: { onHalt(): void }): JSX.Element {
  return (
    <div class="actions demo-waiting" ref={passFocusOn}>
      <button type="button" class="button" onClick={onHalt}>
        <Icon name="stop" /> Halt
      </button>
      {databaseStatus.value.state !== "ready" && <DatabaseStatus />}
    </div>
  );
}
