import { LIMITS } from "../core/database/limits.ts";
import type { Statement } from "../core/database/statements.ts";
import { ExerciseError } from "../core/exercises/exercise.ts";
import { JobFailure, JobQueue, type Spawn } from "../core/workers/queue.ts";
import type { Progress } from "./context.ts";
import type { JobInput, JobName, JobOutput, Request } from "./protocol.ts";

/** Postgres was stopped or lost before it answered. */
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

/**
 * Runs jobs on Postgres's worker, under a time limit. Nothing but ending the worker stops a query
 * (`statement_timeout` has no effect in PGlite), so that is what a stop or a timeout does.
 */
export class Engine {
  readonly #queue: JobQueue<Progress>;
  readonly #equip: (request: Request) => Request | Promise<Request>;

  /** `equip` adds what a request needs from the network, before its time starts to run. */
  constructor(
    spawn: Spawn<Progress>,
    equip = (request: Request): Request | Promise<Request> => request,
  ) {
    this.#queue = new JobQueue(spawn);
    this.#equip = equip;
  }

  /** Resolves once Postgres has answered a query. After a failure, calling again retries. */
  async start(): Promise<void> {
    await this.#queue.ready().catch((error: unknown) => Promise.reject(explained(error)));
  }

  async call<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    { timeMs = LIMITS.timeMs, signal, onProgress }: CallOptions = {},
  ): Promise<JobOutput<Name>> {
    let statement: Statement | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hasBegun = false;
    const limit = (ms: number): void => {
      const message = `It ran past the limit of ${ms === 1000 ? "1 second" : `${ms / 1000} seconds`}.`;
      clearTimeout(timer);
      timer = setTimeout(() => this.#queue.end(new JobFailure("timeout", message)), ms);
    };
    try {
      const output = await this.#queue.call(this.#equip({ job, input }), {
        signal,
        // Cleaning up after one script can take a restart, which must not count against the next.
        onStart: () => limit(Math.max(timeMs, LIMITS.timeMs)),
        onProgress(progress) {
          statement = progress.kind === "running" ? progress.statement : undefined;
          if (!hasBegun) limit(timeMs);
          hasBegun = true;
          onProgress?.(progress);
        },
      });
      return output as JobOutput<Name>;
    } catch (error) {
      throw explained(error, statement);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the worker, and stops the job that is running on it or waiting for it to start. */
  close(): void {
    this.#queue.end();
  }
}

function explained(error: unknown, statement?: Statement): unknown {
  if (!(error instanceof JobFailure)) return error;
  const { reason, message } = error;
  if (reason === "input") return new ExerciseError(message);
  const said = reason === "crash" ? `Postgres stopped working: ${message}.` : message;
  return new Interruption(reason, said, statement);
}
