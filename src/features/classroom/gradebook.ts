import { type Grade, type RuleId, errorsIn } from "../../checker/finding.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { type Answer, answerTo } from "./hand-in.ts";
import { InputError } from "./input.ts";
import { isOwn } from "./own-exercise.ts";
import type { Row } from "./roster.ts";

/** One learner's answer to one exercise. */
export interface Cell {
  row: Row;
  exercise: Exercise;
  state: "none" | "waiting" | "passed" | "failed";
  answer?: Answer;
  verdict?: Grade;
}

export interface Mistake {
  exercise: Exercise;
  rule: RuleId;
  cells: Cell[];
}

/** What marking needs of Postgres. */
export interface Grader {
  /** What is wrong with the exercise's own setup or data, if anything is. */
  faultIn(exercise: Exercise): Promise<string | undefined>;
  grade(exercise: Exercise, sql: string): Promise<Grade>;
}

/** The verdicts on a class's answers. The same SQL is graded once, whoever wrote it. */
export class Gradebook {
  readonly exercises: Exercise[];
  readonly #verdicts: Map<Exercise, Map<string, Grade>>;

  constructor(exercises: Exercise[]) {
    this.exercises = exercises;
    this.#verdicts = new Map(exercises.map((exercise) => [exercise, new Map()]));
  }

  cells(row: Row): Cell[] {
    return this.exercises.map((exercise) => {
      const answer = row.handIn && !row.problem ? answerTo(row.handIn, exercise.id) : undefined;
      if (!answer) return { row, exercise, state: "none" };
      const verdict = this.#verdicts.get(exercise)?.get(answer.sql);
      const state = !verdict ? "waiting" : verdict.passed ? "passed" : "failed";
      return { row, exercise, state, answer, verdict };
    });
  }

  score(row: Row): number {
    return this.cells(row).filter(({ state }) => state === "passed").length;
  }

  progress(rows: Row[]): { done: number; total: number } {
    const answered = rows.flatMap((row) => this.cells(row)).filter(({ answer }) => answer);
    return { done: answered.filter(({ verdict }) => verdict).length, total: answered.length };
  }

  /** Grades what is waiting. After an abort, calling it again goes on from there. */
  async mark(grader: Grader, rows: Row[], onMark: () => void): Promise<void> {
    // No learner is blamed for an exercise that is itself at fault.
    for (const exercise of this.exercises.filter(isOwn)) {
      const fault = await grader.faultIn(exercise);
      if (fault) throw new InputError(`The exercise "${exercise.title}" is broken: ${fault}`);
    }
    for (const row of rows) {
      for (const { exercise, answer, verdict } of this.cells(row)) {
        if (!answer || verdict) continue;
        const { sql } = answer;
        const graded = await grader.grade(exercise, sql);
        this.#verdicts.get(exercise)?.set(sql, graded);
        onMark();
      }
    }
  }

  /** Each rule that failed answers to an exercise, the commonest first. */
  mistakes(rows: Row[]): Mistake[] {
    const found = new Map<string, Mistake>();
    for (const cell of rows.flatMap((row) => this.cells(row))) {
      const { exercise, verdict } = cell;
      const errors = verdict ? errorsIn(verdict) : [];
      for (const rule of new Set(errors.map((it) => it.rule))) {
        const key = `${exercise.id} ${rule}`;
        found.set(key, { exercise, rule, cells: [...(found.get(key)?.cells ?? []), cell] });
      }
    }
    return [...found.values()].sort((a, b) => b.cells.length - a.cells.length);
  }
}
