import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Risk, isReminderDue } from "../../features/saved-work/backup.ts";
import { passFocusOn } from "../ui/focus.ts";
import { Modal } from "../ui/Modal.tsx";
import { Notice } from "../ui/Notice.tsx";
import { exportWork } from "./export-work.ts";
import { ImportWork } from "./ImportWork.tsx";
import { saved } from "./saved.ts";
import { hasWork, noteReminded, remindedAt, risk } from "./storage-risk.ts";
import "./backup.css";

export const RISKS: Record<Risk, string> = {
  frame:
    "This page is inside another site, so your browser may delete your work when you close it.",
  week: "This browser may delete your work if you do not visit this site for 7 days.",
};

export function backUp(): void {
  exportWork();
  noteReminded();
}

/** Warns of a deletion that no write reveals, while there is still time to take a backup. */
export function BackupNotice(): JSX.Element | null {
  const { work, problem } = saved.value;
  // StorageNotice is then showing, with its own download.
  if (problem) return null;
  if (!risk.value || !isReminderDue(work, remindedAt.value, Date.now())) return null;
  return (
    <div class="backup-notice" ref={passFocusOn}>
      <Notice
        tone="warning"
        action={
          <div class="actions">
            <button type="button" class="button small" onClick={backUp}>
              Download a backup
            </button>
            <button type="button" class="button small quiet" onClick={noteReminded}>
              Later
            </button>
          </div>
        }
      >
        {RISKS[risk.value]}
      </Notice>
    </div>
  );
}

/** Stays at hand where work may be deleted. A frame has its own storage, and no link to `work/`. */
export function BackupButtons(): JSX.Element | null {
  const [isRestoring, setRestoring] = useState(false);
  if (!risk.value) return null;
  return (
    <div class="backup-buttons">
      {hasWork.value && (
        <button type="button" class="button quiet small" onClick={backUp}>
          Back up
        </button>
      )}
      <button type="button" class="button quiet small" onClick={() => setRestoring(true)}>
        Restore
      </button>
      {isRestoring && (
        <Modal title="Restore from a backup" onClose={() => setRestoring(false)}>
          <ImportWork titleOf={(id) => id.replaceAll("-", " ")} />
        </Modal>
      )}
    </div>
  );
}
