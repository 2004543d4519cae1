import type { PostgresFiles } from "../../core/database/postgres.ts";
import address from "../../worker/browser/browser-worker.ts?worker&url";
import firstAddress from "../../worker/browser/first-worker.ts?worker&url";
import { DOWNLOAD_FAILED, type WorkerMessage } from "../../worker/browser/messages.ts";

export const WORKER_ADDRESSES = { first: firstAddress, main: address };

declare global {
  interface Window {
    /** Left by EarlyStart.astro, with what the worker has said so far. */
    earlyWorker?: { worker: Worker; events: Event[] };
    /** Left by BrowserCheck.astro: why this browser cannot run the exercises. */
    unsupportedBrowser?: string;
  }
}

let keptScript: string | undefined;

/** A worker that is starting Postgres, from `files` or else by downloading it. */
export function startWorker(
  files: PostgresFiles | undefined,
  receive: (message: WorkerMessage) => void,
): Worker {
  function hear(event: Event): void {
    if (event instanceof MessageEvent) return receive(event.data as WorkerMessage);
    event.preventDefault();
    const message = (event as ErrorEvent).message || DOWNLOAD_FAILED;
    receive({ kind: "failed", cause: "crash", message });
  }

  const early = window.earlyWorker;
  delete window.earlyWorker;
  const script = files ? (keptScript ?? address) : firstAddress;
  const worker = early?.worker ?? new Worker(script, { type: "module" });
  worker.onmessage = worker.onerror = hear;
  if (early) queueMicrotask(() => early.events.forEach(hear));
  else worker.postMessage(files ?? address);
  return worker;
}

/** Stop needs a new worker, and by then a redeploy or a lost network may have taken its script. */
export async function keepWorkerScript(): Promise<void> {
  // The development server's script imports others by relative addresses.
  if (keptScript || import.meta.env.DEV) return;
  try {
    const response = await fetch(address, { cache: "force-cache" });
    if (!response.ok) return;
    // PGlite resolves addresses against its own, which a blob's cannot do.
    const script = (await response.text()).replaceAll(
      /\bimport\.meta\.url\b/g,
      JSON.stringify(response.url),
    );
    keptScript = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  } catch {
    // The next worker asks the host, and says so if that fails.
  }
}
