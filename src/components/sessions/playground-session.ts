import { computed, signal } from "@preact/signals";
import type { TransactionState } from "../../core/database/connection.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { Interruption } from "../../worker/engine.ts";
import type { Rebuilt } from "../../worker/playground.ts";
import type { Progress } from "../../worker/context.ts";
import type { RunReport } from "../../worker/report.ts";
import { savedSql } from "../../features/saved-work/record.ts";
import type { Review } from "../../features/review/review.ts";
import { engine } from "../worker-client/engine.ts";
import { code, plural } from "../../core/prose/words.ts";
import { save, saved } from "../saved-work/saved.ts";
import type { Dump } from "../../core/dump/dump.ts";
import type { SqlFile } from "../../features/sql-files/file.ts";
import { PlaygroundFile } from "./playground-file.ts";
import { PlaygroundLog } from "./playground-log.ts";
import { Session } from "./session.ts";

/** A free database whose state lasts, because it can be made again from its log. */
export class PlaygroundSession extends Session {
  readonly draft = computed(() => saved.value.work.playground.draft?.sql ?? this.#starter);
  readonly transaction = signal<TransactionState>("idle");
  /** How the rebuilt database differs from the one that the learner left. */
  readonly warnings = signal<string[]>([]);
  /** The last review, until the database changes. */
  readonly reviewed = signal<Review | "unreadable" | undefined>(undefined);
  readonly log = new PlaygroundLog();
  readonly file = new PlaygroundFile();
  readonly #starter: string;
  #rebuilt?: Promise<void>;
  #rebuilding?: AbortController;
  #opening?: SqlFile;

  constructor(starter: string) {
    super();
    this.#starter = starter;
  }

  /** Starts a visit. */
  arrive(): void {
    this.file.sweep(this.log.read()).catch(() => undefined);
    this.#restore();
  }

  /** Whether a job is in hand that opening a file must not end. */
  isOccupied(): boolean {
    return this.busy.value && this.file.progress.value === undefined;
  }

  /** Replaces the database with a file's. If that is stopped, the database stays as it was. */
  open(file: SqlFile): Promise<void> {
    this.abandon();
    this.#clear();
    this.#opening = file;
    this.panel.value = "results";
    return this.perform("", async (signal) => {
      const before = this.log.read();
      try {
        const rebuilt = await this.#replay([], file, signal);
        const log = await this.file.keep(file, before);
        if (signal.aborted) throw new Interruption("stopped", "It was stopped.");
        this.log.replace(log);
        this.#showRebuilt(rebuilt, file.name);
        this.#rebuilt = Promise.resolve();
        this.#offerUndo(before, "The file replaced the database that you had.");
      } catch (error) {
        // Reset, or another file, has taken over.
        if (this.#opening !== file) return;
        this.warnings.value = [
          `${code(file.name)} was not loaded. ${(error as Error).message} The database is as it was before.`,
        ];
      }
    });
  }

  /** The database as a script. Absent if it was stopped, or another job is in hand. */
  async dump(): Promise<Dump | "unreadable" | undefined> {
    let dump: Dump | "unreadable" | undefined;
    await this.perform("", async (signal) => {
      const options = { signal, timeMs: LIMITS.fileMs };
      dump = await this.#read(signal, () => engine.call("dump", undefined, options));
    });
    return dump;
  }

  run(): Promise<void> {
    const sql = this.draft.value;
    return this.perform(sql, (signal) =>
      this.showRun(sql, async () => {
        this.undoable.value = undefined;
        this.warnings.value = [];
        this.reviewed.value = undefined;
        await this.#upToDate(signal);
        const report = await this.#play(sql, signal);
        this.transaction.value = report.transaction;
        return report;
      }),
    );
  }

  review(): Promise<void> {
    return this.perform(this.draft.value, async (signal) => {
      this.reviewed.value = undefined;
      this.reviewed.value = await this.#read(signal, () =>
        engine.call("review", undefined, { signal }),
      );
    });
  }

  reset(): void {
    this.abandon();
    const before = this.log.read();
    this.#startFrom([]);
    this.#offerUndo(before, "The database is empty again.");
  }

  override abandon(): void {
    super.abandon();
    this.#opening = undefined;
    this.#rebuilding?.abort();
    this.#rebuilt = undefined;
    this.log.flush();
  }

  protected saveDraft(sql: string): void {
    save(() => ({ playground: { draft: savedSql(sql) } }));
  }

  #offerUndo(before: string[], message: string): void {
    if (before.length === 0) return;
    const undo = (): void => {
      this.abandon();
      this.#startFrom(before);
    };
    this.undoable.value = { message, undo };
  }

  #clear(): void {
    this.clearOutcome();
    this.undoable.value = undefined;
    this.reviewed.value = undefined;
    this.warnings.value = [];
    this.transaction.value = "idle";
  }

  #startFrom(statements: string[]): void {
    this.#clear();
    this.tables.value = [];
    this.file.loaded.value = undefined;
    this.log.replace(statements);
    this.#restore();
  }

  /** Rebuilds in the background, so that the tables show before the first run. */
  #restore(): void {
    const rebuild = (signal?: AbortSignal): Promise<void> =>
      (signal ? this.#upToDate(signal) : this.#rebuild()).catch(() => undefined);
    // A file may take long enough to need Stop.
    if (this.file.nameIn(this.log.read()) && !this.busy.value) void this.perform("", rebuild);
    else void rebuild();
  }

  #upToDate(signal: AbortSignal): Promise<void> {
    signal.addEventListener("abort", () => this.#rebuilding?.abort());
    return this.#rebuilt && !this.log.changedElsewhere() ? this.#rebuilt : this.#rebuild();
  }

  /** Does a job that reads the database, which says "absent" if it must be rebuilt first. */
  async #read<T>(signal: AbortSignal, job: () => Promise<T | "absent">): Promise<T> {
    await this.#upToDate(signal);
    const found = await job();
    if (found !== "absent") return found;
    this.#rebuilt = undefined;
    return this.#read(signal, job);
  }

  async #play(sql: string, signal: AbortSignal): Promise<RunReport> {
    const onProgress = (progress: Progress): void => {
      if (progress.kind === "logged") this.log.add(progress.sql);
    };
    const before = this.#rebuilt;
    try {
      const report = await engine.call("play", { sql }, { signal, onProgress });
      this.log.flush();
      if (report) return report;
    } catch (error) {
      this.log.flush();
      // Unless the page was left, or Reset has begun its own rebuild.
      if (this.#rebuilt === before) this.#restore();
      throw error;
    }
    await this.#rebuild();
    return this.#play(sql, signal);
  }

  #rebuild(): Promise<void> {
    this.#rebuilding?.abort();
    this.transaction.value = "idle";
    const { signal } = (this.#rebuilding = new AbortController());
    const log = this.log.read();
    const rebuilt = this.file
      .find(log)
      .then((file) => this.#replay(log, file, signal))
      .then((result) => this.#showRebuilt(result, this.file.nameIn(log)))
      .catch((error: Error) => {
        if (this.#rebuilt !== rebuilt) throw error;
        this.#rebuilt = undefined;
        if (error instanceof Interruption && error.reason === "no-start") throw error;
        this.warnings.value = [
          `The database could not be rebuilt. ${error.message} Run tries again, and Reset gives you an empty one.`,
        ];
        throw error;
      });
    return (this.#rebuilt = rebuilt);
  }

  #replay(log: string[], file: SqlFile | undefined, signal: AbortSignal): Promise<Rebuilt> {
    const timeMs = file ? LIMITS.fileMs : LIMITS.rebuildMs;
    return this.file.withProgress(file, (onProgress) =>
      engine.call("rebuild", { log, file }, { signal, timeMs, onProgress }),
    );
  }

  #showRebuilt({ report, loaded, failures, rolledBack }: Rebuilt, name?: string): void {
    const warnings: string[] = [];
    const [first] = failures;
    this.file.loaded.value = name && loaded ? { name, report: loaded } : undefined;
    if (name && !loaded) {
      warnings.push(
        `This database started from ${code(name)}, which this browser does not have. Open the file again, or press Reset for an empty database.`,
      );
    } else if (first) {
      warnings.push(
        `The database was only partly rebuilt: ${plural(failures.length, "statement")} failed this time. ` +
          `\`${first.sql.slice(0, 80)}\` gave “${first.message}”. Reset gives you an empty database.`,
      );
    }
    if (rolledBack) {
      warnings.push("A transaction was left unfinished, so its changes were rolled back.");
      this.log.add("rollback");
      this.log.flush();
    }
    this.warnings.value = warnings;
    this.tables.value = report.tables ?? [];
  }
}
