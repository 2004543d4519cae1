import type { Connection } from "../../../src/database/connection.ts";
import { startPostgres } from "../../../src/database/postgres.ts";
import { loadSnapshot } from "../../../src/database/snapshot.ts";

let shared: Connection | undefined;

/** A real Postgres in the test's own thread, emptied. The files of one worker take turns on it. */
export async function openPostgres() {
  shared ??= await startPostgres({ loadDataDir: new Blob([await loadSnapshot()]) });
  await shared.reset();
  return shared;
}
