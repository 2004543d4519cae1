import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { JobQueue } from "../../../../src/core/workers/queue.ts";

/** Answers with the number of jobs that it has had, which tells a new worker from an old one. */
const COUNTER = `
  const { parentPort } = require("node:worker_threads");
  let jobs = 0;
  parentPort.on("message", (request) => {
    jobs += 1;
    parentPort.postMessage({ kind: "progress" });
    while (request === "hang");
    const failure = { kind: "failed", cause: request, message: "No." };
    parentPort.postMessage(request === "count" ? { kind: "done", output: jobs } : failure);
  });
  parentPort.postMessage({ kind: "ready" });`;

function counter() {
  const queue = new JobQueue(async (receive) => {
    const worker = new Worker(COUNTER, { eval: true }).on("message", receive);
    return { post: (it) => worker.postMessage(it), terminate: () => void worker.terminate() };
  });
  onTestFinished(() => queue.end());
  return queue;
}

function abortedOnceRunning(graceMs: number) {
  const controller = new AbortController();
  return { graceMs, signal: controller.signal, onProgress: () => controller.abort() };
}

test("a refused input keeps the worker, and a crash replaces it", async () => {
  const queue = counter();
  await expect(queue.call("input", {})).rejects.toMatchObject({ reason: "input", message: "No." });
  expect(await queue.call("count", {})).toBe(2);
  await expect(queue.call("crash", {})).rejects.toMatchObject({ reason: "crash" });
  expect(await queue.call("count", {})).toBe(1);
});

test("an aborted job keeps its worker only if it ends within its grace", async () => {
  const queue = counter();
  await queue.call("count", abortedOnceRunning(600_000));
  expect(await queue.call("count", {})).toBe(2);
  const hung = queue.call("hang", abortedOnceRunning(1));
  await expect(hung).rejects.toMatchObject({ reason: "stopped" });
  expect(await queue.call("count", {})).toBe(1);
});

test("ending when idle lets the earlier jobs finish", async () => {
  const queue = counter();
  const earlier = [queue.call("count", {}), queue.call("count", {})];
  queue.endWhenIdle();
  expect(await Promise.all([...earlier, queue.call("count", {})])).toEqual([1, 2, 1]);
});
