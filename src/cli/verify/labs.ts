import { LABS, readLab } from "../../build/labs.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { disproveLab } from "../../features/lab/claims.ts";
import { USUAL_INTERVAL, USUAL_SIZE } from "../../features/lab/lab.ts";
import type { Runner } from "../judge.ts";
import { subjectsIn } from "./folders.ts";
import type { Subject } from "./problem.ts";

/** A lab is proved by its rows, plans, page counts and sizes. Nothing is timed. */
export function labSubjects({ engine }: Runner): Promise<Subject[]> {
  return subjectsIn("lab", LABS, async (folder) => {
    const { lab, claims } = await readLab(folder);
    const input = { ...lab, rows: USUAL_SIZE, interval: USUAL_INTERVAL, repeats: 0 };
    const outcome = await engine.call("measure", input, { timeMs: LIMITS.labMs });
    return disproveLab(lab.designs, claims, outcome);
  });
}
