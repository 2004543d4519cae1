import { readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import { tokenize } from "../database/lexer.ts";
import { LIMITS } from "../database/limits.ts";
import { type Statement, lineAndColumn, splitStatements } from "../database/statements.ts";
import { decode, decodeText } from "./decode.ts";
import { ExerciseError } from "./exercise.ts";
import { ROWS_FROM } from "./setup.ts";

/** A COPY in a setup that reads a file. */
interface FileCopy {
  statement: Statement;
  /** As it is written, with forward slashes. */
  file: string;
  /** The same COPY, reading STDIN. */
  sql: string;
}

export interface InlinedSetup {
  setup: string;
  /** The files whose encoding had to be guessed. */
  assumed: { file: string; encoding: string }[];
}

/** The files and folders directly inside `folder` that its setup loads rows from. */
export async function dataEntriesOf(folder: string): Promise<string[]> {
  const setup = await readFile(join(folder, "setup.sql")).then(decodeText, () => "");
  return fileCopies(setup).flatMap(({ file }) => join(file).split(sep, 1));
}

/** Puts the rows of each file that a setup loads into it, so that it runs with no folder. */
export async function inlineDataFiles(
  folder: string,
  setup: string,
  codePage?: string,
): Promise<InlinedSetup> {
  const inlined: InlinedSetup = { setup: "", assumed: [] };
  let copied = 0;
  for (const { statement, file, sql } of fileCopies(setup)) {
    const where = `${join(folder, "setup.sql")}:${lineAndColumn(setup, statement.start).line}`;
    const bytes = await readInside(folder, file, where);
    const { text, encoding, assumed } = decode(bytes, {
      known: setup,
      codePage: codePageOf(sql) ?? codePage,
    });
    if (assumed) inlined.assumed.push({ file: join(folder, file), encoding });
    const rows = rowsOf(text, join(folder, file));
    inlined.setup += `${setup.slice(copied, statement.start)}${sql}${ROWS_FROM}${file}\n${rows}\\.`;
    // Nothing may share the line of `\.`.
    const [rest = ""] = /^\s*;[ \t]*(--.*)?/.exec(setup.slice(statement.end)) ?? [];
    copied = statement.end + rest.length;
    if (/^[ \t]*\S/.test(setup.slice(copied))) inlined.setup += "\n";
  }
  inlined.setup += setup.slice(copied);
  return inlined;
}

function fileCopies(setup: string): FileCopy[] {
  if (!/\bcopy\b/i.test(setup)) return [];
  return splitStatements(setup).flatMap((statement) => {
    if (statement.input || !/^\\?copy\b(?!\s*\()/i.test(statement.sql)) return [];
    const isPsql = statement.sql.startsWith("\\");
    const sql = statement.sql.slice(isPsql ? 1 : 0);
    const from = tokenize(sql).find(({ text }) => text.toLowerCase() === "from")?.end;
    const [source, quoted, doubleQuoted, bare] =
      /^\s*(?:'((?:[^']|'')*)'|"([^"]*)"|([^\s;]+))/.exec(sql.slice(from)) ?? [];
    if (from === undefined || !source || /^(program|pstdin)$/i.test(bare ?? "")) return [];
    const file = (quoted?.replaceAll("''", "'") ?? doubleQuoted ?? bare ?? "").replaceAll(
      "\\",
      "/",
    );
    // The server's own COPY may read a file that the setup wrote.
    if (!isPsql && file.startsWith("/")) return [];
    const after = sql.slice(from + source.length);
    const last = tokenize(after).findLast(({ kind, text }) => kind !== "comment" && text !== ";");
    return { statement, file, sql: `${sql.slice(0, from)} stdin${after.slice(0, last?.end ?? 0)}` };
  });
}

async function readInside(folder: string, file: string, where: string): Promise<Uint8Array> {
  const refusal = (reason: string): Error => new ExerciseError(`${where}: "${file}" ${reason}`);
  const outside =
    "is outside the exercise's folder. Put it beside setup.sql, and give only its name.";
  const leaves = (path: string): boolean => isAbsolute(path) || path.split(sep)[0] === "..";
  if (leaves(join(file)) || /^([a-z]:|~)\//i.test(file)) throw refusal(outside);
  const path = await realpath(join(folder, file)).catch(() => {
    throw refusal("is missing from the exercise's folder.");
  });
  // A link may lead out too.
  if (leaves(relative(await realpath(folder), path))) throw refusal(outside);
  const entry = await stat(path);
  if (!entry.isFile()) throw refusal("is not a file.");
  if (entry.size > LIMITS.fileBytes) {
    throw refusal(`is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
  }
  return readFile(path).catch(({ message }: Error) => {
    throw refusal(`cannot be read: ${message}`);
  });
}

/** COPY's ENCODING option, by the name that browsers give it. */
function codePageOf(sql: string): string | undefined {
  const name = /\bencoding\s+'([^']*)'/i.exec(sql)?.[1] ?? "utf8";
  try {
    const { encoding } = new TextDecoder(name.replace(/^win-?(?=\d)/i, "windows-"));
    return encoding === "utf-8" ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** A file's lines, less the blank ones that editors leave at its end. */
function rowsOf(text: string, file: string): string {
  const rows = text.replace(/\n(\\\.)?\n*$/, "");
  const mark = rows.search(/^\\\.[ \t]*$/m);
  if (mark < 0) return rows && `${rows}\n`;
  const { line } = lineAndColumn(rows, mark);
  throw new ExerciseError(`${file}:${line}: a line with only \\. would end the rows early.`);
}
