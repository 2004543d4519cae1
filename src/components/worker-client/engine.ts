import { signal } from "@preact/signals";
import { LIMITS } from "../../core/database/limits.ts";
import type { PostgresFiles } from "../../core/database/postgres.ts";
import type { Spawn } from "../../core/workers/queue.ts";
import type { WorkerMessage } from "../../worker/browser/messages.ts";
import type { Progress } from "../../worker/context.ts";
import { Engine } from "../../worker/engine.ts";
import type { Response } from "../../worker/protocol.ts";
import { LOAD_ERROR } from "../../features/offline/protocol.ts";
import { equip } from "./equip.ts";
import { keepWorkerScript, startWorker } from "./worker.ts";

export type DatabaseStatus =
  { state: "idle" | "downloading" | "starting" | "ready" } | { state: "failed"; message: string };

const READY_MARK = "nflab:database-ready";

export const databaseStatus = signal<DatabaseStatus>({ state: "idle" });

/** How much of Postgres has arrived, as a whole percentage. */
export const downloaded = signal(0);

/** What the first worker downloaded, so that a restart needs no network. */
let files: PostgresFiles | undefined;

const spawn: Spawn<Progress> = async (receive) => {
  let phase: "starting" | "ready" | "ended" = "starting";

  function relay(response: Response): void {
    if (phase === "starting" && response.kind === "ready") {
      phase = "ready";
      if (!files) performance.mark(READY_MARK);
      void keepWorkerScript();
      databaseStatus.value = { state: "ready" };
    } else if (phase === "starting" && response.kind === "failed") {
      phase = "ended";
      databaseStatus.value = { state: "failed", message: response.message };
      dispatchEvent(new Event(LOAD_ERROR));
    }
    receive(response);
  }

  const fail = (message: string): void => relay({ kind: "failed", cause: "crash", message });

  function awaitStart(): void {
    databaseStatus.value = { state: "starting" };
    const late = `It gave no answer in ${LIMITS.startMs / 1000} seconds.`;
    setTimeout(() => phase === "starting" && fail(late), LIMITS.startMs);
  }

  function hear(message: WorkerMessage): void {
    if (phase === "ended") return;
    switch (message.kind) {
      case "downloaded":
        downloaded.value = message.percent;
        if (message.percent === 100) awaitStart();
        break;
      case "files":
        files = message.files;
        break;
      case "alive":
        void navigator.locks.request(message.lock, () => fail("its worker ended"));
        break;
      default:
        relay(message);
    }
  }

  // A job would fail part of the way through, with an error that means nothing to the learner.
  if (window.unsupportedBrowser) {
    databaseStatus.value = { state: "failed", message: window.unsupportedBrowser };
    throw new Error(window.unsupportedBrowser);
  }

  downloaded.value = 0;
  if (files) awaitStart();
  else databaseStatus.value = { state: "downloading" };
  const worker = startWorker(files, hear);

  return {
    post: (request) => worker.postMessage(request),
    terminate() {
      worker.terminate();
      // The next worker boots while the learner reads why this one was stopped.
      if (phase === "ready") startDatabase();
      phase = "ended";
    },
  };
};

/** The page's one Postgres. Modules outlive ClientRouter navigations, and so does its worker. */
export const engine = new Engine(spawn, equip);

/** Starts Postgres ahead of its first job, or retries. A failure shows in `databaseStatus`. */
export function startDatabase(): void {
  engine.start().catch(() => undefined);
}

/** Starts Postgres ahead of need, unless the reader has asked to save data. */
export function startDatabaseSoon(): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (!connection?.saveData) startDatabase();
}
