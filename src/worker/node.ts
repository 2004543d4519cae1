import { Worker } from "node:worker_threads";
import { loadSnapshot } from "../core/database/snapshot.ts";
import { Engine } from "./engine.ts";

/** An engine on a worker thread. Close it, or the process stays alive. */
export function nodeEngine(): Engine {
  let snapshot: Uint8Array | undefined;
  return new Engine(async (receive) => {
    const worker = new Worker(new URL("./node-worker.ts", import.meta.url), {
      workerData: (snapshot ??= await loadSnapshot()),
      stdout: true,
    });
    // The caller's standard output may be JSON, which nothing from Postgres may spoil.
    worker.stdout.resume();
    const died = (message: string): void => receive({ kind: "failed", cause: "crash", message });
    worker.on("message", receive);
    worker.on("error", (error: Error) => died(error.message));
    worker.on("exit", () => died("its worker ended"));
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => void worker.terminate(),
    };
  });
}
