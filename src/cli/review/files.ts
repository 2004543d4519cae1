import { basename } from "node:path";
import { LIMITS } from "../../core/database/limits.ts";
import { type Decoded, decodeTogether } from "../../core/exercises/decode.ts";
import { BINARY, readUpTo } from "../answer-file.ts";
import { scriptsUnder } from "../grade/files.ts";
import { isFolder } from "../locate.ts";
import { UsageError } from "../status.ts";

export interface Script extends Decoded {
  file: string;
}

/** The files that undo a migration: `down.sql`, `3_users.down.sql`, and Flyway's `U3__users.sql`. */
const UNDOES = /(^|[._-])(down|rollback)\.sql$|^U\d[\d._]*__/i;
/** Where dbmate, goose and sql-migrate start the part of a file that undoes it, or that does it. */
const SECTION = /^(?=--\s*(?:migrate:|\+goose |\+migrate )(?:up|down)\b)/im;
const DOWN_SECTION = /^--\s*(migrate:|\+goose |\+migrate )down\b/i;
/** Flyway runs these after all of its numbered migrations. */
const REPEATABLE = /^R__/;

const TOO_LARGE = `The SQL is larger than the limit of ${LIMITS.fileBytes / 1e6} MB. Dump it with --schema-only.`;
const ARCHIVE = "The file is a pg_dump archive. Turn it into SQL with pg_restore --file.";

/** The scripts that build one database, in order, and the files left out because they undo it. */
export async function readScripts(
  paths: string[],
  codePage?: string,
): Promise<{ scripts: Script[]; undoing: string[] }> {
  const found = (await Promise.all(paths.map(filesAt))).flat();
  const undoing = found.length > 1 ? found.filter((file) => UNDOES.test(basename(file))) : [];
  const files = found.filter((file) => !undoing.includes(file));
  const contents: Uint8Array[] = [];
  let room: number = LIMITS.fileBytes;
  for (const file of files) {
    const bytes = await readUpTo(file, room);
    if (!bytes) throw new UsageError(`${file}: ${TOO_LARGE}`);
    if (!(bytes instanceof Uint8Array)) throw new UsageError(`${file}: ${bytes.reason}`);
    contents.push(bytes);
    room -= bytes.length;
  }
  const scripts = decodeTogether(contents, codePage).map((decoded, at) => {
    const file = files[at] ?? "";
    if (decoded.text.startsWith("PGDMP")) throw new UsageError(`${file}: ${ARCHIVE}`);
    if (decoded.text.includes("\0")) throw new UsageError(`${file}: ${BINARY.reason}`);
    return { ...decoded, file, text: withoutDownSections(decoded.text) };
  });
  return { scripts, undoing };
}

async function filesAt(path: string): Promise<string[]> {
  if (!isFolder(path)) return [path];
  const files = await scriptsUnder(path, /\.sql$/i);
  if (files.length === 0) throw new UsageError(`${path} holds no .sql file.`);
  const isLate = (file: string): number => Number(REPEATABLE.test(basename(file)));
  return files.sort((a, b) => isLate(a) - isLate(b));
}

/** The lines stay, empty, so that errors keep their line numbers. */
function withoutDownSections(text: string): string {
  return text
    .split(SECTION)
    .map((section) => (DOWN_SECTION.test(section) ? section.replace(/.+/g, "") : section))
    .join("");
}
