import type { Difference } from "../differences.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { type Fact, tupleOf } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { lostRules } from "../lost-rules.ts";
import type { Model } from "../model.ts";
import { columnsFor } from "../parts.ts";
import { agree, code, list, names, plural } from "../../core/prose/words.ts";
import { type FilledTable, rowKey } from "../tables.ts";

/** The tables whose having no rows is why the facts do not come back, or a rule is not kept. */
export function unfilledTables(model: Model): FilledTable[] {
  const empty = model.tables.filter((table) => table.rows.length === 0);
  if (model.missing.length > 0 || !model.join.lossless) return empty;
  return empty.filter(
    (table) =>
      model.differences.some(({ part }) => part.table === table) ||
      lostRules(model).some(({ emptyKeepers }) => emptyKeepers.includes(table)),
  );
}

export function lostData(model: Model): Fault[] {
  const empty = unfilledTables(model);
  if (empty.length > 0) {
    return [{ rule: "lost-data", tables: empty, explain: () => explainEmpty(model, empty) }];
  }
  // Rows lost from a table are lost from those that reference it, so start with the referenced.
  const isKnockOn = ({ part }: Difference): boolean =>
    part.references.some(
      (it) => !it.step.backwards && model.differences.some((other) => other.part === it.part),
    );
  const cause = model.differences.find((it) => !isKnockOn(it)) ?? model.differences[0];
  if (!cause) return [];
  return [
    { rule: "lost-data", tables: [cause.part.table], explain: () => explainDifference(cause) },
  ];
}

function explainEmpty({ facts }: Model, empty: FilledTable[]): Explanation {
  return {
    headline: `${names(empty.map(({ name }) => name))} ${agree(empty, "is", "are")} still empty.`,
    explanation: "Tables are judged by the rows in them, and an empty one keeps none of the data.",
    nextStep:
      "Fill each table with `insert into ... select distinct ... from ...`, starting with those that the others reference.",
    evidence: [showRows("The rows to keep", "missing", factGrid(facts.rows, facts.names))],
  };
}

function explainDifference({ part, missing, invented }: Difference): Explanation {
  const { attributes } = part;
  const table = code(part.table.name);
  const gone = factGrid(missing, attributes);
  const extra = factGrid(invented, attributes);
  const changed = attributes.filter((name) => differOnlyIn(name, attributes, missing, invented));
  const evidence = [
    showRows(`What ${table} should hold and does not`, "missing", gone, changed),
    showRows(`What ${table} holds that was not in the original`, "spurious", extra, changed),
  ].filter(({ rows }) => rows.length > 0);

  if (changed.length > 0) {
    return {
      headline: `Values changed on their way into ${code(`${part.table.name}.${columnsFor(part, changed)[0]}`)}.`,
      explanation: `${plural(extra.rows.length, "row")} of ${table} ${agree(extra.rows, "differs", "differ")} from the original.`,
      nextStep:
        "Compare the marked cells. Look for a type that rounds or cuts, stray spaces, columns in the wrong order, or a join on something that is not a key.",
      evidence,
    };
  }
  const faults = [
    ...(gone.rows.length > 0 ? [`lacks ${plural(gone.rows.length, "row")}`] : []),
    ...(extra.rows.length > 0
      ? [`has ${plural(extra.rows.length, "row")} that never existed`]
      : []),
  ];
  return {
    headline: `${table} ${list(faults)}.`,
    explanation: "Joined back, your tables must give exactly the rows that you started with.",
    nextStep:
      extra.rows.length > 0
        ? "Look at the statement that fills it: are the columns in the right order, and is each join on a key?"
        : "Look for a `where`, an inner join, an `on conflict` or too strict a key that leaves rows out.",
    evidence,
  };
}

/** Whether every invented row is a missing one, but for this attribute. */
function differOnlyIn(
  name: string,
  attributes: string[],
  missing: Fact[],
  invented: Fact[],
): boolean {
  const others = attributes.filter((it) => it !== name);
  const keyOf = (fact: Fact): string => rowKey(tupleOf(fact, others));
  const wanted = new Set(missing.map(keyOf));
  return invented.length > 0 && invented.every((fact) => wanted.has(keyOf(fact)));
}
