import { type Violation, normalForm } from "../../core/theory/normal-form.ts";
import { intersect, isSubset, union } from "../../core/theory/sets.ts";
import { groupsOf, showRows, tableGrid } from "../evidence/rows.ts";
import { tupleOf } from "../facts.ts";
import { type Explanation, type Fault, aimsFor } from "../fault.ts";
import type { BlockingRule, Evidence } from "../finding.ts";
import { type Model, partsIn } from "../model.ts";
import { type Part, columnsFor, factsIn } from "../parts.ts";
import { code, names, numeral, together, values } from "../../core/prose/words.ts";
import { remember } from "../remember.ts";
import { rowKey } from "../tables.ts";

/** A violation in the learner's own names, with the rows that it repeats. */
export interface Redundancy {
  table: string;
  /** The determinant, and what it decides, as prose. */
  from: string;
  to: string;
  key: string;
  /** What is decided can be computed, and so needs no table. */
  isDerived: boolean;
  /** A sentence on the rows that hold the copies. */
  copies: string;
  evidence: Evidence[];
}

const violationsOf = remember((part: Part, model: Model): Violation[] => {
  const { dependencies, multivalued } = model.facts.goal;
  const rules = aimsFor(model, "4NF") ? { dependencies, multivalued } : { dependencies };
  return normalForm(part.attributes, rules).violations;
});

/** What the four normal-form rules share: find the violations of one form, and show the copies. */
export function redundancyRule(
  rule: BlockingRule,
  form: Violation["breaks"],
  word: (redundancy: Redundancy) => Omit<Explanation, "evidence">,
): (model: Model) => Fault[] {
  // A table gets one finding, however many groups of columns should leave it.
  return (model) =>
    (aimsFor(model, form) ? model.tables : []).flatMap((table) => {
      const [first, ...more] = partsIn(model, table).flatMap((part) =>
        violationsOf(part, model)
          .filter(({ breaks }) => breaks === form)
          .map((violation) => () => describe(model, part, violation)),
      );
      if (!first) return [];
      const explain = (): Explanation => {
        const redundancy = first();
        const wording = word(redundancy);
        // The other independent list is the same fault, seen from its side.
        const others = form === "4NF" ? [] : more.map((it) => it());
        const explanation = wording.explanation + likewise(redundancy, others);
        return { ...wording, explanation, evidence: redundancy.evidence };
      };
      return [{ rule, tables: [table], explain }];
    });
}

function likewise(told: Redundancy, others: Redundancy[]): string {
  const untold = others.filter(({ to }) => to !== told.to && to !== told.from);
  return union(untold.map(({ from, to }) => ` Likewise, ${from} decides ${to}.`)).join("");
}

function describe(model: Model, part: Part, { from, to }: Violation): Redundancy {
  const { table } = part;
  const stated = factsIn(part, model.facts).map((fact, at) => ({
    fact,
    row: table.rows[at] ?? [],
  }));
  const known = stated.filter(({ fact }) => !tupleOf(fact, from).includes(null));
  const [group = []] = groupsOf(known, ({ fact }) => rowKey(tupleOf(fact, from)));
  const subject = group[0] ? values(tupleOf(group[0].fact, from)) : "";
  const toColumns = columnsFor(part, to);
  // One reference may stand for both sides, and then only the attributes can tell them apart.
  const isClear = intersect(columnsFor(part, from), toColumns).length === 0;
  const label = (some: string[]): string[] => (isClear ? columnsFor(part, some) : some);
  const rows = tableGrid(
    table,
    group.map(({ row }) => row),
  );
  const caption = `The rows of ${code(table.name)} for ${subject}`;
  return {
    table: code(table.name),
    from: together(label(from)),
    to: names(label(to)),
    key: together(
      label(part.keys.find((key) => from.every((it) => key.includes(it))) ?? part.keys[0] ?? []),
    ),
    isDerived: isSubset(to, model.facts.goal.derived),
    copies:
      group.length > 1
        ? `So what is true of ${subject} is written in ${numeral(group.length)} rows. Change one and they disagree.`
        : "So as soon as two rows share it, the same fact is written twice, and the two can disagree.",
    evidence: group.length > 0 ? [showRows(caption, "repeated", rows, toColumns)] : [],
  };
}
