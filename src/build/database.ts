import type { Connection } from "../core/database/connection.ts";
import { readArchive } from "../core/database/extension-files.ts";
import { startPostgres } from "../core/database/postgres.ts";
import { runScript } from "../core/database/script.ts";
import { loadSnapshot } from "../core/database/snapshot.ts";
import { runSetup } from "../core/exercises/setup.ts";
import { type RunReport, reportRun } from "../worker/report.ts";

let connection: Promise<Connection> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Lends `work` an empty database. Pages render side by side, so they take turns with it. */
export function withDatabase<T>(work: (db: Connection) => T | Promise<T>): Promise<T> {
  const turn = queue.then(async () => {
    connection ??= loadSnapshot().then((snapshot) => startPostgres({ snapshot }, readArchive));
    const db = await connection;
    await db.reset();
    // Every build draws the same values from random().
    db.query("select setseed(0)");
    return work(db);
  });
  queue = turn.catch(() => undefined);
  return turn;
}

/** What Run would show for `sql`, after `setup`. */
export function runAtBuild(setup: string, sql = ""): Promise<RunReport> {
  return withDatabase((db) => {
    runSetup(db, setup);
    return reportRun(db, sql, runScript(db, sql));
  });
}
