import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { inlineDataFiles } from "./data-files.ts";
import { decodeText } from "./decode.ts";
import { type Exercise, ExerciseError } from "./exercise.ts";
import { parseDefinition } from "./schema.ts";

/**
 * Reads an example: tables that a lesson demonstrates on, so that its exercise need not be given
 * away. It is an exercise folder in which only setup.sql is required, and it has no page.
 */
export async function readExample(folder: string): Promise<Exercise> {
  const id = basename(folder);
  const optional = async (name: string): Promise<string> =>
    existsSync(join(folder, name)) ? decodeText(await readFile(join(folder, name))) : "";
  const setup = join(folder, "setup.sql");
  if (!existsSync(setup))
    throw new ExerciseError(`${setup}: the file is missing, and every example needs one`);
  const yaml = await optional("exercise.yaml");
  return {
    id,
    ...(yaml
      ? parseDefinition(yaml, join(folder, "exercise.yaml"))
      : { title: id, hints: [], brief: false, probes: [] }),
    setup: (await inlineDataFiles(folder, await optional("setup.sql"))).setup,
    solution: await optional("solution.sql"),
    starter: "",
    task: "",
  };
}
