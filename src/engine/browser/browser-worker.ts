import { type PostgresFiles, startPostgres } from "../../database/postgres.ts";
import type { Request, Response } from "../protocol.ts";
import { serve } from "../serve.ts";
import { downloadPostgres } from "./files.ts";

export type WorkerMessage =
  | Response
  | { kind: "downloaded"; percent: number }
  /** The worker holds this lock for as long as it lives. */
  | { kind: "alive"; lock: string }
  /** For the page to keep, and give to the next worker. */
  | { kind: "files"; files: PostgresFiles };

function post(message: WorkerMessage): void {
  self.postMessage(message);
}

/** A worker that is killed sends no event, but its locks are freed. Plain HTTP has no locks. */
function holdLock(): void {
  const lock = `nflab:worker:${Math.random()}`;
  navigator.locks
    ?.request(lock, () => new Promise(() => post({ kind: "alive", lock })))
    // A browser that blocks storage refuses locks too. The time limit then notices the death.
    .catch(() => undefined);
}

// The first message brings Postgres's files, if the page has them. Requests follow once it is ready.
self.onmessage = async ({ data: kept }: MessageEvent<PostgresFiles | undefined>) => {
  try {
    const files =
      kept ?? (await downloadPostgres((percent) => post({ kind: "downloaded", percent })));
    const handle = serve(await startPostgres(files), post);
    self.onmessage = ({ data }: MessageEvent<Request>) => handle(data);
    if (!kept) post({ kind: "files", files });
    holdLock();
  } catch (error) {
    const message = error instanceof Error ? error.message : `${error}`;
    post({ kind: "failed", cause: "crash", message });
  }
};
