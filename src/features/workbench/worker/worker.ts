import type { Reply } from "../../../core/workers/queue.ts";
import type { Progress } from "../discover/discovery.ts";
import { type Name, jobs } from "./jobs.ts";

const reply = (message: Reply<Progress>): void => postMessage(message);
const tell = (progress: Progress): void => reply({ kind: "progress", progress });

addEventListener("message", async ({ data }: MessageEvent<{ job: Name; input: never }>) => {
  const job: (input: never, onProgress: typeof tell) => unknown = jobs[data.job];
  try {
    reply({ kind: "done", output: await job(data.input, tell) });
  } catch (error) {
    reply({ kind: "failed", cause: "input", message: (error as Error).message });
  }
});
reply({ kind: "ready" });
