import type { JSX } from "preact";
import type { StorageProblem } from "../../features/saved-work/store.ts";
import { exportWork } from "./export-work.ts";
import { Notice } from "../ui/Notice.tsx";
import { saved } from "./saved.ts";
import { url } from "../ui/url.ts";

const KEEP_IT = "Download it before you close this tab.";

const WARNINGS: Record<StorageProblem, string> = {
  blocked: `Your work is not being saved, because this browser blocks storage. ${KEEP_IT}`,
  full: `Your work is not being saved, because this browser's storage is full. ${KEEP_IT}`,
  newer: `Your saved work is from a newer version of this site, and is left as it is. Changes made here are not saved. Reload to get the newer version.`,
  damaged: `Some of your saved work could not be read. A copy of it has been kept, and new work is saved as usual.`,
};

/** Says when work is at risk. The export is in the page already, as the network may be gone too. */
export function StorageNotice(): JSX.Element | null {
  const { problem } = saved.value;
  if (!problem) return null;
  const action = (
    <button type="button" class="button small" onClick={exportWork}>
      Download
    </button>
  );
  return (
    <Notice tone="warning" action={action}>
      {WARNINGS[problem]} {problem === "damaged" && <a href={url("work/")}>Get the copy</a>}
    </Notice>
  );
}
