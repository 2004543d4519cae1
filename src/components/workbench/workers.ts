import type { Progress } from "../../features/workbench/discover/discover.ts";
import type { Input, Name, Output, Reply } from "../../features/workbench/worker/jobs.ts";
import address from "../../features/workbench/worker/worker.ts?worker&url";

interface CallOptions {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Ending a worker costs the table that it has read, so an unwanted job gets this long to finish. */
const GRACE_MS = 1_000;

/** Runs jobs on a worker, one at a time. Only ending the worker stops one. */
class WorkbenchWorker {
  #worker?: Worker;
  #queue: Promise<unknown> = Promise.resolve();

  call<Job extends Name>(job: Job, input: Input<Job>, options: CallOptions): Promise<Output<Job>> {
    const turn = this.#queue.then(() => this.#send({ job, input }, options));
    this.#queue = turn.catch(() => undefined);
    return turn as Promise<Output<Job>>;
  }

  /** Frees the worker's memory once its jobs are over. */
  release(): void {
    this.#queue = this.#queue.then(() => this.#end());
  }

  #end(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #send(request: object, { signal, onProgress }: CallOptions): Promise<unknown> {
    signal?.throwIfAborted();
    const worker = (this.#worker ??= new Worker(address, { type: "module" }));
    const over = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise((resolve, reject) => {
      const end = (message: string): void => {
        this.#end();
        reject(new Error(message));
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === "progress") onProgress?.(data.progress);
        else if (data.kind === "done") resolve(data.output);
        else reject(new Error(data.message));
      };
      worker.onerror = ({ message }) =>
        end(message || "The workbench did not download. Get online, and reload the page.");
      const abandon = (): void => void (timer = setTimeout(end, GRACE_MS, "It was stopped."));
      signal?.addEventListener("abort", abandon, { signal: over.signal });
      worker.postMessage(request);
    }).finally(() => {
      over.abort();
      clearTimeout(timer);
    });
  }
}

/** The theory has a worker of its own, so that it neither waits for the rows nor loses them. */
const [rows, theory] = [new WorkbenchWorker(), new WorkbenchWorker()];

export function ask<Job extends Name>(
  job: Job,
  input: Input<Job>,
  options: CallOptions = {},
): Promise<Output<Job>> {
  return (["parse", "work", "split"].includes(job) ? theory : rows).call(job, input, options);
}

export function releaseWorkers(): void {
  rows.release();
  theory.release();
}
