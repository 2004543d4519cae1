import { chase } from "../../core/theory/chase.ts";
import { preservation } from "../../core/theory/preservation.ts";
import { intersect, isProperSubset, sameSet } from "../../core/theory/sets.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import { type Fact, type Facts, factsOver } from "../facts.ts";
import type { Finding } from "../finding.ts";
import { type Model, isReferenced, partsIn } from "../model/model.ts";
import type { Part } from "../model/parts.ts";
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

function canGo({ parts, facts, stored, compared }: Model, table: FilledTable): boolean {
  const all = parts.map((part) => part.attributes);
  const rest = parts.filter((part) => part.table !== table).map((part) => part.attributes);
  const lost = (tables: string[][]): number =>
    preservation(facts.goal.dependencies, tables).lost.length;
  const joins = facts.subjects.every(
    ({ names }) => chase(facts.names, rest, facts.goal, intersect(names, stored)).lossless,
  );
  const isOnlyHome =
    compared.some(({ part, events }) => part.table === table && events) ||
    parts.some((part) => part.table === table && hasFactsOfItsOwn(part, parts, facts));
  return joins && lost(rest) === lost(all) && !isOnlyHome;
}

/** A product that nobody has ordered has no row in any table of orders. */
function hasFactsOfItsOwn({ attributes }: Part, parts: Part[], facts: Facts): boolean {
  const wider = parts.filter((it) => isProperSubset(attributes, it.attributes));
  const lacks = (fact: Fact, part: Part): boolean =>
    part.attributes.some((name) => (fact.get(name) ?? null) === null);
  return (
    wider.length > 0 &&
    factsOver(facts, attributes).some((fact) => wider.every((part) => lacks(fact, part)))
  );
}

export function ownRows({ compared }: Model): Finding[] {
  const found = [
    ...new Map(
      compared.filter((it) => it.own.length > 0).map((it) => [it.part.table, it]),
    ).values(),
  ];
  const evidence = found.slice(0, 3).map(({ part: { table }, own }) => ({
    ...showRows(
      `Your own rows in ${code(table.name)}`,
      "spurious",
      tableGrid(
        table,
        own.map((row) => table.rows[row] ?? []),
      ),
    ),
    markedRows: [],
  }));
  return adviceOn("own-rows", found, () => ({
    headline: `${names(found.map(({ part }) => part.table.name))} ${agree(found, "has", "have")} rows that are not in the task.`,
    explanation: "They were taken for rows that you added to test the design, and were not judged.",
    nextStep: "Remove them if you did not mean to keep them.",
  })).map((it) => ({ ...it, evidence }));
}
