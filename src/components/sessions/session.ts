import { type ReadonlySignal, computed, signal } from "@preact/signals";
import { noticesOf } from "../../core/database/notices.ts";
import { Interruption } from "../../worker/engine.ts";
import type { RunReport, TableView } from "../../worker/report.ts";
import type { Marker, Span } from "../editor/types.ts";

export type PanelKey = "feedback" | "results" | "tables" | "diagram" | "hints" | "review";

/** The last script that was run, and how it ended. */
export type Outcome = { sql: string } & ({ report: RunReport } | { error: Error });

/** What the exercise workspace and the playground have in common, apart from their drawing. */
export abstract class Session {
  abstract readonly draft: ReadonlySignal<string>;
  readonly panel = signal<PanelKey>("results");
  readonly busy = signal(false);
  /** The panels have most of the height, until the learner goes back to the editor. */
  readonly expanded = signal(false);
  readonly outcome = signal<Outcome | undefined>(undefined);
  readonly tables = signal<TableView[]>([]);
  /** The last thing done for the learner, while it can still be taken back. */
  readonly undoable = signal<{ message: string; undo(): void } | undefined>(undefined);
  /** Setting this moves the editor's cursor. */
  readonly revealed = signal<Span | undefined>(undefined);
  readonly #marked = signal<{ sql: string; markers: Marker[] }>({ sql: "", markers: [] });
  /** Places in a script mean nothing once it is edited. */
  readonly markers = computed(() =>
    this.#marked.value.sql === this.draft.value ? this.#marked.value.markers : [],
  );
  #job?: AbortController;

  abstract run(): Promise<void>;
  abstract reset(): void;
  protected abstract saveDraft(sql: string): void;

  edit(sql: string): void {
    this.expanded.value = false;
    this.undoable.value = undefined;
    this.saveDraft(sql);
  }

  /** Replaces the draft, and offers to put it back. */
  replace(sql: string, message: string): void {
    const before = this.draft.value;
    if (sql === before) return;
    this.saveDraft(sql);
    this.undoable.value = { message, undo: () => this.edit(before) };
  }

  stop(): void {
    this.#job?.abort();
  }

  /** Ends the job in hand, and discards whatever it goes on to report. */
  abandon(): void {
    this.stop();
    this.#job = undefined;
    this.busy.value = false;
  }

  /** Does one job at a time, with Stop able to end it. `sql` is the script that errors refer to. */
  protected async perform(sql: string, job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.busy.value) return;
    const controller = (this.#job = new AbortController());
    this.busy.value = true;
    try {
      await job(controller.signal);
    } catch (error) {
      if (this.#job === controller) this.#showError(sql, error as Error);
    } finally {
      if (this.#job === controller) this.busy.value = false;
    }
  }

  /** Opens the results, unless the learner is watching the diagram and there is nothing to read. */
  protected async showRun(sql: string, run: () => Promise<RunReport>): Promise<void> {
    this.clearOutcome();
    if (this.panel.value !== "diagram") this.panel.value = "results";
    const report = await run();
    this.showReport(sql, report);
    const hasRows = report.results.some(({ columns }) => columns.length > 0);
    if (report.failure || hasRows || noticesOf(report).length > 0) this.panel.value = "results";
  }

  protected clearOutcome(): void {
    this.outcome.value = undefined;
    this.mark("", []);
  }

  protected showReport(sql: string, report: RunReport): void {
    const { failure, hint, tables } = report;
    this.outcome.value = { sql, report };
    if (tables) this.tables.value = tables;
    this.mark(
      sql,
      failure
        ? [
            {
              ...placeOf(failure, hint),
              message: hint?.cause.replaceAll("`", "") ?? failure.message,
            },
          ]
        : [],
    );
  }

  protected mark(sql: string, markers: Marker[]): void {
    this.#marked.value = { sql, markers };
  }

  #showError(sql: string, error: Error): void {
    const statement = error instanceof Interruption ? error.statement : undefined;
    this.outcome.value = { sql, error };
    this.panel.value = "results";
    this.mark(sql, statement ? [{ ...statement, message: error.message }] : []);
  }
}

/** A hint may know the place of an error better than Postgres does. */
export function placeOf(failure: Span, hint?: Partial<Span>): Span {
  if (hint?.start === undefined) return { start: failure.start, end: failure.end };
  return { start: hint.start, end: hint.end ?? hint.start + 1 };
}
