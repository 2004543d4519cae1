import type { Connection } from "../../../src/core/database/connection.ts";
import { readArchive } from "../../../src/core/database/extension-files.ts";
import { startPostgres } from "../../../src/core/database/postgres.ts";
import { loadSnapshot } from "../../../src/core/database/snapshot.ts";

let shared: Connection | undefined;

/** A real Postgres in the test's own thread, emptied. The files of one worker take turns on it. */
export async function openPostgres() {
  shared ??= await startPostgres({ snapshot: await loadSnapshot() }, readArchive);
  await shared.reset();
  return shared;
}
