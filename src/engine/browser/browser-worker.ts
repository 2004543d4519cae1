import { type PostgresFiles, startPostgres } from "../../database/postgres.ts";
import type { Request, Response } from "../protocol.ts";
import { serve } from "../serve.ts";
import { downloadPostgres } from "./files.ts";

export type WorkerMessage =
  | Response
  | { kind: "downloaded"; percent: number }
  /** For the page to keep, and give to the next worker. */
  | { kind: "files"; files: PostgresFiles };

function post(message: WorkerMessage): void {
  self.postMessage(message);
}

// The first message brings Postgres's files, if the page has them. Requests follow once it is ready.
self.onmessage = async ({ data: kept }: MessageEvent<PostgresFiles | undefined>) => {
  try {
    const files =
      kept ?? (await downloadPostgres((percent) => post({ kind: "downloaded", percent })));
    const handle = serve(await startPostgres(files), post);
    self.onmessage = ({ data }: MessageEvent<Request>) => handle(data);
    if (!kept) post({ kind: "files", files });
  } catch (error) {
    const message = error instanceof Error ? error.message : `${error}`;
    post({ kind: "failed", cause: "crash", message });
  }
};
