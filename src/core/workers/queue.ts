/** What a worker says. It says `ready` once, and then answers one request at a time. */
export type Reply<Progress> =
  | { kind: "ready" }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: unknown }
  /** `input`: the job refused what it was given. `crash`: the worker is broken, and must go. */
  | { kind: "failed"; cause: "input" | "crash"; message: string };

/** A worker, in the browser or in Node. */
export interface WorkerPort {
  post(request: unknown): void;
  terminate(): void;
}

/** Starts a worker. One that dies must report a `failed` reply. */
export type Spawn<Progress> = (receive: (reply: Reply<Progress>) => void) => Promise<WorkerPort>;

/** A job ended without an answer. */
export class JobFailure extends Error {
  readonly reason: "input" | "stopped" | "timeout" | "crash" | "no-start";

  constructor(reason: JobFailure["reason"], message = "It was stopped.") {
    super(message);
    this.reason = reason;
  }
}

export interface JobOptions<Progress> {
  /** Aborting ends the job, whether it is waiting or running. */
  signal?: AbortSignal;
  /** How long an aborted job may run on, in the hope of keeping its worker. */
  graceMs?: number;
  onStart?(): void;
  onProgress?(progress: Progress): void;
}

/**
 * Runs jobs on a worker, one at a time. Only ending the worker stops one, and the next job then
 * starts a new worker.
 */
export class JobQueue<Progress> {
  readonly #spawn: Spawn<Progress>;
  #worker?: { ready: Promise<WorkerPort>; end(why: JobFailure): void };
  #last: Promise<unknown> = Promise.resolve();
  #job?: { receive(reply: Reply<Progress>): void; fail(why: JobFailure): void };

  constructor(spawn: Spawn<Progress>) {
    this.#spawn = spawn;
  }

  /** `request` may be a promise, for which the job waits in its place in the queue. */
  call(request: unknown, options: JobOptions<Progress>): Promise<unknown> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(new JobFailure("stopped"));
    let running = false;
    const turn = this.#last.then(async () => {
      if (signal?.aborted) throw new JobFailure("stopped");
      const aborted = new Promise((resolve) => signal?.addEventListener("abort", resolve));
      const message = await Promise.race([request, aborted]);
      const port = await this.ready();
      if (signal?.aborted) throw new JobFailure("stopped");
      running = true;
      return this.#send(port, message, options);
    });
    this.#last = turn.catch(() => undefined);
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => running || reject(new JobFailure("stopped")));
      turn.then(resolve, reject);
    });
  }

  /** Ends the worker, and fails the job that is running on it or waiting for it to start. */
  end(why = new JobFailure("stopped")): void {
    const worker = this.#worker;
    this.#worker = undefined;
    worker?.end(why);
    this.#job?.fail(why);
  }

  /** Frees the worker's memory once the jobs called so far are over. */
  endWhenIdle(): void {
    this.#last = this.#last.then(() => this.end());
  }

  /** The worker, started if need be. After a failure, calling again retries. */
  ready(): Promise<WorkerPort> {
    if (this.#worker) return this.#worker.ready;
    let end: (why: JobFailure) => void = () => undefined;
    const ready = new Promise<WorkerPort>((resolve, reject) => {
      const isCurrent = (): boolean => this.#worker?.ready === ready;
      const port = this.#spawn((reply) => {
        if (!isCurrent()) return;
        if (reply.kind === "ready") resolve(port);
        else if (this.#job) this.#job.receive(reply);
        else if (reply.kind === "failed") this.end(new JobFailure("no-start", reply.message));
      });
      port.catch((error: Error) => {
        if (isCurrent()) this.end(new JobFailure("no-start", error.message));
      });
      end = (why) => {
        reject(why);
        port.then((it) => it.terminate()).catch(() => undefined);
      };
    });
    this.#worker = { ready, end };
    return ready;
  }

  #send(port: WorkerPort, request: unknown, options: JobOptions<Progress>): Promise<unknown> {
    const { signal, graceMs, onStart, onProgress } = options;
    return new Promise((resolve, reject) => {
      port.post(request);
      let grace: ReturnType<typeof setTimeout> | undefined;
      const abort = (): void => {
        if (graceMs) grace = setTimeout(() => this.end(), graceMs);
        else this.end();
      };
      const finish = (): void => {
        clearTimeout(grace);
        signal?.removeEventListener("abort", abort);
        this.#job = undefined;
      };
      const fail = (why: JobFailure): void => {
        finish();
        reject(why);
      };
      const receive = (reply: Reply<Progress>): void => {
        if (reply.kind === "progress") onProgress?.(reply.progress);
        else if (reply.kind === "done") {
          finish();
          resolve(reply.output);
        } else if (reply.kind === "failed") {
          const why = new JobFailure(reply.cause, reply.message);
          if (reply.cause === "input") fail(why);
          else this.end(why);
        }
      };
      signal?.addEventListener("abort", abort);
      this.#job = { receive, fail };
      onStart?.();
    });
  }
}
