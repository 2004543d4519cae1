import { exerciseFolders } from "../../core/exercises/folder.ts";
import type { Runner } from "../judge.ts";
import { BUILT_IN, PROJECT, isExercise, locateFolder, nearby } from "../locate.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { numeral, plural } from "../../core/prose/words.ts";
import { indent, inline, print } from "../terminal.ts";
import { verifyExercise } from "./exercise.ts";
import type { Problem, Subject } from "./problem.ts";

/** `nflab verify`: proves the named exercises, or all of the built-in content. */
export async function verify(runner: Runner, names: string[]): Promise<ExitStatus> {
  const subjects = await (names.length > 0 ? exercises(runner, names) : builtIn(runner));
  let failed = 0;
  for (const subject of subjects) {
    if (!report(subject.name, await subject.verify())) failed += 1;
  }
  const kinds = subjects.map(({ kind }) => kind);
  const counts = [...new Set(kinds)].map((kind) =>
    plural(kinds.filter((it) => it === kind).length, kind),
  );
  print(
    `\n${counts.join(", ")}: ${numeral(subjects.length - failed)} ok, ${numeral(failed)} failed.`,
  );
  return failed > 0 ? EXIT.failed : EXIT.ok;
}

async function builtIn(runner: Runner): Promise<Subject[]> {
  // The site's helpers look for content/ in the working folder, as soon as they are loaded.
  process.chdir(PROJECT);
  const { courseSubjects } = await import("./course.ts");
  return [...(await exercises(runner, [nearby(BUILT_IN)])), ...(await courseSubjects(runner))];
}

async function exercises(runner: Runner, names: string[]): Promise<Subject[]> {
  const folders = await findExercises(names);
  return folders.map((name) => ({
    kind: "exercise",
    name,
    verify: () => verifyExercise(runner, name),
  }));
}

async function findExercises(names: string[]): Promise<string[]> {
  const folders: string[] = [];
  for (const name of names) {
    const folder = await locateFolder(name);
    const found = isExercise(folder) ? [folder] : await exerciseFolders(folder);
    if (!found.some(isExercise)) {
      throw new UsageError(
        `${name} holds no exercise: neither it nor a folder in it has an exercise.yaml.`,
      );
    }
    folders.push(...found);
  }
  return [...new Set(folders)];
}

/** Prints how one exercise or lesson fared, and returns whether it is sound. */
function report(name: string, problems: Problem[]): boolean {
  const isSound = problems.every(({ warning }) => warning);
  print(`${isSound ? "ok  " : "FAIL"}  ${inline(name)}`);
  for (const { file, message, detail, warning } of problems) {
    const text = file ? `${inline(file)}: ${message}` : message;
    print(indent(warning ? `warning: ${text}` : text));
    if (detail) print(indent(detail, 4));
  }
  return isSound;
}
