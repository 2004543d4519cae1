import { type Fact, tupleOf } from "../../checker/facts.ts";
import { code, list, names, plural, values } from "../../core/prose/words.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import type { Scenario } from "./scenarios.ts";

/** Such as: `sku` “LMP-1”. */
export function subjectOf({ from }: Dependency, fact: Fact): string {
  return list(from.map((name) => `${code(name)} ${values(tupleOf(fact, [name]))}`));
}

/** What happens in the business, before anyone touches a table. */
export function storyOf(scenario: Scenario): string {
  const { rule, subject } = scenario;
  const who = subjectOf(rule, subject);
  switch (scenario.kind) {
    case "update": {
      const before = values(tupleOf(subject, [scenario.attribute]));
      return `The ${code(scenario.attribute)} for ${who} changes from ${before} to ${values([scenario.value])}.`;
    }
    case "delete": {
      const { length } = scenario.uses;
      const uses = length === 1 ? "only row that uses" : `${plural(length, "row")} that use`;
      return `The ${uses} ${who} ${length === 1 ? "is" : "are"} cancelled.`;
    }
    case "insert":
      return `There is a new ${who}. You know its ${names(rule.to)}, and nothing uses it yet.`;
  }
}
