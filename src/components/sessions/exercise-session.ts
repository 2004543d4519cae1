import { computed, signal } from "@preact/signals";
import type { Verdict } from "../../checker/finding.ts";
import type { ScriptRun } from "../../core/database/script.ts";
import { verdictOnInterruption } from "../../worker/interrupted.ts";
import type { TableView } from "../../worker/report.ts";
import { type Exercise, startingSql } from "../../core/exercises/exercise.ts";
import { savedSql } from "../../features/saved-work/record.ts";
import { engine } from "../worker-client/engine.ts";
import { exerciseWork, saveExercise } from "../saved-work/saved.ts";
import { Session } from "./session.ts";

/** An exercise, with the tables that an answer starts from. */
export interface Stage {
  exercise: Exercise;
  tables: TableView[];
}

export interface Checked {
  sql: string;
  verdict: Verdict;
}

/** Work on one exercise. Every job starts again from its setup. */
export class ExerciseSession extends Session {
  readonly exercise: Exercise;
  readonly draft = computed(
    () => exerciseWork(this.exercise.id).draft?.sql ?? this.exercise.starter,
  );
  readonly checked = signal<Checked | undefined>(undefined);
  readonly #startingTables: TableView[];

  constructor({ exercise, tables }: Stage) {
    super();
    this.exercise = exercise;
    this.tables.value = this.#startingTables = tables;
    this.panel.value = "feedback";
  }

  run(): Promise<void> {
    const sql = this.draft.value;
    return this.perform(sql, async (signal) => {
      const setup = startingSql(this.exercise);
      await this.showRun(sql, () => engine.call("run", { setup, sql }, { signal }));
    });
  }

  check(): Promise<void> {
    const { exercise } = this;
    const sql = this.draft.value;
    return this.perform(sql, async (signal) => {
      this.clearOutcome();
      this.checked.value = undefined;
      this.panel.value = "feedback";
      try {
        const { verdict, report } = await engine.call("check", { exercise, sql }, { signal });
        this.showReport(sql, report);
        this.#showVerdict(sql, verdict);
      } catch (error) {
        this.#showVerdict(sql, verdictOnInterruption(error, sql));
      }
    });
  }

  /** Runs `sql` after the checked `answer`, and returns what it alone did. */
  async runAfter(answer: string, sql: string): Promise<ScriptRun | undefined> {
    // An answer may end in a comment, without a semicolon, or inside a transaction.
    const before = `${answer}\n;commit;\n`;
    let run: ScriptRun | undefined;
    await this.perform(before + sql, async (signal) => {
      const input = { setup: startingSql(this.exercise), sql: before + sql };
      const { results, failure, failures } = await engine.call("run", input, { signal });
      const own = results.filter(({ statement }) => statement.start >= before.length);
      run = { results: own, succeeded: own.length, failure, failures, skipped: [] };
    });
    return run;
  }

  reset(): void {
    this.abandon();
    this.clearOutcome();
    this.checked.value = undefined;
    this.expanded.value = false;
    this.tables.value = this.#startingTables;
    this.replace(this.exercise.starter, "The editor is back to how it began.");
  }

  protected saveDraft(sql: string): void {
    saveExercise(this.exercise.id, () => ({ draft: savedSql(sql) }));
  }

  #showVerdict(sql: string, verdict: Verdict): void {
    saveExercise(this.exercise.id, ({ attempts = 0 }) => ({
      attempts: attempts + 1,
      ...(verdict.passed && { passed: savedSql(sql) }),
    }));
    this.checked.value = { sql, verdict };
    this.panel.value = "feedback";
    const markers = verdict.findings.flatMap(({ place, severity, headline }) =>
      place && severity === "error" ? [{ ...place, message: headline }] : [],
    );
    this.mark(sql, markers);
    // Evidence needs room, but a fault in the text needs the editor.
    this.expanded.value = markers.length === 0 && sql === this.draft.value;
  }
}
