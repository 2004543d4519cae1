import { type JobOptions, JobQueue, type Spawn } from "../../core/workers/queue.ts";
import type { Progress } from "../../features/workbench/discover/discovery.ts";
import type { Input, Name, Output } from "../../features/workbench/worker/jobs.ts";
import address from "../../features/workbench/worker/worker.ts?worker&url";

/** Ending a worker costs the table that it has read, so an unwanted job gets this long to finish. */
const GRACE_MS = 1_000;

const NOT_DOWNLOADED = "The workbench did not download. Get online, and reload the page.";

const spawn: Spawn<Progress> = async (receive) => {
  const worker = new Worker(address, { type: "module" });
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = ({ message }) =>
    receive({ kind: "failed", cause: "crash", message: message || NOT_DOWNLOADED });
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

/** The theory has a worker of its own, so that it neither waits for the rows nor loses them. */
const [rows, theory] = [new JobQueue(spawn), new JobQueue(spawn)];

export function ask<Job extends Name>(
  job: Job,
  input: Input<Job>,
  options: JobOptions<Progress> = {},
): Promise<Output<Job>> {
  const queue = ["parse", "work", "split"].includes(job) ? theory : rows;
  return queue.call({ job, input }, { graceMs: GRACE_MS, ...options }) as Promise<Output<Job>>;
}

export function releaseWorkers(): void {
  rows.endWhenIdle();
  theory.endWhenIdle();
}
