import type { Connection } from "../../core/database/connection.ts";
import { names, together } from "../../core/prose/words.ts";
import { chase } from "../../core/theory/chase.ts";
import { closureWithin } from "../../core/theory/preservation.ts";
import { isSubset, minus } from "../../core/theory/sets.ts";
import { acceptRival } from "../evidence/rival.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import type { Explanation, Fault } from "../fault.ts";
import { type LostRule, lostRules } from "../model/lost-rules.ts";
import type { Model } from "../model/model.ts";
import type { Part } from "../model/parts.ts";

export function lostDependency(model: Model): Fault[] {
  return lostRules(model).map((lost) => ({
    rule: "lost-dependency",
    tables: [],
    prove: (db) => explain(db, model, lost),
  }));
}

function explain(db: Connection, model: Model, { rule, kept }: LostRule): Explanation {
  const { dependencies } = model.facts.goal;
  const tables = model.parts.map((part) => part.attributes);
  const rival = acceptRival(db, model, {
    parts: partsJoining([...rule.from, ...rule.to], model),
    agreeOn: kept,
    follows: (known) => closureWithin(known, dependencies, tables),
    differs: (same) => !isSubset(rule.to, same),
    inspect: () => undefined,
  });
  const [from, to] = [together(rule.from), names(rule.to)];
  const shown = model.stored.filter((name) => rival?.base.has(name));
  return {
    headline: `No key enforces the rule that ${from} determines ${to}.`,
    explanation: `No table of yours holds both sides, and the rule does not follow from those that your keys can enforce.${rival ? " So every table can be valid while the rule is broken." : ""}`,
    nextStep: `Keep ${to} in a table that has ${from} as a key.`,
    evidence: rival
      ? [
          { kind: "sql", caption: "Postgres accepts all of these", sql: rival.sql },
          showRows(
            "Two facts that break the rule",
            "conflict",
            factGrid([rival.base, rival.fact], shown),
            rule.to,
          ),
        ]
      : [whereKept(model, [...rule.from, ...rule.to])],
  };
}

/** When Postgres refuses the rows for some other reason, the design itself is the proof. */
function whereKept({ parts }: Model, attributes: string[]): Explanation["evidence"][number] {
  const rows = attributes.map((name) => [
    name,
    parts
      .filter((it) => it.attributes.includes(name))
      .map((it) => it.table.name)
      .join(", "),
  ]);
  return showRows(
    "Where each side is stored",
    "conflict",
    { columns: ["attribute", "tables"], rows },
    ["tables"],
  );
}

/** As few parts as still join these attributes together. */
function partsJoining(wanted: string[], { parts, facts }: Model): Part[] {
  return parts.reduceRight((needed, part) => {
    const rest = minus(needed, [part]);
    const tables = rest.map((it) => it.attributes);
    return chase(facts.names, tables, facts.goal, wanted).lossless ? rest : needed;
  }, parts);
}
