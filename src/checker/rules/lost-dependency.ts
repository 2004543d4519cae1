import {
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import { chase } from "../../core/theory/chase.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { closureWithin } from "../../core/theory/preservation.ts";
import { isSubset, minus } from "../../core/theory/sets.ts";
import { TRIES } from "../evidence/invent.ts";
import { differentValue, fullestFact } from "../evidence/legal-facts.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import type { Fact } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { Evidence } from "../finding.ts";
import { lostRules } from "../lost-rules.ts";
import type { Model } from "../model.ts";
import type { Part } from "../parts.ts";
import { names, together } from "../../core/prose/words.ts";
import { Writer } from "../sql/write.ts";

export function lostDependency(model: Model): Fault[] {
  return lostRules(model)
    .filter(({ emptyKeepers }) => emptyKeepers.length === 0)
    .map(({ rule, kept }) => ({
      rule: "lost-dependency",
      tables: [],
      explain: (db) => explain(db, model, rule, kept),
    }));
}

function explain(db: Connection, model: Model, rule: Dependency, kept: string[]): Explanation {
  return {
    headline: `Nothing keeps the rule that ${together(rule.from)} decides ${names(rule.to)}.`,
    explanation:
      "No table of yours holds both sides, and the rule does not follow from those that your tables can enforce. Every table can be valid while the rule is broken.",
    nextStep: `Keep ${names(rule.to)} in a table that has ${together(rule.from)} as a key.`,
    evidence: breakRule(db, model, rule, kept),
  };
}

/** As few parts as still join these attributes together. */
function partsJoining(wanted: string[], { parts, facts }: Model): Part[] {
  return parts.reduceRight((needed, part) => {
    const rest = minus(needed, [part]);
    const tables = rest.map((it) => it.attributes);
    return chase(facts.names, tables, facts.goal, wanted).lossless ? rest : needed;
  }, parts);
}

/** A second fact that agrees with a real one on all that the tables can hold it to, and no more. */
function breakRule(db: Connection, model: Model, rule: Dependency, kept: string[]): Evidence[] {
  const { facts, parts } = model;
  const base = fullestFact(facts);
  const { dependencies } = facts.goal;
  const tables = parts.map((part) => part.attributes);
  // Whatever can stay as it is does, so that the two facts differ only where they must.
  const same = minus(facts.names, kept).reduce((agreed, name) => {
    const forced = closureWithin([...agreed, name], dependencies, tables);
    return isSubset(rule.to, forced) ? agreed : forced;
  }, kept);
  const changing = minus(facts.names, same);
  const concerned = partsJoining([...rule.from, ...rule.to], model);
  const rival = (variant: number): Fact =>
    new Map([
      ...base,
      ...changing.map((it) => [it, differentValue(facts, base, it, variant)] as const),
    ]);
  const showClash = (fact: Fact): Evidence =>
    showRows(
      "Two facts that break the rule",
      "conflict",
      factGrid([base, fact], model.stored),
      rule.to,
    );

  for (let variant = 0; variant < TRIES; variant += 1) {
    const fact = rival(variant);
    const inserts = rolledBack(db, () => {
      const done: string[] = [];
      for (const sql of new Writer(db, facts).missingRows(concerned, fact)) {
        if (attemptWrite(db, sql) instanceof SqlError) return [];
        done.push(`${sql};`);
      }
      return done;
    });
    if (inserts.length === 0) continue;
    return [
      { kind: "sql", caption: "Postgres accepts all of these", sql: inserts.join("\n") },
      showClash(fact),
    ];
  }
  return [showClash(rival(0))];
}
