import { LIMITS } from "../../core/database/limits.ts";
import { supabaseStandIns } from "../../core/database/supabase.ts";
import { decodeTogether } from "../../core/exercises/decode.ts";
import { isMysql } from "../../core/mysql/recognize.ts";
import { code, plural } from "../../core/prose/words.ts";
import type { SqlFile } from "./file.ts";
import { inRunningOrder, undoesMigration, withoutDownSections } from "./migrations.ts";

export interface Chosen {
  path: string;
  file(): Promise<Blob>;
}

/** The files cannot be opened. The message says why, with `backticks` around code. */
export class Unopenable extends Error {}

/** How files that are not SQL begin, and what to do about each. */
const NOT_SQL: [start: RegExp, advice: string][] = [
  [
    /^(PGDMP|toc\.dat)/,
    "is in one of pg_dump's archive formats. Make a script of it with `pg_restore -f dump.sql`, and open that.",
  ],
  [
    /^(\p{Cc}\x8b|PK\p{Cc}{2}|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc)/u,
    "is compressed. Unpack it, and open the .sql file.",
  ],
  [/^SQLite format/, "is an SQLite database, not a script."],
];

export interface ReadOptions {
  /** The encoding of files that are not Unicode, which is otherwise guessed. */
  codePage?: string;
  /** The files were named one by one, so their order stands, and their names may be any. */
  asGiven?: boolean;
}

/** Reads a script, or several files or a folder of migrations as one. Throws `Unopenable`. */
export async function readSqlFiles(
  chosen: Chosen[],
  { codePage, asGiven }: ReadOptions = {},
): Promise<SqlFile> {
  const wanted = scriptsAmong(chosen, asGiven);
  const name = wanted.length === 1 ? (wanted[0] as Chosen).path : plural(wanted.length, "file");
  const contents = await contentsOf(wanted, name);
  const decoded = decodeTogether(contents, codePage);
  const scripts = wanted.map(({ path }, at) => ({ path, text: decoded[at]?.text ?? "" }));
  const binary = scripts.find(({ text }) => text.includes("\0"));
  if (binary) throw new Unopenable(`${code(binary.path)} is not a text file.`);
  if (!scripts.some(({ text }) => /\S/.test(text))) throw new Unopenable(`${code(name)} is empty.`);

  const parts: SqlFile["parts"] = [];
  let text = "";
  for (const script of asGiven ? scripts : inRunningOrder(scripts)) {
    if (text) text += "\n;\n";
    parts.push({ name: script.path, start: text.length });
    text += withoutDownSections(script.text);
  }
  const guess = decoded.find(({ assumed }) => assumed)?.encoding;
  const notes = guess ? [`The text is not all UTF-8, and was read as ${guess}.`] : [];
  return { name, text, parts, isMysql: isMysql(text), standIns: supabaseStandIns(text), notes };
}

/** A file chosen by itself may have any name. */
function scriptsAmong(chosen: Chosen[], anyName = false): Chosen[] {
  if (chosen.length === 1) return chosen;
  const scripts = chosen.filter(
    ({ path }) => (anyName || /\.sql$/i.test(path)) && !undoesMigration(path),
  );
  if (scripts.length === 0) throw new Unopenable("There is no .sql file among them.");
  return scripts;
}

async function contentsOf(files: Chosen[], name: string): Promise<Uint8Array[]> {
  const contents: Uint8Array[] = [];
  let bytes = 0;
  for (const { path, file } of files) {
    const unreadable = (): never => {
      throw new Unopenable(`${code(path)} could not be read.`);
    };
    const blob = await file().catch(unreadable);
    bytes += blob.size;
    if (bytes > LIMITS.fileBytes) {
      throw new Unopenable(
        `The limit is ${LIMITS.fileBytes / 1e6} MB, which is too little for ${code(name)}. ` +
          "A dump made with `pg_dump --schema-only` or `mysqldump --no-data` is much smaller.",
      );
    }
    const content = new Uint8Array(await blob.arrayBuffer().catch(unreadable));
    const start = String.fromCharCode(...content.subarray(0, 16));
    const advice = NOT_SQL.find(([pattern]) => pattern.test(start))?.[1];
    if (advice) throw new Unopenable(`${code(path)} ${advice}`);
    contents.push(content);
  }
  return contents;
}
