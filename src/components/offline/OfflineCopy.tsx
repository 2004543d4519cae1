import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { SITE_FILE, type SiteFacts } from "../../features/offline/protocol.ts";
import { Glyph } from "../ui/Glyph.tsx";
import { Notice } from "../ui/Notice.tsx";
import { url } from "../ui/url.ts";
import { useHydrated } from "../ui/use-hydrated.ts";
import { copyState, failure, percent, removeCopy, saveCopy, watchCopy } from "./saved-copy.ts";
import "./offline-copy.css";

const STATES = {
  unknown: "Looking for a saved copy…",
  absent: "Not saved on this device.",
  saving: "Saving the course…",
  saved: "Saved. The course now works offline.",
  updating: "Saved. A newer version is on its way…",
};

const OBSTACLES = {
  insecure:
    "This copy of the course cannot be saved, because it is served over plain HTTP. Browsers save a site only from HTTPS or localhost. Everything else works while you are connected.",
  unsupported:
    "This browser will not save sites for offline use. A private window or blocked storage is the usual cause. Everything else works while you are connected.",
};

const FAILURES = {
  download: "The download did not finish. Check your connection and try again. What came is kept.",
  stale:
    "The server sent a file from another version of the course. It may be in the middle of an update. Try again in a few minutes.",
  storage: "There is not enough room on this device. Free some space and try again.",
  refused: "The browser refused to save the course. Allow this site to store data and try again.",
};

function useMegabytes(): number | undefined {
  const [megabytes, setMegabytes] = useState<number>();
  useEffect(() => {
    fetch(url(SITE_FILE))
      .then((response) => response.json() as Promise<SiteFacts>)
      .then(({ bytes }) => setMegabytes(Math.ceil(bytes / 1e6)))
      // Saving does not need the size.
      .catch(() => undefined);
  }, []);
  return megabytes;
}

/** Saves the course on this device, says how that stands, and removes it again. */
export function OfflineCopy(): JSX.Element {
  useEffect(watchCopy, []);
  const megabytes = useMegabytes();
  const state = useHydrated() ? copyState.value : "unknown";
  if (state === "insecure" || state === "unsupported") {
    return <Notice tone="warning">{OBSTACLES[state]}</Notice>;
  }
  const isSaved = state === "saved" || state === "updating";
  const isIdle = state === "saved" || state === "absent";
  return (
    <div class="offline-copy">
      <div>
        <p role="status">
          {isSaved && <Glyph tone="ok" />}
          {STATES[state]}
        </p>
        <p class="size">{megabytes && `The download is about ${megabytes} MB.`}</p>
      </div>
      <button
        type="button"
        class={isSaved ? "button" : "button primary"}
        aria-disabled={!isIdle}
        onClick={() => isIdle && (isSaved ? removeCopy() : saveCopy())}
      >
        {isSaved ? "Remove the saved copy" : "Save for offline"}
      </button>
      {(state === "saving" || state === "updating") && (
        <progress max={100} value={percent.value} aria-label="Saving" />
      )}
      {state === "absent" && failure.value && (
        <div role="alert">
          <Notice tone="warning">{FAILURES[failure.value]}</Notice>
        </div>
      )}
    </div>
  );
}
