import type { PostgresFiles } from "../../core/database/postgres.ts";
import type { Response } from "../protocol.ts";

/** What a worker in a browser tells its page. */
export type WorkerMessage =
  | Response
  | { kind: "downloaded"; percent: number }
  /** The worker holds this lock for as long as it lives. */
  | { kind: "alive"; lock: string }
  /** For the page to keep, and give to the next worker. */
  | { kind: "files"; files: PostgresFiles };

export const DOWNLOAD_FAILED = "The download failed. Are you online?";

export function post(message: WorkerMessage): void {
  self.postMessage(message);
}

export function postFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : `${error}`;
  post({ kind: "failed", cause: "crash", message });
}
