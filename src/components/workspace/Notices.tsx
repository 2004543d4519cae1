import type { ComponentChildren, JSX } from "preact";
import { passFocusOn } from "../ui/focus.ts";
import { Notice } from "../ui/Notice.tsx";
import { LateBackup } from "./LateBackup.tsx";
import type { Session } from "../sessions/session.ts";
import { StorageNotice } from "../saved-work/StorageNotice.tsx";

/** What the learner should know before typing on. */
export function Notices(props: { session: Session; children?: ComponentChildren }): JSX.Element {
  const undoable = props.session.undoable.value;
  const undo = undoable && (
    <button type="button" class="button small" ref={passFocusOn} onClick={undoable.undo}>
      Undo
    </button>
  );
  return (
    <div class="editor-pane-notices" role="status">
      <StorageNotice />
      <LateBackup part="BackupNotice" />
      {props.children}
      {undoable && (
        <Notice tone="neutral" action={undo}>
          {undoable.message}
        </Notice>
      )}
    </div>
  );
}
