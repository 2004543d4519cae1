import type { PlaygroundWork } from "../../features/saved-work/record.ts";
import { refreshSaved, save, saved } from "../saved-work/saved.ts";

/** A script may have thousands of statements, and each save rewrites the whole record. */
const SAVE_DELAY_MS = 50;

/** The saved statements that rebuild the playground, which every tab shares. */
export class PlaygroundLog {
  #pending: string[] = [];
  #timer?: number;
  #seen?: string;

  /** Returns the statements, and takes note that this tab has seen them. */
  read(): string[] {
    const log = latest();
    this.#seen = stamp(log);
    return log?.statements ?? [];
  }

  changedElsewhere(): boolean {
    return stamp(latest()) !== this.#seen;
  }

  add(sql: string): void {
    this.#pending.push(sql);
    this.#timer ??= window.setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  flush(): void {
    const pending = this.#pending;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#pending = [];
    if (pending.length > 0) this.replace([...this.read(), ...pending]);
  }

  replace(statements: string[]): void {
    const log = { statements, at: new Date().toISOString() };
    save(() => ({ playground: { log } }));
    this.#seen = stamp(log);
  }
}

function latest(): PlaygroundWork["log"] {
  refreshSaved();
  return saved.peek().work.playground.log;
}

function stamp(log: PlaygroundWork["log"]): string {
  return `${log?.statements.length} ${log?.at}`;
}
