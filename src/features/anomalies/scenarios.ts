import { inventValue } from "../../checker/evidence/invent.ts";
import { decidesAnything, fullestFact } from "../../checker/evidence/legal-facts.ts";
import { groupsOf } from "../../checker/evidence/rows.ts";
import { type Fact, type Facts, attributeNamed, tupleOf } from "../../checker/facts.ts";
import { rowKey } from "../../checker/tables.ts";
import { closure, determines } from "../../core/theory/closure.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { candidateKeys } from "../../core/theory/keys.ts";
import { isSubset, minus } from "../../core/theory/sets.ts";

export type AnomalyKind = "update" | "delete" | "insert";

/** Something that the business might do. It is stated over attributes, so it fits any design. */
export type Scenario = { rule: Dependency; subject: Fact } & (
  | { kind: "update"; attribute: string; value: string }
  /** `uses` are all the facts that mention the subject. */
  | { kind: "delete"; uses: Fact[] }
  | { kind: "insert" }
);

/** The rules whose left side is not a key of the flat table, which is why it repeats their facts. */
export function repeatedRules({ goal, names }: Facts): Dependency[] {
  return goal.dependencies
    .map(({ from, to }) => ({ from, to: minus(to, [...from, ...goal.derived]) }))
    .filter(({ from, to }) => to.length > 0 && !determines(from, names, goal.dependencies));
}

/**
 * One scenario of each kind, where the rules and the rows allow it. The choice ignores the target,
 * so that the stages of a walkthrough replay the same three, and fix them one by one.
 */
export function deriveScenarios(facts: Facts): Scenario[] {
  // Facts from several queries have no one flat table to compare a design with.
  if (facts.subjects.length > 1) return [];
  const { dependencies } = facts.goal;
  const keys = candidateKeys(facts.names, dependencies).keys;
  const isPartial = ({ from }: Dependency): boolean => keys.some((key) => isSubset(from, key));
  // Things that stand alone, such as a product, make the clearest subjects.
  const reach = ({ from }: Dependency): number =>
    closure(from, dependencies).attributes.filter((name) => decidesAnything(facts, name)).length;
  const rules = repeatedRules(facts).sort((a, b) => reach(a) - reach(b));
  const partial = rules.filter(isPartial);
  const indirect = rules.filter((rule) => !isPartial(rule));

  const first = (some: Dependency[], make: typeof update): Scenario[] =>
    some.flatMap((rule) => make(facts, rule) ?? []).slice(0, 1);
  return [
    ...first([...indirect, ...partial], update),
    ...first([...partial, ...indirect], remove),
    ...first([...partial, ...indirect], insert),
  ];
}

/** The facts that mention each subject of the rule, the most mentioned first. */
function mentions(facts: Facts, { from, to }: Dependency): Fact[][] {
  const known = facts.rows.filter((fact) => !tupleOf(fact, [...from, ...to]).includes(null));
  return groupsOf(known, (fact) => rowKey(tupleOf(fact, from)));
}

function update(facts: Facts, rule: Dependency): Scenario | undefined {
  const { dependencies } = facts.goal;
  // A customer with two invoices is still repeated in 2NF; one with a long invoice is not.
  const owner = dependencies.find(
    ({ from, to }) => isSubset(rule.from, to) && !isSubset(from, rule.to),
  );
  const owners = (group: Fact[]): number =>
    new Set(group.map((fact) => rowKey(tupleOf(fact, owner?.from ?? [])))).size;
  const [group = []] = mentions(facts, rule).sort((a, b) => owners(b) - owners(a));
  const [subject] = group;
  const attribute = rule.to.findLast((name) => !decidesAnything(facts, name)) ?? rule.to.at(-1);
  if (!subject || !attribute || group.length < 2) return undefined;

  const { kind, values } = attributeNamed(facts, attribute);
  const own = subject.get(attribute) ?? "";
  const inUse = values.find((value) => value !== own);
  const nearby = inventValue(kind, [own]);
  const isAmount = kind === "decimal" && !decidesAnything(facts, attribute);
  const value =
    isAmount || isOneToOne(facts, rule, attribute) ? (nearby ?? inUse) : (inUse ?? nearby);
  return value === undefined ? undefined : { kind: "update", rule, subject, attribute, value };
}

function remove(facts: Facts, rule: Dependency): Scenario | undefined {
  const groups = mentions(facts, rule);
  const uses = groups.find(({ length }) => length === groups.at(-1)?.length) ?? [];
  const [subject] = uses;
  return subject && { kind: "delete", rule, subject, uses };
}

function insert(facts: Facts, rule: Dependency): Scenario | undefined {
  const base = mentions(facts, rule).at(-1)?.[0] ?? fullestFact(facts);
  const known = closure(rule.from, facts.goal.dependencies).attributes;
  const subject = new Map(
    facts.names.filter((it) => known.includes(it)).map((it) => [it, base.get(it) ?? null]),
  );
  const fresh = [
    ...rule.from.slice(-1),
    ...rule.to.filter((name) => isOneToOne(facts, rule, name)),
  ];
  for (const name of fresh) {
    const { kind, values } = attributeNamed(facts, name);
    const taken =
      rule.from.includes(name) || decidesAnything(facts, name) ? values : [base.get(name) ?? ""];
    const value = inventValue(kind, taken);
    if (value === undefined && rule.from.includes(name)) return undefined;
    if (value !== undefined) subject.set(name, value);
  }
  return { kind: "insert", rule, subject };
}

/** No two subjects share this value today, so a design may have declared it unique. */
function isOneToOne(facts: Facts, rule: Dependency, name: string): boolean {
  return attributeNamed(facts, name).values.length >= mentions(facts, rule).length;
}
