import type { Cell } from "../../core/database/connection.ts";
import { agree, code, list, names, numeral, plural, values } from "../../core/prose/words.ts";
import { union } from "../../core/theory/sets.ts";
import { factGrid, showRows, withVisibleSpaces } from "../evidence/rows.ts";
import { type Fact, isSurrogate, tupleOf } from "../facts.ts";
import type { Explanation } from "../fault.ts";
import type { RowsEvidence } from "../finding.ts";
import type { Difference } from "../model/differences.ts";
import type { Model } from "../model/model.ts";
import { columnsFor } from "../model/parts.ts";
import { factAt } from "../model/stated.ts";
import type { FilledTable } from "../tables.ts";
import { wordsFilling } from "../targets.ts";
import { adviceOnChanges, adviceOnRows } from "./lost-data-advice.ts";

/** Rows that another table lacks for the same cause. */
export interface KnockOn {
  table: FilledTable;
  rows: number;
}

/** Evidence shows a few rows, and counts the rest. */
const MOST_READ = 50;

export function explainDifference(
  model: Model,
  cause: Difference,
  knockOn: KnockOn[],
  answer: string,
): Explanation {
  const { part, attributes, missing, invented, changed } = cause;
  const table = code(part.table.name);
  const words = wordsFilling(answer, part.table);
  const fact = (at: number): Fact => model.facts.rows[at] ?? new Map();
  const row = (at: number): Fact => factAt(part, at);
  const show = (
    caption: string,
    mark: RowsEvidence["mark"],
    all: number[],
    read: typeof fact,
    marked?: string[],
  ): RowsEvidence[] => {
    const grid = factGrid(all.slice(0, MOST_READ).map(read), attributes);
    const shown = showRows(caption, mark, withVisibleSpaces(grid), marked);
    return all.length > 0 ? [{ ...shown, omitted: all.length - shown.rows.length }] : [];
  };
  const wrong = union(changed.flatMap((it) => it.attributes));
  const evidence = [
    ...show(
      "The original values",
      "missing",
      changed.map((it) => it.fact),
      fact,
      wrong,
    ),
    ...show(
      `The same rows in ${table}`,
      "spurious",
      changed.map((it) => it.row),
      row,
      wrong,
    ),
    ...show(`Rows that ${table} does not have`, "missing", missing, fact),
    ...show(`Rows of ${table} that are not in the original data`, "spurious", invented, row),
  ];
  const faults = [
    ...(missing.length > 0 ? [`is missing ${plural(missing.length, "row")}`] : []),
    ...(invented.length > 0
      ? [
          `has ${plural(invented.length, "row")} that ${agree(invented, "is", "are")} not in the original data`,
        ]
      : []),
  ];
  const effects = knockOn
    .map((it) => ` As a result, ${code(it.table.name)} is missing ${plural(it.rows, "row")}.`)
    .join("");

  if (changed.length > 0) {
    const { headline, explanation } = wordChanges(model, cause, wrong);
    const also = faults.length > 0 ? ` In addition, ${table} ${list(faults)}.` : "";
    const nextStep = adviceOnChanges(model, cause, words);
    return { headline, explanation: explanation + also + effects, nextStep, evidence };
  }
  if (faults.length === 0) return explainCounts(model, cause, words);
  const [gone] = missing;
  const example =
    gone === undefined
      ? `For example, the original data has no row with ${describe(row(invented[0] ?? 0), attributes, true)}.`
      : `In the original data, ${missing.length > 1 ? "one of the missing rows" : "the missing row"} has ${describe(fact(gone), identifying(model, cause, true))}.`;
  return {
    headline: `${table} ${list(faults)}.`,
    explanation: example + effects,
    nextStep: adviceOnRows(model, cause, words),
    evidence,
  };
}

/**
 * What a person would know a row by. An id that the answer may replace tells them nothing, unless
 * it is part of a longer key, and the row is to be found `inOriginal`.
 */
function identifying(
  { facts }: Model,
  { part, attributes }: Difference,
  inOriginal = false,
): string[] {
  const key = part.keys[0]?.filter((name) => attributes.includes(name)) ?? attributes;
  const natural = attributes.filter((name) => !isSurrogate(facts, name));
  const isClear = key.every((name) => natural.includes(name)) || (inOriginal && key.length > 1);
  return isClear || natural.length === 0 ? key : natural.slice(0, 3);
}

function describe(fact: Fact, attributes: string[], withNulls = false): string {
  const known = attributes.filter((name) => withNulls || fact.get(name) !== null);
  return list(
    (known.length > 0 ? known : attributes).map(
      (name) => `${code(name)} ${quoted(fact.get(name) ?? null)}`,
    ),
  );
}

const LONGEST_QUOTED = 60;

function quoted(cell: Cell): string {
  const [[shown = null] = []] = withVisibleSpaces({ columns: [], rows: [[cell]] }).rows;
  return values([
    shown && shown.length > LONGEST_QUOTED ? `${shown.slice(0, LONGEST_QUOTED)}…` : shown,
  ]);
}

function wordChanges(
  model: Model,
  cause: Difference,
  wrong: string[],
): Pick<Explanation, "headline" | "explanation"> {
  const { part, changed } = cause;
  const [{ fact = 0, row = 0, attributes: [name = ""] = [] } = {}] = changed;
  const [original = new Map(), stored] = [model.facts.rows[fact], factAt(part, row)];
  const columns = columnsFor(part, wrong).map((it) => `${part.table.name}.${it}`);
  const place = columns.length > 0 ? names(columns) : code(part.table.name);
  const key = identifying(model, cause).filter((it) => !wrong.includes(it));
  const others =
    key.length > 0 ? key : cause.attributes.filter((it) => !wrong.includes(it)).slice(0, 2);
  const where = others.length > 0 ? `In the row with ${describe(original, others)}, ` : "";
  const lead = changed.length > 1 ? `For example, ${where.replace("In", "in")}` : where;
  const [was = null, is = null] = [original, stored].flatMap((it) => tupleOf(it, [name]));
  const target = part.references.find(
    ({ step }) =>
      !step.backwards && columnsFor(part, [name]).every((it) => step.hereColumns.includes(it)),
  );
  const isId = target && (target.standsFor.length > 0 || isSurrogate(model.facts, name));
  const rows = plural(changed.length, "row");
  if (
    isId &&
    is !== null &&
    wrong.every((it) => columnsFor(part, [it]).join() === target.step.hereColumns.join())
  ) {
    return {
      headline: `${place} has ${plural(changed.length, "wrong reference")}.`,
      explanation: sentence(
        isSurrogate(model.facts, name)
          ? `${lead}it should lead to the row of ${code(target.step.there.name)} that had ${code(name)} ${quoted(was)} in the original data. It leads to the one that had ${quoted(is)}.`
          : `${lead}it should lead to ${code(name)} ${quoted(was)}, and it leads to ${quoted(is)}.`,
      ),
    };
  }
  const gloss = quoted(is).includes("␣") ? " Each ␣ is a space." : "";
  return {
    headline: `${place} ${agree(columns, "differs", "differ")} from the original data in ${rows}.`,
    explanation: sentence(
      `${lead}${code(name)} should be ${quoted(was)}, and it is ${quoted(is)}.${gloss}`,
    ),
  };
}

function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Under `repeats: keep`, a fact that is there too few or too many times. */
function explainCounts({ facts }: Model, cause: Difference, words: string[]): Explanation {
  const { part, attributes, miscounted, events, groups } = cause;
  const counts = miscounted.map((at) => {
    const group = groups.ofFact[at] ?? 0;
    const [wanted = 0, stored = 0] = [events?.wanted[group], events?.stored[group]];
    return { fact: facts.rows[at] ?? new Map(), wanted, stored };
  });
  const [{ fact = new Map(), wanted = 0, stored = 0 } = {}] = counts;
  const times = (count: number): string =>
    ["once", "twice"][count - 1] ?? `${numeral(count)} times`;
  const merges = ["distinct", "union", "group"].filter(
    (it) => words.includes(it) && !words.includes("all"),
  );
  const rows = counts.map((it) => [
    ...tupleOf(it.fact, attributes),
    `${it.wanted}`,
    `${it.stored}`,
  ]);
  return {
    headline: `${code(part.table.name)} does not keep how many times ${counts.length > 1 ? "some things" : "something"} happened.`,
    explanation: `The row with ${describe(fact, attributes)} is in the original data ${times(wanted)}, and your table has it ${times(stored)}.`,
    nextStep:
      stored > wanted
        ? "Check the statement that fills the table for a join or an `insert` that repeats rows."
        : `${merges.length > 0 ? `${code(merges[0] === "group" ? "group by" : (merges[0] ?? ""))} merges identical rows. ` : ""}Keep one row for each time, or a column that counts them.`,
    evidence: [
      showRows(
        "How many times each happened",
        "conflict",
        { columns: [...attributes, "original", "yours"], rows },
        ["yours"],
      ),
    ],
  };
}
