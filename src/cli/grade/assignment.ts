import { existsSync } from "node:fs";
import { join } from "node:path";
import { fragmentOf } from "../../features/classroom/fragment.ts";
import { gradebookCsv, remarks } from "../../features/classroom/gradebook-csv.ts";
import { type Entry, readLinkOf } from "../../features/classroom/links.ts";
import { Gradebook } from "../../features/classroom/gradebook.ts";
import { openOwn } from "../../features/classroom/own-exercise.ts";
import { type Received, type Row, roster } from "../../features/classroom/roster.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { readExercise } from "../../core/exercises/folder.ts";
import type { Runner } from "../judge.ts";
import { BUILT_IN, isFolder } from "../locate.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { plural } from "../../core/prose/words.ts";
import { graderOn } from "../../worker/grader.ts";
import { formatGrid, inline, print } from "../terminal.ts";
import { findAnswers } from "./files.ts";
import { readingToJson, toJson } from "./formats.ts";
import { isHandIn, receiveFile } from "./hand-ins.ts";
import { progressLine } from "./progress.ts";

const SIGNS = { passed: "PASS", failed: "FAIL", none: "-", waiting: "?" };
const MISTAKES_SHOWN = 5;

/** Whether `grade`'s first argument is an assignment's link, or a hand-in that carries one. */
export function isAssignment(argument: string): boolean {
  return !isFolder(argument) && (/(^|#)v\d+\./.test(argument) || isHandIn(argument));
}

/** `nflab grade` on an assignment: the marking page's grid, from the same files. */
export async function gradeAssignment(
  runner: Runner,
  source: string,
  paths: string[],
  format: { json?: boolean; csv?: boolean },
): Promise<ExitStatus> {
  const fragment = await fragmentIn(source, runner);
  const assignment = await readLinkOf("assignment", fragment);
  const book = new Gradebook(await Promise.all(assignment.exercises.map(open)));
  const received: Received[] = [];
  for (const file of await findAnswers(paths, "hand-ins")) {
    received.push(await receiveFile(file, runner.codePage));
  }
  const ids = book.exercises.map(({ id }) => id);
  const rows = roster(received, fragment, ids);

  const progress = progressLine(book.progress(rows).total);
  try {
    await book.mark(graderOn(runner.engine, { timeMs: runner.timeMs }), rows, () => {
      progress.clear();
      progress.show(book.progress(rows).done);
    });
  } finally {
    progress.clear();
  }

  if (format.csv) print(gradebookCsv(book, rows).trimEnd());
  else if (format.json) printJson(book, rows);
  else printGrid(assignment.title, book, rows);
  if (rows.some(({ handIn }) => !handIn)) return EXIT.unusable;
  const allPassed = rows.every((row) => row.problem || book.score(row) === ids.length);
  return allPassed && rows.some((row) => !row.problem) ? EXIT.ok : EXIT.failed;
}

async function fragmentIn(source: string, { codePage }: Runner): Promise<string> {
  if (!isHandIn(source)) return fragmentOf(source);
  const { handIn, problem } = await receiveFile(source, codePage);
  if (!handIn) throw new UsageError(`${source}: ${problem}`);
  return handIn.assignment;
}

async function open(entry: Entry): Promise<Exercise> {
  if (typeof entry !== "string") return openOwn(entry);
  if (existsSync(join(BUILT_IN, entry))) return readExercise(join(BUILT_IN, entry));
  throw new UsageError(`the assignment sets "${entry}", which this copy of the course lacks.`);
}

function printJson(book: Gradebook, rows: Row[]): void {
  const items = rows.map((row) => ({
    file: row.file,
    name: row.handIn?.name,
    problem: row.problem,
    notes: row.notes,
    answers: book.cells(row).map(({ exercise, state, verdict }) => ({
      exercise: exercise.id,
      answered: state !== "none",
      passed: state === "passed",
      score: verdict?.score ?? 0,
      findings: verdict?.findings.map(toJson) ?? [],
      reading: readingToJson(verdict?.reading),
    })),
  }));
  print(JSON.stringify(items, undefined, 2));
}

function printGrid(title: string, book: Gradebook, rows: Row[]): void {
  const nameOf = (row: Row): string => row.handIn?.name ?? row.file;
  print(inline(title));
  book.exercises.forEach((it, at) => print(`  ${at + 1}. ${inline(it.title)} (${it.id})`));
  const columns = ["name", ...book.exercises.map((_, at) => String(at + 1)), "passed"];
  const cells = rows.map((row) => [
    nameOf(row),
    ...book.cells(row).map(({ state }) => SIGNS[state]),
    row.problem ? "-" : `${book.score(row)} of ${book.exercises.length}`,
  ]);
  print(`\n${formatGrid({ columns, rows: cells })}\n`);
  for (const row of rows.filter(remarks)) print(inline(`note: ${row.file}: ${remarks(row)}`));
  for (const { rule, exercise, cells } of book.mistakes(rows).slice(0, MISTAKES_SHOWN)) {
    print(`${plural(cells.length, "answer")} to ${exercise.id} failed with ${rule}.`);
  }
}
