import type { Cell, SqlError } from "../../core/database/connection.ts";
import { determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { type Fact, type Facts, attributeNamed } from "../facts.ts";
import { plainForm } from "../matching/formats.ts";
import type { Model } from "../model/model.ts";
import type { Part } from "../model/parts.ts";

/** What a probe sent to a design, and what came of it. */
export interface Trial {
  sql: string;
  refusal?: SqlError;
  /** What went wrong, apart from any refusal. */
  shortfall?: string;
}

/** The part that has one row for each thing that these attributes identify. */
export function homeOf({ parts, facts }: Model, attributes: readonly string[]): Part | undefined {
  const homes = parts.filter(
    (part) =>
      isSubset(attributes, part.attributes) &&
      determines(attributes, part.attributes, facts.goal.dependencies),
  );
  // Of a table and its one-to-one extension, it is the one that the other references.
  return (
    homes.find(
      (it) =>
        !it.references.some(
          ({ step, part }) => !step.backwards && part !== it && homes.includes(part),
        ),
    ) ?? homes[0]
  );
}

/** The facts that have these values, however a probe spells them. */
export function factsWith(facts: Facts, values: [string, Cell][]): Fact[] {
  const tests = values.map(([name, value]) => {
    const form = plainForm(attributeNamed(facts, name).kind);
    return (fact: Fact): boolean => {
      const cell = fact.get(name);
      return typeof cell === "string" && value !== null && form(cell) === form(value);
    };
  });
  return facts.rows.filter((fact) => tests.every((test) => test(fact)));
}
