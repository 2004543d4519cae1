import { startPostgres } from "../../../src/database/postgres.ts";
import { loadSnapshot } from "../../../src/database/snapshot.ts";

/** A real Postgres in the test's own thread. Call `await db.reset()` for an empty database. */
export async function openPostgres() {
  return startPostgres({ snapshot: await loadSnapshot() });
}
