import { z } from "zod";
import type { Cell } from "../database/connection.ts";
import { type Advice, advice } from "./advice.ts";
import { DESIGN_KEYS, DESIGN_PROBE_KEYS, type DesignProbe, isDesignProbe } from "./design-probe.ts";
import { cell, oneOrMore, plan, sqlstate, text } from "./fields.ts";

/** A line of the learner's checklist. */
export interface Aim {
  goal: string;
  /** The first that is true of the answer is shown. */
  advice?: Advice[];
  /** Failures in one group have one cause, and give one finding. */
  group?: string;
}

/** Something that must hold after every write. */
export interface Rule extends Aim {
  /** A query for the rows that break it. */
  brokenBy: string;
}

/** Something that the answer's database must do. See docs/probes.md. */
export interface Probe extends Aim, DesignProbe {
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
  /** Runs after each write. */
  after?: string;
  /** Tables, or queries, whose rows from before the answer must still be there. */
  keeps?: string[];
  /** Texts for `{{name}}`. The probe is tried with every combination. */
  each?: Record<string, string[]>;
  /** Tables to fill with generated rows. */
  data?: string[];
  /** The kinds of write to generate, such as `update tracks (seconds)`. */
  changes?: string[];
  /** A generated write must be refused exactly when it breaks one of these. */
  rules?: Rule[];
  /** What to generate for a column, or for several that go together. */
  values?: Record<string, Cell[][]>;
  /** How many data sets or writes to generate. */
  tries?: number;
}

/** The verb, the table and the columns of an item of `changes`. */
export const CHANGE = /^(insert|update|delete) +([^\s(]+)(?: *\((.+)\))?$/;

const MOST_TRIES = 500;

const aim = { goal: text, advice: advice.optional(), group: text.optional() };

const change = text.regex(CHANGE, 'write "insert t", "update t", "update t (a, b)" or "delete t"');

const some = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  oneOrMore(item).refine((items) => items.length > 0, "give it at least one item");

export const probe: z.ZodType<Probe> = z
  .strictObject({
    ...aim,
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
    keeps: some(text).optional(),
    each: z.record(z.string(), some(z.string())).optional(),
    data: some(text).optional(),
    changes: some(change).optional(),
    rules: some(z.strictObject({ ...aim, brokenBy: text })).optional(),
    values: z.record(z.string(), some(oneOrMore(cell))).optional(),
    tries: z.coerce.number("write a number").int().min(1).max(MOST_TRIES).optional(),
  })
  .refine(
    (it) => [it.run, isDesignProbe(it), it.keeps, it.rules].filter(Boolean).length === 1,
    `give a probe either \`run\` or ${DESIGN_KEYS}, or else \`keeps\` or \`rules\``,
  )
  .refine(
    (it) => [it.fails, it.rows, it.sameAs, it.plan].filter(Boolean).length <= 1,
    "give a probe at most one of `fails`, `rows`, `sameAs` and `plan`",
  )
  .refine(
    (it) => !isDesignProbe(it) || !(it.rows ?? it.sameAs ?? it.plan),
    `a ${DESIGN_KEYS} returns no rows`,
  )
  .refine((it) => !it.writes || (it.run && it.sameAs), "`writes` needs `run` and `sameAs`")
  .refine(
    (it) => !it.changes || it.rules || (it.run && it.sameAs),
    "`changes` needs `rules`, or `run` and `sameAs`",
  )
  .refine((it) => !it.rules || it.changes, "`rules` needs `changes`")
  .refine(
    (it) => it.run || !(it.rows ?? it.sameAs ?? it.plan ?? it.each ?? it.data) || isDesignProbe(it),
    "`rows`, `sameAs`, `plan`, `each` and `data` need `run`",
  )
  .refine((it) => !it.keeps || !it.fails, "`keeps` takes no `fails`")
  .refine(
    (it) => !it.after || it.writes || (it.changes && it.run),
    "`after` needs `writes`, or `changes` and `run`",
  )
  .refine((it) => !it.data || !(it.writes ?? it.changes), "give `data` a probe without writes")
  .refine(
    (it) => !(it.values ?? it.tries) || (it.data ?? it.changes),
    "`values` and `tries` need `data` or `changes`",
  );
