import { readRecord, writeRecord } from "./format.ts";
import { NO_WORK, type Work, merge } from "./record.ts";

export const STORAGE_KEY = "nflab:progress";

export type StorageProblem = "blocked" | "full" | "newer" | "damaged";

export interface Saved {
  work: Work;
  problem?: StorageProblem;
}

type KeyValues = Pick<Storage, "getItem" | "setItem">;

/**
 * The record in a storage that other tabs share. Each change is read, merged and written in one
 * step. What cannot be written is kept here, and goes with the next write that succeeds.
 */
export class ProgressStore {
  readonly #open: () => KeyValues;
  #unsaved?: Work;
  #foundDamage = false;

  /** `open` may throw, as reading `localStorage` does when the browser blocks it. */
  constructor(open: () => KeyValues) {
    this.#open = open;
  }

  read(): Saved {
    const stored = this.#load();
    return this.#unsaved ? this.#save(stored, this.#unsaved) : this.#describe(stored);
  }

  /** `change` is given the latest work, and returns only the fields to replace. */
  update(change: (work: Work) => Partial<Work>): Saved {
    const stored = this.#load();
    const unsaved = this.#unsaved ?? NO_WORK;
    return this.#save(stored, merge(unsaved, change(merge(stored.work, unsaved))));
  }

  #save(stored: Saved, changes: Work): Saved {
    const work = merge(stored.work, changes);
    const problem = stored.problem ?? this.#write(STORAGE_KEY, writeRecord(work));
    this.#unsaved = problem && changes;
    return this.#describe({ work, problem });
  }

  #describe({ work, problem }: Saved): Saved {
    return { work, problem: problem ?? (this.#foundDamage ? "damaged" : undefined) };
  }

  /** A problem here means that the stored record must not be written over. */
  #load(): Saved {
    let text: string | null;
    try {
      text = this.#open().getItem(STORAGE_KEY);
    } catch {
      return { work: NO_WORK, problem: "blocked" };
    }
    if (text === null) return { work: NO_WORK };
    const { state, work } = readRecord(text);
    if (state === "sound") return { work };
    if (state === "newer") return { work, problem: "newer" };
    this.#foundDamage = true;
    const problem =
      this.#write(`${STORAGE_KEY}:damaged:${new Date().toISOString()}`, text) ??
      this.#write(STORAGE_KEY, writeRecord(work));
    return { work, problem };
  }

  #write(key: string, text: string): StorageProblem | undefined {
    try {
      this.#open().setItem(key, text);
      return undefined;
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
}
