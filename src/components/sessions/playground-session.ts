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
import { plural } from "../../core/prose/words.ts";
import { save, saved } from "../saved-work/saved.ts";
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
  readonly #starter: string;
  #rebuilt?: Promise<void>;
  #rebuilding?: AbortController;

  constructor(starter: string) {
    super();
    this.#starter = starter;
  }

  /** Rebuilds in the background, so that the tables show before the first run. */
  restore(): void {
    this.#rebuild().catch(() => undefined);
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
      await this.#upToDate(signal);
      this.reviewed.value = await this.#review(signal);
    });
  }

  reset(): void {
    this.abandon();
    const before = this.log.read();
    this.#startFrom([]);
    if (before.length === 0) return;
    this.undoable.value = {
      message: "The database is empty again.",
      undo: () => {
        this.undoable.value = undefined;
        this.#startFrom(before);
      },
    };
  }

  override abandon(): void {
    super.abandon();
    this.#rebuilding?.abort();
    this.#rebuilt = undefined;
    this.log.flush();
  }

  protected saveDraft(sql: string): void {
    save(() => ({ playground: { draft: savedSql(sql) } }));
  }

  #startFrom(statements: string[]): void {
    this.clearOutcome();
    this.tables.value = [];
    this.reviewed.value = undefined;
    this.warnings.value = [];
    this.log.replace(statements);
    this.restore();
  }

  #upToDate(signal: AbortSignal): Promise<void> {
    signal.addEventListener("abort", () => this.#rebuilding?.abort());
    return this.#rebuilt && !this.log.changedElsewhere() ? this.#rebuilt : this.#rebuild();
  }

  async #review(signal: AbortSignal): Promise<Review | "unreadable"> {
    const review = await engine.call("review", undefined, { signal });
    if (review !== "absent") return review;
    await this.#rebuild();
    return this.#review(signal);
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
      if (this.#rebuilt === before) this.restore();
      throw error;
    }
    await this.#rebuild();
    return this.#play(sql, signal);
  }

  #rebuild(): Promise<void> {
    this.#rebuilding?.abort();
    this.transaction.value = "idle";
    const { signal } = (this.#rebuilding = new AbortController());
    const rebuilt = engine
      .call("rebuild", { log: this.log.read() }, { signal, timeMs: LIMITS.rebuildMs })
      .then((result) => this.#showRebuilt(result))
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

  #showRebuilt({ report, failures, rolledBack }: Rebuilt): void {
    const warnings: string[] = [];
    const [first] = failures;
    if (first) {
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
