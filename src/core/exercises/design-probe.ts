import { z } from "zod";
import type { Cell } from "../database/connection.ts";
import { cell, oneOrMore, text } from "./fields.ts";

/** Values by attribute. */
type Values = Record<string, Cell>;

/** The keys of a probe that speak in attributes. See docs/exercises.md. */
export interface DesignProbe {
  /** Given to one existing fact, in whichever columns store them. */
  write?: Values;
  /** New facts, inserted in turn. */
  add?: Values[];
  /** What identifies the thing to delete. */
  delete?: Values;
  /** The things that must go with it, each as the attributes that identify it: `post_id, voter`. */
  removes?: string[];
  /** The things that must stay. */
  leaves?: string[];
  /** The attributes of a search that must have an index. */
  indexed?: string[];
  /** What identifies the things that the search finds. */
  finds?: string;
  /** Attributes whose columns must have a number type. */
  numeric?: string[];
  /** By attribute, a closed list: any value that is not on it must be refused. */
  only?: Record<string, string[]>;
}

const values = z
  .record(z.string(), cell)
  .refine((it) => Object.keys(it).length > 0, "give a value for at least one attribute");

export const DESIGN_PROBE_KEYS = {
  write: values.optional(),
  add: oneOrMore(values).optional(),
  delete: values.optional(),
  removes: oneOrMore(text).optional(),
  leaves: oneOrMore(text).optional(),
  indexed: oneOrMore(text).optional(),
  finds: text.optional(),
  numeric: oneOrMore(text).optional(),
  only: z.record(z.string(), oneOrMore(text)).optional(),
};

/** The keys that take the place of `run`, as messages name them. */
export const DESIGN_KEYS = "`write`, `add`, `delete`, `indexed`, `numeric` or `only`";

export function isDesignProbe(probe: DesignProbe): boolean {
  return actionsOf(probe) > 0;
}

function actionsOf(probe: DesignProbe): number {
  const { write, add, indexed, numeric, only } = probe;
  return [write, add, probe.delete, indexed, numeric, only].filter(Boolean).length;
}

/** What is wrong with the way that a probe combines these keys. */
export function misuseOf(probe: DesignProbe & { fails?: unknown }): string | undefined {
  const hasOutcome = probe.removes ?? probe.leaves;
  if (actionsOf(probe) > 1) return `give a probe only one of ${DESIGN_KEYS}`;
  if (hasOutcome && !probe.delete) return "`removes` and `leaves` need `delete`";
  if (hasOutcome && probe.fails) return "a `delete` that `fails` removes nothing";
  if (probe.finds && !probe.indexed) return "`finds` needs `indexed`";
  const judgesItself = (["indexed", "numeric", "only"] as const).find((key) => probe[key]);
  return judgesItself && probe.fails ? `\`${judgesItself}\` takes no \`fails\`` : undefined;
}

/** The attributes in a list such as `post_id, voter`. */
export function attributesIn(list: string): string[] {
  return list.split(",").map((name) => name.trim().replace(/^"(.*)"$/, "$1"));
}

/** Every attribute that a probe names. */
export function attributesNamedBy(probe: DesignProbe): string[] {
  const { write, add = [], removes = [], leaves = [], indexed = [], numeric = [], finds } = probe;
  return [
    ...[write, probe.delete, probe.only, ...add].flatMap((it) => Object.keys(it ?? {})),
    ...[...removes, ...leaves, ...indexed, ...numeric, ...(finds ? [finds] : [])].flatMap(
      attributesIn,
    ),
  ];
}
