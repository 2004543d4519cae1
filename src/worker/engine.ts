import { LIMITS } from "../core/database/limits.ts";
import type { Statement } from "../core/database/statements.ts";
import { ExerciseError } from "../core/exercises/exercise.ts";
import type { Progress } from "./context.ts";
import type { JobInput, JobName, JobOutput, Request, Response } from "./protocol.ts";

/** A worker, in the browser or in Node. */
export interface WorkerPort {
  post(request: Request): void;
  terminate(): void;
}

/** Starts a worker. One that dies must report a `failed` response. */
export type Spawn = (receive: (response: Response) => void) => Promise<WorkerPort>;

/** A job ended without an answer. */
export class Interruption extends Error {
  readonly reason: "stopped" | "timeout" | "crash" | "no-start";
  /** The learner's statement that was running, if one was. */
  readonly statement?: Statement;

  constructor(reason: Interruption["reason"], message: string, statement?: Statement) {
    super(message);
    this.reason = reason;
    this.statement = statement;
  }
}

export interface CallOptions {
  /** Counted from the first statement of the learner's script. */
  timeMs?: number;
  /** Aborting ends the job, whether it is waiting or running. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

interface WorkerLife {
  ready: Promise<WorkerPort>;
  end(why: Interruption): void;
}

interface RunningJob {
  receive(response: Response): void;
  fail(error: Error): void;
}

/**
 * Runs jobs on a worker, one at a time. Nothing but ending the worker stops a query
 * (`statement_timeout` has no effect in PGlite), so that is what a stop or a timeout does, and
 * the next job starts a new one.
 */
export class Engine {
  readonly #spawn: Spawn;
  #worker?: WorkerLife;
  #queue: Promise<unknown> = Promise.resolve();
  #job?: RunningJob;

  constructor(spawn: Spawn) {
    this.#spawn = spawn;
  }

  /** Resolves once Postgres has answered a query. After a failure, calling again retries. */
  async start(): Promise<void> {
    await this.#ready();
  }

  call<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    options: CallOptions = {},
  ): Promise<JobOutput<Name>> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(stopped());
    let running = false;
    const turn = this.#queue.then(async () => {
      if (signal?.aborted) throw stopped();
      const port = await this.#ready();
      if (signal?.aborted) throw stopped();
      running = true;
      return this.#send(port, { job, input }, options);
    });
    this.#queue = turn.catch(() => undefined);
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => running || reject(stopped()));
      turn.then((output) => resolve(output as JobOutput<Name>), reject);
    });
  }

  /** Ends the worker, and stops the job that is running on it or waiting for it to start. */
  close(): void {
    this.#discard(stopped());
  }

  #discard(why: Interruption): void {
    const worker = this.#worker;
    this.#worker = undefined;
    worker?.end(why);
    this.#job?.fail(why);
  }

  #ready(): Promise<WorkerPort> {
    if (this.#worker) return this.#worker.ready;
    let end: WorkerLife["end"] = () => undefined;
    const ready = new Promise<WorkerPort>((resolve, reject) => {
      const isCurrent = (): boolean => this.#worker?.ready === ready;
      const port = this.#spawn((response) => {
        if (!isCurrent()) return;
        if (response.kind === "ready") resolve(port);
        else if (this.#job) this.#job.receive(response);
        else if (response.kind === "failed") {
          this.#discard(new Interruption("no-start", response.message));
        }
      });
      port.catch((error: Error) => {
        if (isCurrent()) this.#discard(new Interruption("no-start", error.message));
      });
      end = (why) => {
        reject(why);
        port.then((it) => it.terminate()).catch(() => undefined);
      };
    });
    this.#worker = { ready, end };
    return ready;
  }

  #send(port: WorkerPort, request: Request, options: CallOptions): Promise<unknown> {
    const { timeMs = LIMITS.timeMs, signal, onProgress } = options;
    return new Promise((resolve, reject) => {
      port.post(request);
      let statement: Statement | undefined;
      let hasBegun = false;
      const interrupt = (reason: Interruption["reason"], message: string): void =>
        this.#discard(new Interruption(reason, message, statement));
      const abort = (): void => interrupt("stopped", stopped().message);
      const limit = (ms: number): ReturnType<typeof setTimeout> =>
        setTimeout(() => interrupt("timeout", `It ran past the limit of ${seconds(ms)}.`), ms);
      // Cleaning up after one script can take a restart, which must not count against the next.
      let timer = limit(Math.max(timeMs, LIMITS.timeMs));
      const finish = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        this.#job = undefined;
      };
      const fail = (error: Error): void => {
        finish();
        reject(error);
      };
      const advance = (progress: Progress): void => {
        statement = progress.kind === "running" ? progress.statement : undefined;
        if (!hasBegun) {
          hasBegun = true;
          clearTimeout(timer);
          timer = limit(timeMs);
        }
        onProgress?.(progress);
      };
      const receive = (response: Response): void => {
        if (response.kind === "progress") advance(response.progress);
        else if (response.kind === "done") {
          finish();
          resolve(response.output);
        } else if (response.kind === "failed") {
          if (response.cause === "exercise") fail(new ExerciseError(response.message));
          else interrupt("crash", `Postgres stopped working: ${response.message}.`);
        }
      };
      signal?.addEventListener("abort", abort);
      this.#job = { receive, fail };
    });
  }
}

function stopped(): Interruption {
  return new Interruption("stopped", "It was stopped.");
}

function seconds(ms: number): string {
  return ms === 1000 ? "1 second" : `${ms / 1000} seconds`;
}
