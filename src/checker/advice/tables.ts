import { chase } from "../../core/theory/chase.ts";
import { preservation } from "../../core/theory/preservation.ts";
import { sameSet } from "../../core/theory/sets.ts";
import type { Finding } from "../finding.ts";
import { type Model, isReferenced, partsIn } from "../model.ts";
import type { Part } from "../parts.ts";
import { agree, code, names } from "../../core/prose/words.ts";
import type { FilledTable } from "../tables.ts";
import { advice, adviceOn } from "./advice.ts";

export function needlessSplit(model: Model): Finding[] {
  const single = model.parts.filter((part) => partsIn(model, part.table).length === 1);
  const isOptional = ({ attributes }: Part): boolean =>
    model.facts.rows.some((fact) => attributes.some((name) => fact.get(name) === null));
  return single.flatMap((part, at) => {
    const twin = single
      .slice(0, at)
      .find((other) => other.keys.some((a) => part.keys.some((b) => sameSet(a, b))));
    // Splitting off what is often NULL is a fair way to avoid the NULLs.
    if (!twin || isOptional(part) || isOptional(twin)) return [];
    return advice("needless-split", {
      headline: `${code(twin.table.name)} and ${code(part.table.name)} could be one table.`,
      explanation:
        "They have the same key, so keeping them apart removes no repetition and costs a join.",
      nextStep: "Merge them, unless they differ in who may see them or how often they change.",
    });
  });
}

export function needlessTable(model: Model): Finding[] {
  const spare = model.tables.filter((table) => !isReferenced(model, table) && canGo(model, table));
  return adviceOn("needless-table", spare, () => ({
    headline: `The task does not need ${names(spare.map(({ name }) => name))}.`,
    explanation: "The other tables keep all of the facts and all of the rules.",
    nextStep: `Drop ${agree(spare, "it", "them")}, unless you have a use in mind.`,
  }));
}

function canGo({ parts, facts, stored }: Model, table: FilledTable): boolean {
  const all = parts.map((part) => part.attributes);
  const rest = parts.filter((part) => part.table !== table).map((part) => part.attributes);
  const lost = (tables: string[][]): number =>
    preservation(facts.goal.dependencies, tables).lost.length;
  return chase(facts.names, rest, facts.goal, stored).lossless && lost(rest) === lost(all);
}
