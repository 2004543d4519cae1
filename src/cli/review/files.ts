import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { blob } from "node:stream/consumers";
import { LIMITS } from "../../core/database/limits.ts";
import type { SqlFile } from "../../features/sql-files/file.ts";
import { Unopenable, readSqlFiles } from "../../features/sql-files/read.ts";
import { scriptsUnder } from "../grade/files.ts";
import { isFolder } from "../locate.ts";
import { UsageError } from "../status.ts";

/** Files and folders as one script. A lone folder is ordered as the playground orders it. */
export async function readPaths(paths: string[], codePage?: string): Promise<SqlFile> {
  const files = (await Promise.all(paths.map(filesAt))).flat();
  const chosen = files.map((path) => ({
    path,
    // A pipe has no size, so the reading stops by itself just past the limit.
    file: async () => (await blob(createReadStream(path, { end: LIMITS.fileBytes }))) as Blob,
  }));
  try {
    return await readSqlFiles(chosen, { codePage, asGiven: paths.length > 1 });
  } catch (error) {
    throw error instanceof Unopenable ? new UsageError(error.message) : error;
  }
}

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path).catch(() => false))) {
    throw new UsageError(`there is no such file or folder: ${path}`);
  }
  const files = isFolder(path) ? await scriptsUnder(path, /\.sql$/i) : [path];
  if (files.length === 0) throw new UsageError(`${path} holds no .sql file.`);
  return files;
}
