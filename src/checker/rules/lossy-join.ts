import {
  type Cell,
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import { code, names, plural, together } from "../../core/prose/words.ts";
import { determines } from "../../core/theory/closure.ts";
import { intersect, isSubset, minus } from "../../core/theory/sets.ts";
import { differentValue, fullestFact } from "../evidence/legal-facts.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { type Fact, attributeNamed, factsOver, tupleOf } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { Evidence } from "../finding.ts";
import { plainForm } from "../matching/formats.ts";
import { lostRules } from "../model/lost-rules.ts";
import type { Model } from "../model/model.ts";
import { selectJoin } from "../sql/select.ts";
import { distinctRows, rowKey } from "../tables.ts";

type Lossy = NonNullable<Model["lossy"]>;

const MOST_JOINED_ROWS = 5_000;

export function lossyJoin(model: Model): Fault[] {
  const { lossy } = model;
  return lossy
    ? [{ rule: "lossy-join", tables: [], prove: (db) => explain(db, model, lossy) }]
    : [];
}

function explain(db: Connection, model: Model, lossy: Lossy): Explanation {
  const sql = selectJoin(model, lossy.attributes, "all");
  const { rows, isCut } = falseRows(db, model, lossy, sql);
  const number = `${isCut ? "at least " : ""}${plural(rows.length, "row")}`;
  const { cause, nextStep } = diagnose(model, lossy);
  return {
    headline: "Your tables cannot be joined back into the original rows.",
    explanation:
      rows.length > 0
        ? `${cause} So the join returns ${number} that never existed.`
        : `${cause} So rows that the rules allow would not come back from the join unchanged.`,
    nextStep,
    evidence:
      rows.length > 0
        ? [
            showRows("Rows that the join invents", "spurious", { columns: lossy.attributes, rows }),
            { kind: "sql", caption: "The join, run on your tables", sql: `${sql};` },
          ]
        : legalCounterexample(model, lossy),
  };
}

/** Rows that are false because of the join alone: each of their values is a real one. */
function falseRows(
  db: Connection,
  model: Model,
  { attributes }: Lossy,
  sql: string,
): { rows: Cell[][]; isCut: boolean } {
  const hasOwnRows = model.compared.some(({ own }) => own.length > 0);
  const isDamaged = model.differences.some((it) => it.changed.length + it.invented.length > 0);
  if (hasOwnRows || isDamaged) return { rows: [], isCut: false };
  const joined = rolledBack(db, () => attemptWrite(db, `${sql} limit ${MOST_JOINED_ROWS}`));
  if (joined instanceof SqlError) return { rows: [], isCut: false };
  const forms = attributes.map((name) => plainForm(attributeNamed(model.facts, name).kind));
  const keyOf = (row: Cell[]): string =>
    rowKey(row.map((cell, at) => cell && (forms[at]?.(cell) ?? cell)));
  const real = new Set(
    factsOver(model.facts, attributes).map((it) => keyOf(tupleOf(it, attributes))),
  );
  const rows = distinctRows(joined.rows).filter(
    (row) => !row.includes(null) && !real.has(keyOf(row)),
  );
  return { rows, isCut: joined.rows.length === MOST_JOINED_ROWS };
}

/** Either a rule has no table, or nothing holds the whole key of the facts. */
function diagnose(model: Model, { attributes }: Lossy): { cause: string; nextStep: string } {
  const { parts, facts } = model;
  const [lost] = lostRules(model).filter(({ rule }) =>
    isSubset([...rule.from, ...rule.to], attributes),
  );
  if (lost) {
    const [from, to] = [together(lost.rule.from), names(lost.rule.to)];
    const home = parts.find(({ keys }) =>
      keys.some((key) => isSubset(key, lost.rule.from) && isSubset(lost.rule.from, key)),
    );
    return {
      cause: `${from} determines ${to}, but no table says which ${to} belongs to which ${from}.`,
      nextStep: home
        ? `Keep ${to} in ${code(home.table.name)}, or reference from there the table that has it.`
        : `Keep ${to} in a table that has ${from} as a key.`,
    };
  }
  const { dependencies, multivalued } = facts.goal;
  const key = attributes.reduceRight(
    (kept, name) =>
      determines(minus(kept, [name]), attributes, dependencies) ? minus(kept, [name]) : kept,
    attributes,
  );
  const isApart = parts.every((part) => intersect(key, part.attributes).length < key.length);
  return isApart && multivalued.length === 0
    ? {
        cause: `No table says which values of ${names(key)} go together.`,
        nextStep: `Add a table that holds ${names(key)}, or references to the tables that have them.`,
      }
    : {
        cause: "The columns that they share do not say which rows belong together.",
        nextStep: "When you split a table, keep a whole key of one part in the other part.",
      };
}

/** The rows of a chase that failed obey every rule, and still join into a row that is not one. */
function legalCounterexample({ facts }: Model, { attributes, chase }: Lossy): Evidence[] {
  const base = fullestFact(facts, attributes);
  const legal: Fact[] = chase.tableau.map(
    (row) =>
      new Map(
        facts.names.map((name, at) => {
          const symbols = [...new Set(chase.tableau.map((it) => it[at]))].filter(Boolean);
          const variant = symbols.indexOf(row[at]);
          const value = variant < 0 ? base.get(name) : differentValue(facts, base, name, variant);
          return [name, value ?? null];
        }),
      ),
  );
  return [
    {
      ...showRows("Rows that the rules allow", "repeated", factGrid(legal, attributes)),
      markedRows: [],
    },
    showRows(
      "Split into your tables and joined, they also give",
      "spurious",
      factGrid([base], attributes),
    ),
  ];
}
