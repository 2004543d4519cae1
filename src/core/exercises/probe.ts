import { z } from "zod";
import type { Cell } from "../database/connection.ts";
import { DESIGN_KEYS, DESIGN_PROBE_KEYS, type DesignProbe, isDesignProbe } from "./design-probe.ts";
import { cell, oneOrMore, plan, sqlstate, text } from "./fields.ts";

/** Something that the answer's database must do. See docs/exercises.md. */
export interface Probe extends DesignProbe {
  goal: string;
  advice?: string;
  given?: string;
  run?: string;
  /** SQLSTATEs, or their first two characters. */
  fails?: string[];
  rows?: Cell[][];
  sameAs?: string;
  ordered: boolean;
  plan?: { has: string[]; lacks: string[] };
  /** Made in turn. Before the first and after each, `run` must give the same rows as `sameAs`. */
  writes?: string[];
  /** Runs after each of `writes`. */
  after?: string;
}

export const probe: z.ZodType<Probe> = z
  .strictObject({
    goal: text,
    advice: text.optional(),
    given: text.optional(),
    run: text.optional(),
    ...DESIGN_PROBE_KEYS,
    fails: oneOrMore(sqlstate).optional(),
    rows: z.array(oneOrMore(cell)).optional(),
    sameAs: text.optional(),
    ordered: z.boolean().default(false),
    plan: plan.optional(),
    writes: z.array(text).min(1).optional(),
    after: text.optional(),
  })
  .refine((it) => !it.run !== !isDesignProbe(it), `give a probe either \`run\` or ${DESIGN_KEYS}`)
  .refine(
    (it) => [it.fails, it.rows, it.sameAs, it.plan].filter(Boolean).length <= 1,
    "give a probe at most one of `fails`, `rows`, `sameAs` and `plan`",
  )
  .refine(
    (it) => !isDesignProbe(it) || !(it.rows ?? it.sameAs ?? it.plan),
    `a ${DESIGN_KEYS} returns no rows`,
  )
  .refine((it) => !it.writes || (it.run && it.sameAs), "`writes` needs `run` and `sameAs`")
  .refine((it) => !it.after || it.writes, "`after` needs `writes`");
