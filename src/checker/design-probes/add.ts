import type { Cell, Connection } from "../../core/database/connection.ts";
import { closure, determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { fullestFact } from "../evidence/legal-facts.ts";
import type { Fact, Facts } from "../facts.ts";
import type { Model } from "../model/model.ts";
import { Writer, sendAll } from "../sql/write.ts";
import { type Trial, factsWith } from "./trial.ts";

/** Inserts each new fact into whichever tables lack a row for it. */
export function addFacts(db: Connection, model: Model, added: Record<string, Cell>[]): Trial {
  const writer = new Writer(db);
  const earlier: Fact[] = [];

  function* statements(): Generator<string> {
    for (const values of added) {
      const fact = completed(values, { ...model.facts, rows: [...model.facts.rows, ...earlier] });
      earlier.push(fact);
      const parts = model.parts.filter((part) => isSubset(part.attributes, [...fact.keys()]));
      let isNew = false;
      for (const sql of writer.missingRows(parts, fact)) {
        isNew = true;
        yield sql;
      }
      if (!isNew) yield* again(model, fact, Object.keys(values), writer);
    }
  }
  return sendAll(db, statements());
}

/** A fact that is there already is stated a second time, as the design would record that. */
function again({ compared, facts }: Model, fact: Fact, given: string[], writer: Writer): string[] {
  return compared
    .filter(
      ({ part }) =>
        isSubset(part.attributes, [...fact.keys()]) &&
        determines(part.attributes, given, facts.goal.dependencies),
    )
    .slice(0, 1)
    .map(({ part, events }) => {
      const counter = events?.counter?.sql;
      if (!counter) return writer.insert(part, fact);
      return `update ${part.table.sql} set ${counter} = ${counter} + 1\nwhere ${writer.where(part, fact, part.attributes)}`;
    });
}

/**
 * The values, with all that they determine. A known thing brings its own details. A new thing
 * borrows any that the probe leaves out from an existing fact.
 */
function completed(values: Record<string, Cell>, facts: Facts): Fact {
  const { dependencies } = facts.goal;
  const fact = new Map(Object.entries(values));
  const wanted = closure([...fact.keys()], dependencies).attributes;
  const sample = fullestFact(facts, wanted);
  for (const name of wanted) {
    for (const { from, to } of dependencies) {
      if (fact.has(name) || !to.includes(name) || !isSubset(from, [...fact.keys()])) continue;
      const key = from.map((it): [string, Cell] => [it, fact.get(it) ?? null]);
      const known = factsWith(facts, key).find((it) => it.has(name));
      if (known || key.some(([, value]) => value === null))
        fact.set(name, known?.get(name) ?? null);
    }
    if (!fact.has(name)) fact.set(name, sample.get(name) ?? null);
  }
  return fact;
}
