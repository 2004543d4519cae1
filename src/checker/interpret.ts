import { determines } from "../core/theory/closure.ts";
import { minus } from "../core/theory/sets.ts";
import { type Schema, withReferenced } from "./design.ts";
import { type Facts, attributeNamed } from "./facts.ts";
import { type Judgement, judge } from "./judge.ts";
import { affinity } from "./matching/affinity.ts";
import type { Context } from "./matching/context.ts";
import { type Field, fieldOf, isUnique, namesOf } from "./matching/fields.ts";
import { guessLinks } from "./matching/guesses.ts";
import { declaredLinks } from "./matching/links.ts";
import { readPins } from "./matching/pins.ts";
import { type Choice, readingsOf } from "./matching/readings.ts";
import { findRenumberings } from "./matching/renumbering.ts";
import { findSplits } from "./matching/splits.ts";
import { type Model, buildModel, holdingsIn, isExplained, partsIn } from "./model/model.ts";
import { damageIn, doubtOf, gapOf, recodingsIn } from "./model/plausibility.ts";

/** How many readings may be judged: fewer of a large design, whose values leave less in doubt. */
const MOST_READINGS = 100;
const FEWEST_READINGS = 6;
const CELLS_JUDGED = 300_000;

/** Settles the reading of a design: one that passes if there is any, and else the likeliest. */
export function interpret(schema: Schema, facts: Facts): Judgement {
  let best = interpretTables(schema, facts);
  if (facts.setupTables.length < 2 || schema.design.length === 0) return best;
  // When the setup is several tables, an answer may fix one and rightly leave the sound ones.
  for (const table of schema.untouched) {
    const { tables, missing } = best.model;
    const offers = (name: string): boolean =>
      table.columns.some(
        (it) => affinity(fieldOf(it, table), attributeNamed(facts, name)).overlap > 0.9,
      );
    const isUnfinished = best.model.parts.some((it) => it.table.rows.length === 0);
    if (tables.includes(table) || isUnfinished || !missing.some(offers)) continue;
    const design = withReferenced([...tables, table], schema.untouched);
    const wider = interpretTables({ ...schema, design }, facts);
    const isSound = wider.errors.every(
      (fault) => fault.rule === "missing-foreign-key" || !fault.tables.includes(table),
    );
    // One that the answer has begun to replace is no part of it.
    const isReplaced = partsIn(wider.model, table).some(({ holdings, keys }) =>
      minus([...holdings.keys()], keys.flat()).some((name) =>
        wider.model.parts.some(
          (it) => it.table !== table && it.holdings.has(name) && !it.keys.flat().includes(name),
        ),
      ),
    );
    if (isSound && !isReplaced && wider.model.missing.length < missing.length) best = wider;
  }
  return best;
}

function interpretTables(schema: Schema, facts: Facts): Judgement {
  const context = contextOf(schema, facts);
  const declared = bestReading(schema, context);
  const { model, faults } = declared;
  const mayBeIds = faults.some(({ rule }) => rule === "missing-foreign-key");
  const isPuzzling =
    gapOf(model) > 0 || damageIn(model) > (mayBeIds ? 0 : 0.4) || recodingsIn(model) > 0;
  if (faults.length === 0 || !isPuzzling) return declared;
  // An id that is not declared a foreign key means nothing until it is followed.
  const guesses = guessLinks(openFields(declared.model), schema.design, context.links);
  if (guesses.length === 0) return declared;
  const linked = { ...context, links: [...context.links, ...guesses], withoutGuesses: context };
  const guessed = bestReading(schema, linked);
  // A guess that needs many other mistakes to be true is no explanation. One that leaves no gap may need more.
  const allowed = gapOf(guessed.model) === 0 ? 0.6 : 0.2;
  const isPlausible = damageIn(guessed.model) <= Math.max(damageIn(declared.model), allowed);
  return isPlausible && isLikelier(guessed, declared) ? guessed : declared;
}

function contextOf({ design: tables }: Schema, facts: Facts): Context {
  const isWhole = (field: Field): boolean =>
    facts.attributes.some(
      (it) =>
        affinity(field, it).overlap > 0.8 &&
        field.values.length > 2 &&
        field.kind === it.kind &&
        it.kind !== "integer",
    );
  const context = {
    facts,
    tables,
    links: declaredLinks(tables),
    pins: readPins(tables, facts),
    attributes: facts.attributes,
    splits: tables.flatMap((table) => findSplits(table, facts, isWhole)),
    renumbered: [],
  };
  return { ...context, renumbered: findRenumberings(context) };
}

/** The columns that may be references: those with no meaning yet, or a doubtful one. */
function openFields(model: Model): Field[] {
  return model.tables.flatMap((table) => {
    const isDoubtful =
      model.differences.some(({ part }) => part.table === table) ||
      model.lossy !== undefined ||
      model.missing.length > 0;
    return table.columns
      .map((column) => fieldOf(column, table))
      .filter((field) => {
        const name = namesOf(field).join();
        const held = holdingsIn(model, table, name);
        const isId = field.kind === "integer" || field.kind === "uuid";
        const isUnsure = held.some((it) => it.conversion.kind === "recoded");
        const leadsOn = held.some((it) =>
          model.missing.some((gone) =>
            determines([it.attribute.name], [gone], model.facts.goal.dependencies),
          ),
        );
        return (
          !isExplained(model, table, name) ||
          leadsOn ||
          (isId && !isUnique(field) && (isDoubtful || isUnsure))
        );
      });
  });
}

/** Starts from the likeliest reading of each table, and changes one table's at a time. */
function bestReading(schema: Schema, context: Context): Judgement {
  const { tables, facts } = context;
  const { starts, read } = readingsOf(context);
  const cells = facts.rows.length * facts.names.length;
  const budget = Math.min(MOST_READINGS, Math.max(FEWEST_READINGS, CELLS_JUDGED / cells));
  const seen = new Set<string>();
  const waiting: { choice: Choice; after: number }[] = starts.map((choice) => ({
    choice,
    after: -1,
  }));
  let best: Judgement | undefined;
  for (let next = waiting.shift(); next && seen.size < budget; next = waiting.shift()) {
    if (seen.has(next.choice.join())) continue;
    seen.add(next.choice.join());
    const { reading, neighbors } = read(next.choice);
    const model = buildModel(tables, reading, facts);
    const judged = !best || gapOf(model) <= gapOf(best.model) ? judge(model, schema) : undefined;
    if (judged && (!best || isLikelier(judged, best))) best = judged;
    if (best?.faults.length === 0) break;
    const after = 10 * gapOf(model) + (judged ? doubtOf(judged) : 9);
    waiting.push(...neighbors.map((choice) => ({ choice, after })));
    waiting.sort((a, b) => a.after - b.after);
  }
  return best ?? judge(buildModel(tables, new Map(), facts), schema);
}

function isLikelier(a: Judgement, b: Judgement): boolean {
  return (gapOf(a.model) - gapOf(b.model) || doubtOf(a) - doubtOf(b)) < -1e-9;
}
