import { type Connection, SqlError, attempt } from "../../core/database/connection.ts";
import { differentValue, fullestFact } from "../evidence/legal-facts.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { type Fact, attributeNamed, tupleOf } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { Evidence } from "../finding.ts";
import { sameValue } from "../matching/lens.ts";
import type { Model } from "../model.ts";
import { plural } from "../../core/prose/words.ts";
import { selectJoin } from "../sql/select.ts";
import { rowKey } from "../tables.ts";

const MOST_JOINED_ROWS = 20_000;

export function lossyJoin(model: Model): Fault[] {
  if (model.join.lossless) return [];
  return [{ rule: "lossy-join", tables: [], explain: (db) => explain(db, model) }];
}

function explain(db: Connection, model: Model): Explanation {
  const sql = selectJoin(model);
  const joined = attempt(db, `${sql} limit ${MOST_JOINED_ROWS}`);
  const lenses = model.stored.map((name) => {
    const { kind } = attributeNamed(model.facts, name);
    return sameValue(kind, kind);
  });
  const keyOf = (row: (string | null)[]): string =>
    rowKey(row.map((cell, at) => cell && (lenses[at]?.fact(cell) ?? cell)));
  const real = new Set(model.facts.rows.map((fact) => keyOf(tupleOf(fact, model.stored))));
  const rows = joined instanceof SqlError ? [] : joined.rows.filter((row) => !real.has(keyOf(row)));
  const number =
    rows.length + real.size >= MOST_JOINED_ROWS ? "thousands of rows" : plural(rows.length, "row");
  return {
    headline: "Your tables cannot be joined back into the original rows.",
    explanation:
      rows.length > 0
        ? `What they share does not say which rows belong together, so the join makes up ${number} that never existed.`
        : "What they share does not say which rows belong together. Today's rows happen to survive the join, but rows that the rules allow would not.",
    nextStep:
      "When you split a table, leave behind the key of the part that you move out. A many-to-many relationship needs a table that holds both keys.",
    evidence:
      rows.length > 0
        ? [
            showRows("Rows that the join makes up", "spurious", { columns: model.stored, rows }),
            { kind: "sql", caption: "The join, run on your tables", sql: `${sql};` },
          ]
        : legalCounterexample(model),
  };
}

/** The rows of a chase that failed obey every rule, and still join into a row that is not one. */
function legalCounterexample({ facts, join, stored }: Model): Evidence[] {
  const base = fullestFact(facts);
  const legal: Fact[] = join.tableau.map(
    (row) =>
      new Map(
        facts.names.map((name, at) => {
          const symbols = [...new Set(join.tableau.map((it) => it[at]))].filter(Boolean);
          const variant = symbols.indexOf(row[at]);
          const value = variant < 0 ? base.get(name) : differentValue(facts, base, name, variant);
          return [name, value ?? null];
        }),
      ),
  );
  return [
    {
      ...showRows("Rows that the rules allow", "repeated", factGrid(legal, stored)),
      markedRows: [],
    },
    showRows(
      "Split into your tables and joined, they also give",
      "spurious",
      factGrid([base], stored),
    ),
  ];
}
