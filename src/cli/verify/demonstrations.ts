import { DEMOS, TIMELINES, readDemo, readTimeline } from "../../build/demonstrations.ts";
import { asWritten, disproveDemo } from "../../features/demos/demo.ts";
import { disproveTimeline } from "../../features/demos/timeline.ts";
import type { Runner } from "../judge.ts";
import { type Disprove, subjectsIn } from "./folders.ts";
import type { Subject } from "./problem.ts";

export async function demonstrationSubjects({ engine, timeMs }: Runner): Promise<Subject[]> {
  const demo: Disprove = async (file) => {
    const it = await readDemo(file);
    return disproveDemo(it, await engine.call("demo", asWritten(it), { timeMs }));
  };
  const timeline: Disprove = async (file) =>
    disproveTimeline(await readTimeline(file), (input) =>
      engine.call("timeline", input, { timeMs }),
    );
  return [
    ...(await subjectsIn("demo", DEMOS, onlyYaml(demo))),
    ...(await subjectsIn("timeline", TIMELINES, onlyYaml(timeline))),
  ];
}

function onlyYaml(disprove: Disprove): Disprove {
  const stray = "nothing reads this stray file. Name it <id>.yaml, or remove it.";
  return async (file) => (file.endsWith(".yaml") ? disprove(file) : [stray]);
}
