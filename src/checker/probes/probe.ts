import { type Connection, rolledBack } from "../../core/database/connection.ts";
import { isDesignProbe } from "../../core/exercises/design-probe.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import type { Shortfall } from "./compare.ts";
import { tryDataSets } from "./data-sets.ts";
import { findDrift } from "./drift.ts";
import { product } from "./generate/candidates.ts";
import type { Material } from "./generate/shapes.ts";
import { type Kept, findLoss } from "./kept.ts";
import { type Outcome, tryRules } from "./rules.ts";
import { type Trial, runGiven, tryStatement } from "./statement.ts";

/** What probes need of a design, once it has been read. */
export interface ProbedDesign {
  /** The query that `{{facts}}` stands for. */
  facts(): string;
  /** Tries a probe that speaks in attributes: after its `given`, in a transaction that is rolled back. */
  tryProbe(db: Connection, probe: Probe): Shortfall | undefined;
}

export interface Subject {
  answer: string;
  design?: ProbedDesign;
}

/** A probe, and what was read for it before the answer ran. */
export interface ReadyProbe {
  probe: Probe;
  material?: Material;
  kept: Kept[];
}

export interface Context extends Subject {
  /** The answer's last query. */
  query?: string;
  /** Only the first failure is wanted. */
  hasty: boolean;
}

const NO_QUERY: Shortfall = {
  sign: "broken",
  explanation: "This is tried on the last SELECT in your script, and there is none.",
  evidence: [],
  secondary: true,
};

/**
 * Tries a probe on the answer's database, and leaves that as it was. It returns the outcome of the
 * probe's goal, and then those of its rules.
 */
export function runProbe(db: Connection, ready: ReadyProbe, context: Context): Outcome[] {
  const { probe, material } = ready;
  const texts = [probe.given, probe.run, probe.sameAs, probe.after];
  if (!context.query && texts.some((text) => text?.includes("{{answer}}"))) return [NO_QUERY];
  if (probe.rules && material)
    return rolledBack(db, () => tryRules(db, expand(probe, context, []), material, context.hasty));

  const each = Object.entries(probe.each ?? {});
  for (const bindings of product(each.map(([name, all]) => all.map((it): Binding => [name, it])))) {
    const shortfall = tryOnce(db, ready, expand(probe, context, bindings), context.design);
    if (shortfall) return [shortfall];
  }
  return [undefined];
}

function tryOnce(
  db: Connection,
  { probe, material, kept }: ReadyProbe,
  trial: Trial,
  design?: ProbedDesign,
): Shortfall | undefined {
  if (probe.data && material) return tryDataSets(db, trial, material);
  if (probe.writes ?? probe.changes) return findDrift(db, trial, material);
  return rolledBack(db, () => {
    if (probe.run) return tryStatement(db, trial);
    let shortfall = runGiven(db, trial.given);
    if (isDesignProbe(probe)) shortfall ??= design?.tryProbe(db, probe);
    for (const before of kept) shortfall ??= findLoss(db, before);
    return shortfall;
  });
}

type Binding = [name: string, text: string];

function expand(probe: Probe, { query, design }: Context, bindings: Binding[]): Trial {
  const bound = new Map(bindings);
  const fill = (sql = ""): string =>
    sql
      .replace(/\{\{(\w+)\}\}/g, (whole, name: string) => {
        if (name === "answer") return query ?? "";
        return name === "facts" ? (design?.facts() ?? "") : (bound.get(name) ?? whole);
      })
      .replace(/;$/, "");
  return {
    ...probe,
    given: fill(probe.given),
    run: fill(probe.run),
    sameAs: fill(probe.sameAs),
    after: fill(probe.after),
    writes: probe.writes?.map((sql) => fill(sql)),
    rules: probe.rules?.map((rule) => ({ ...rule, brokenBy: fill(rule.brokenBy) })),
    isAnswer: /^\{\{answer\}\};?$/.test(probe.run ?? ""),
  };
}
