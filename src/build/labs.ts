import { readFile, readdir } from "node:fs/promises";
import { basename, join, relative } from "node:path";
import { ExerciseError } from "../core/exercises/exercise.ts";
import { parseYaml } from "../core/exercises/schema.ts";
import { type Claims, labFormat } from "../features/lab/format.ts";
import { type Design, type Lab, PARTS, type Part } from "../features/lab/lab.ts";

export const LABS = join("content", "labs");

export interface LabFolder {
  lab: Lab;
  claims: Record<string, Claims | undefined>;
}

export async function readLab(folder: string): Promise<LabFolder> {
  const files = await readFiles(folder);
  const missing = (name: string): never => {
    throw new ExerciseError(`${join(folder, name)}: the file is missing`);
  };
  const need = (name: string): string => files.get(name) ?? missing(name);
  const { designs, ...about } = parseYaml(labFormat, need("lab.yaml"), join(folder, "lab.yaml"));

  const known = ["", ...designs.map(({ id }) => id)]
    .flatMap((id) => PARTS.map((part) => join(id, `${part}.sql`)))
    .concat("lab.yaml", "generate.sql");
  const stray = [...files.keys()].find((name) => !known.includes(name));
  if (stray) {
    throw new ExerciseError(
      `${join(folder, stray)}: nothing reads this stray file. A design that lab.yaml lists has ${PARTS.join(".sql, ")}.sql.`,
    );
  }

  function sqlOf(id: string, part: Part): string {
    const own = join(id, `${part}.sql`);
    const sql = files.get(own) ?? files.get(`${part}.sql`);
    return sql ?? (part === "read" || part === "write" ? missing(own) : "");
  }
  const lab = {
    ...about,
    id: basename(folder),
    generate: need("generate.sql"),
    designs: designs.map(({ id, name, about }) => ({
      id,
      name,
      about,
      sql: Object.fromEntries(PARTS.map((part) => [part, sqlOf(id, part)])) as Design["sql"],
    })),
  };
  return { lab, claims: Object.fromEntries(designs.map(({ id, claims }) => [id, claims])) };
}

/** The text of each file, by its path within the folder. */
async function readFiles(folder: string): Promise<Map<string, string>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => {
    throw new ExerciseError(`${folder}: there is no such folder. A lab is a folder in ${LABS}.`);
  });
  const files = new Map<string, string>();
  for (const entry of entries.filter((it) => it.isFile() && !it.name.startsWith("."))) {
    const path = join(entry.parentPath, entry.name);
    files.set(relative(folder, path), (await readFile(path, "utf8")).trimEnd());
  }
  return files;
}
