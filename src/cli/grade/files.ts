import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { isFolder } from "../locate.ts";
import { UsageError } from "../status.ts";

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** The answers that the arguments name, in their order, with each folder's in order of name. */
export async function findAnswers(paths: string[], only?: "hand-ins"): Promise<string[]> {
  const wanted = only ? /\.json$/i : /\.sql$|\.nflab.*\.json$/i;
  const files: string[][] = [];
  for (const path of paths) {
    const found = isFolder(path) ? await scriptsUnder(path, wanted) : [path];
    if (found.length === 0)
      throw new UsageError(`${path} holds no ${only ? "hand-in" : ".sql"} file.`);
    files.push(found);
  }
  return files.flat();
}

/** Hidden files are left out: a zip made on a Mac has a `._name.sql` beside each answer. */
export async function scriptsUnder(folder: string, wanted: RegExp): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => undefined);
  // Reading it as an answer gives it a row that says why it cannot be read.
  if (!entries) return [folder];
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
    if (entry.name.startsWith(".")) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(await scriptsUnder(path, wanted));
    else if (wanted.test(entry.name) && !entry.isFIFO()) files.push([path]);
  }
  return files.flat();
}
