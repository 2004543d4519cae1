import type { Progress } from "../discover/discover.ts";
import { type Name, type Reply, jobs } from "./jobs.ts";

const reply = (message: Reply): void => postMessage(message);
const tell = (progress: Progress): void => reply({ kind: "progress", progress });

addEventListener("message", async ({ data }: MessageEvent<{ job: Name; input: never }>) => {
  const job: (input: never, onProgress: typeof tell) => unknown = jobs[data.job];
  try {
    reply({ kind: "done", output: await job(data.input, tell) });
  } catch (error) {
    reply({ kind: "failed", message: (error as Error).message });
  }
});
