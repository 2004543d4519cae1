import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { dataEntriesOf } from "../../core/exercises/data-files.ts";
import { EXERCISE_FILES } from "../../core/exercises/folder.ts";
import { isFolder } from "../locate.ts";
import { MUTANTS_FILE } from "./mutation/survivors.ts";
import type { Problem } from "./problem.ts";

/** What file managers and version control leave behind. */
const IGNORED = /^(\..*|Thumbs\.db|desktop\.ini)$/;

export interface Contents {
  right: string[];
  wrong: string[];
  strays: Problem[];
}

/** The paths of an exercise's sample answers, and the files that nothing would read. */
export async function listContents(folder: string): Promise<Contents> {
  const contents: Contents = { right: [], wrong: [], strays: [] };
  const read = [...EXERCISE_FILES, MUTANTS_FILE, ...(await dataEntriesOf(folder))];
  for (const name of await namesIn(folder)) {
    const path = join(folder, name);
    if ((name === "right" || name === "wrong") && isFolder(path)) {
      for (const file of (await namesIn(path)).map((it) => join(path, it))) {
        if (file.endsWith(".sql") && !isFolder(file)) contents[name].push(file);
        else contents.strays.push(stray(file, `${name}/ holds only .sql files`));
      }
    } else if (!read.includes(name)) {
      contents.strays.push(
        stray(
          path,
          `An exercise holds ${EXERCISE_FILES.join(", ")}, right/, wrong/ and the files that its setup loads`,
        ),
      );
    }
  }
  return contents;
}

async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => !IGNORED.test(name)).sort();
}

function stray(file: string, rule: string): Problem {
  return { file, message: `nothing reads this stray file. ${rule}: rename or remove it.` };
}
