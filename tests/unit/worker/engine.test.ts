import { Worker } from "node:worker_threads";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { loadSnapshot } from "../../../src/core/database/snapshot.ts";
import { type CallOptions, Engine, Interruption } from "../../../src/worker/engine.ts";
import { verdictOnInterruption } from "../../../src/worker/interrupted.ts";
import { nodeEngine } from "../../../src/worker/node.ts";
import { ExerciseError } from "../../../src/core/exercises/exercise.ts";
import { LOANS } from "../support/loans.ts";

const FOREVER = "do $$ begin loop end loop; end $$";

const engine = nodeEngine();
afterAll(() => engine.close());

async function value(sql: string, options?: CallOptions, on = engine) {
  const report = await on.call("run", { setup: "", sql }, { timeMs: 100_000, ...options });
  return report.results.at(-1)?.rows[0]?.[0];
}

/** An engine whose real workers the test can reach. `data` gives each its snapshot. */
function exposedEngine(data: () => Promise<Uint8Array> = loadSnapshot) {
  const workers: Worker[] = [];
  const exposed = new Engine(async (receive) => {
    const file = new URL("../../../src/worker/node-worker.ts", import.meta.url);
    const worker = new Worker(file, { workerData: await data(), stderr: true });
    const died = (message: string) => receive({ kind: "failed", cause: "crash", message });
    worker.on("message", receive);
    worker.on("error", (error: Error) => died(error.message));
    worker.on("exit", () => died("its worker ended"));
    workers.push(worker);
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => void worker.terminate(),
    };
  });
  onTestFinished(() => exposed.close());
  return { exposed, workers };
}

test("jobs take turns, each on a clean database", async () => {
  const jobs = [1, 2, 3].map((n) => value(`create table t as select ${n}; table t`));
  expect(await Promise.all(jobs)).toEqual(["1", "2", "3"]);
});

test("progress names each statement as it starts and succeeds", async () => {
  const told: unknown[] = [];
  await value("select 1; select nope", { onProgress: (progress) => told.push(progress) });
  expect(told).toMatchObject([
    { kind: "running", statement: { sql: "select 1" } },
    { kind: "succeeded", statement: { sql: "select 1" } },
    { kind: "running", statement: { sql: "select nope" } },
  ]);
});

test("stopping a running job names its statement, and the next job runs", async () => {
  const stop = new AbortController();
  const stuck = value(FOREVER, { signal: stop.signal, onProgress: () => stop.abort() });
  const next = value("select 2");
  await expect(stuck).rejects.toMatchObject({ reason: "stopped", statement: { sql: FOREVER } });
  expect(await next).toBe("2");
});

test("stopping a waiting job does not wait for the running one, and never runs it", async () => {
  const [first, second] = [new AbortController(), new AbortController()];
  const told: unknown[] = [];
  const running = value(FOREVER, { signal: first.signal, onProgress: () => second.abort() });
  const waiting = value("select 1", { signal: second.signal, onProgress: (it) => told.push(it) });
  await expect(waiting).rejects.toMatchObject({ reason: "stopped" });
  await expect(value("select 1", { signal: AbortSignal.abort() })).rejects.toMatchObject({
    reason: "stopped",
  });
  first.abort();
  await expect(running).rejects.toMatchObject({ reason: "stopped", statement: { sql: FOREVER } });
  expect(await value("select 3")).toBe("3");
  expect(told).toEqual([]);
});

test("a timeout becomes a verdict at the statement that hung", async () => {
  const sql = `-- waits\n  ${FOREVER};`;
  const error = await value(sql, { timeMs: 200 }).catch((it: unknown) => it);
  expect(verdictOnInterruption(error, sql)).toMatchObject({
    passed: false,
    findings: [{ rule: "timeout", place: { line: 2, column: 3 } }],
  });
  expect(await value("select 4")).toBe("4");
});

test("a slow setup does not count against the script's time", async () => {
  const input = { setup: "select pg_sleep(0.3)", sql: FOREVER };
  await expect(engine.call("run", input, { timeMs: 100 })).rejects.toMatchObject({
    reason: "timeout",
    statement: { sql: FOREVER },
  });
});

test("a crash becomes a verdict, and the next job runs", async () => {
  const sql = "set exit_on_error = on;\nselect 1 / 0";
  const error = await value(sql).catch((it: unknown) => it);
  expect(verdictOnInterruption(error, sql).findings).toMatchObject([
    { rule: "sql-error", place: { line: 2 } },
  ]);
  expect(await value("select 5")).toBe("5");
});

test("time that runs out while judging is not blamed on the script", () => {
  const error = new Interruption("timeout", "It was stopped after 10 seconds.");
  const [finding] = verdictOnInterruption(error, "select 1").findings;
  expect(finding).toMatchObject({ rule: "timeout", headline: "The checker ran out of time." });
  expect(finding).not.toHaveProperty("place");
  expect(finding?.nextStep).not.toMatch(/loop|your/);
});

test("a stop and a failed start are no verdict on the answer", () => {
  for (const reason of ["stopped", "no-start"] as const) {
    expect(() => verdictOnInterruption(new Interruption(reason, "why"), "")).toThrow("why");
  }
});

test("a broken exercise is its author's fault, not a crash", async () => {
  const exercise = { ...LOANS, setup: "create tabel t ()" };
  await expect(engine.call("grade", { exercise, sql: "" })).rejects.toThrow(ExerciseError);
});

test("closing stops a running job, and a start that is under way", async () => {
  await expect(value(FOREVER, { onProgress: () => engine.close() })).rejects.toMatchObject({
    reason: "stopped",
  });
  const starting = engine.start();
  engine.close();
  await expect(starting).rejects.toMatchObject({ reason: "stopped" });
  expect(await value("select 6")).toBe("6");
});

test("a worker that dies, busy or idle, is replaced", async () => {
  const { exposed, workers } = exposedEngine();
  const doomed = value(FOREVER, { onProgress: () => void workers[0]!.terminate() }, exposed);
  await expect(doomed).rejects.toMatchObject({ reason: "crash", statement: { sql: FOREVER } });
  await exposed.start();
  await workers[1]!.terminate();
  expect(await value("select 7", {}, exposed)).toBe("7");
  expect(workers).toHaveLength(3);
});

test("a start that fails, before or inside the worker, can be tried again", async () => {
  const attempts = [
    () => Promise.reject(new Error("the network is down")),
    () => Promise.resolve(Uint8Array.of(0x1f, 0x8b, 1, 2, 3)),
    loadSnapshot,
  ];
  const { exposed } = exposedEngine(() => attempts.shift()!());
  await expect(exposed.start()).rejects.toMatchObject({
    reason: "no-start",
    message: "the network is down",
  });
  await expect(value("select 8", {}, exposed)).rejects.toMatchObject({ reason: "no-start" });
  expect(await value("select 8", {}, exposed)).toBe("8");
});
