import { parseTyped } from "../typed/parse.ts";
import { exercise, plan, write } from "./migration-jobs.ts";
import { add, preview, search } from "./table-jobs.ts";
import { split, work } from "./theory-jobs.ts";

/** All that the workbench's workers can be asked. */
export const jobs = {
  preview,
  search,
  add,
  parse: (text: string) => parseTyped(text),
  work,
  split,
  plan,
  write,
  exercise,
};

export type Name = keyof typeof jobs;
export type Input<Job extends Name> = Parameters<(typeof jobs)[Job]>[0];
export type Output<Job extends Name> = Awaited<ReturnType<(typeof jobs)[Job]>>;
