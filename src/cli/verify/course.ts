import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { readCourse } from "../../build/course.ts";
import { getExercise } from "../../build/exercises.ts";
import { readExample } from "../../core/exercises/example.ts";
import { ExerciseError, startingSql } from "../../core/exercises/exercise.ts";
import { exerciseFolders } from "../../core/exercises/folder.ts";
import type { Runner } from "../judge.ts";
import { demonstrationSubjects } from "./demonstrations.ts";
import { checkData } from "./exercise.ts";
import { labSubjects } from "./labs.ts";
import { tryQuery, verifyLesson } from "./lesson.ts";
import type { Problem, Subject } from "./problem.ts";

const CONTENT = "content";

/** The built-in content apart from the exercises. Its paths start from the project's folder. */
export async function courseSubjects(runner: Runner): Promise<Subject[]> {
  const examples = join(CONTENT, "examples");
  const lessons = join(CONTENT, "lessons");
  return [
    ...(existsSync(examples) ? await exerciseFolders(examples) : []).map((name) => ({
      kind: "example",
      name,
      verify: () => verifyExample(runner, name),
    })),
    ...(await demonstrationSubjects(runner)),
    ...(await labSubjects(runner)),
    ...(await readdir(lessons, { recursive: true }))
      .filter((path) => /\.mdx?$/.test(path))
      .map((path) => join(lessons, path))
      .sort()
      .map((name) => ({
        kind: "lesson",
        name,
        verify: () => verifyLesson(runner, name, getExercise),
      })),
    { kind: "course", name: join(CONTENT, "course.yaml"), verify: verifyListing },
  ];
}

/** An example is not graded, but its data must obey its rules, and its SQL must run. */
async function verifyExample(runner: Runner, folder: string): Promise<Problem[]> {
  try {
    const example = await readExample(folder);
    const problems = await checkData(runner, folder, example);
    const flaw = await tryQuery(runner, startingSql(example), { line: 1, sql: example.solution });
    if (!flaw) return problems;
    return [
      ...problems,
      { file: `${join(folder, "solution.sql")}:${flaw.line}`, message: flaw.message },
    ];
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    return [{ message: error.message }];
  }
}

function verifyListing(): Promise<Problem[]> {
  return readCourse(CONTENT).then(
    () => [],
    (error: Error) => [{ message: error.message }],
  );
}
