import { type PostgresFiles, startPostgres } from "../../core/database/postgres.ts";
import type { Request } from "../protocol.ts";
import { serve } from "../serve.ts";
import { post, postFailure } from "./messages.ts";

/** A worker that is killed sends no event, but its locks are freed. Plain HTTP has no locks. */
function holdLock(): void {
  const lock = `nflab:worker:${Math.random()}`;
  navigator.locks
    ?.request(lock, () => new Promise(() => post({ kind: "alive", lock })))
    // A browser that blocks storage refuses locks too. The time limit then notices the death.
    .catch(() => undefined);
}

// The first message brings Postgres's files. Requests follow once it is ready.
self.onmessage = async ({ data: files }: MessageEvent<PostgresFiles>) => {
  try {
    const archives: Request["archives"] = {};
    const handle = serve(await startPostgres(files, (name) => archives[name]), post);
    self.onmessage = ({ data }: MessageEvent<Request>) => {
      Object.assign(archives, data.archives);
      return handle(data);
    };
    holdLock();
  } catch (error) {
    postFailure(error);
  }
};
