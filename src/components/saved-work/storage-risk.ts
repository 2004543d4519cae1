import { computed, effect, signal } from "@preact/signals";
import { DAY_MS, type Risk, lastWorked, riskIn } from "../../features/saved-work/backup.ts";
import { saved } from "./saved.ts";

// These describe one browser, so they are apart from the record, which moves between browsers.
const REMINDED_KEY = "nflab:backup-reminded";
const ASKED_KEY = "nflab:persistence-asked";

/** Why this browser may delete the saved work, once that is known. */
export const risk = signal<Risk | undefined>(undefined);

/** When the learner last took a backup, or put it off. */
export const remindedAt = signal<number | undefined>(undefined);

export const hasWork = computed(() => lastWorked(saved.value.work) !== undefined);

export function noteReminded(): void {
  remindedAt.value = Date.now();
  writeNow(REMINDED_KEY);
}

function readTime(key: string): number | undefined {
  try {
    return Number(localStorage.getItem(key)) || undefined;
  } catch {
    return undefined;
  }
}

function writeNow(key: string): void {
  try {
    localStorage.setItem(key, `${Date.now()}`);
  } catch {
    // StorageNotice tells of storage that is blocked or full.
  }
}

function isFramed(): boolean {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

/** Plain HTTP has no storage manager, and a sandboxed frame's refuses to answer. */
async function assess(answer: Promise<boolean> | undefined): Promise<void> {
  const isPersistent = (await answer?.catch(() => false)) ?? false;
  risk.value = riskIn({ userAgent: navigator.userAgent, isFramed: isFramed(), isPersistent });
}

/** Firefox puts the question to the learner, so it waits for work, and comes once a day at most. */
function askToPersist(): void {
  if (Date.now() - (readTime(ASKED_KEY) ?? 0) < DAY_MS) return;
  writeNow(ASKED_KEY);
  void assess(navigator.storage?.persist?.());
}

if (!import.meta.env.SSR) {
  remindedAt.value = readTime(REMINDED_KEY);
  void assess(navigator.storage?.persisted?.()).then(() =>
    effect(() => (hasWork.value ? askToPersist() : undefined)),
  );
}
