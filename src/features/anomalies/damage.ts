import { groupsOf } from "../../checker/evidence/rows.ts";
import { type Fact, type Facts, tupleOf } from "../../checker/facts.ts";
import { code, list, names, plural, values } from "../../core/prose/words.ts";
import { distinctRows, rowKey } from "../../checker/tables.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { type AnomalyKind, repeatedRules } from "./scenarios.ts";
import { subjectOf } from "./wording.ts";

/** A row of the ugly table. A deleted one is kept, to show what went with it. */
export interface SheetRow {
  fact: Fact;
  state: "live" | "deleted" | "refused";
}

/** Harm done to the ugly table, in the cells where these rows and columns cross. */
export interface Damage {
  kind: AnomalyKind;
  text: string;
  rows: number[];
  columns: string[];
}

/** Finds the harm by the rules alone, whatever edits led to it. */
export function findDamage(facts: Facts, sheet: SheetRow[]): Damage[] {
  const numbered = sheet.map((row, at) => ({ ...row, at }));
  const subjects = (rule: Dependency): (typeof numbered)[] =>
    groupsOf(
      numbered.filter(({ fact }) => !tupleOf(fact, rule.from).includes(null)),
      ({ fact }) => rowKey(tupleOf(fact, rule.from)),
    );

  const contradictions = facts.goal.dependencies.flatMap((rule) =>
    subjects(rule).flatMap((group): Damage[] => {
      const live = group.filter(({ state }) => state === "live");
      const versions = (name: string): string[] =>
        distinctRows(live.map(({ fact }) => tupleOf(fact, [name]))).map(values);
      const columns = rule.to.filter((name) => versions(name).length > 1);
      const [first] = live;
      if (!first || columns.length === 0) return [];
      const answers = list(
        columns.map((name) => `${code(name)} is ${versions(name).join(" and also ")}`),
      );
      const text = `For ${subjectOf(rule, first.fact)}, ${answers}. The ${plural(live.length, "row")} disagree, and nothing says which is right.`;
      return [{ kind: "update", text, rows: live.map(({ at }) => at), columns }];
    }),
  );

  const losses = repeatedRules(facts).flatMap((rule) =>
    subjects(rule).flatMap((group): Damage[] => {
      const [first] = group;
      if (!first) return [];
      const rows = group.map(({ at }) => at);
      const who = subjectOf(rule, first.fact);
      if (group.every(({ state }) => state === "deleted")) {
        const text = `The ${names(rule.to)} for ${who} went too. No other row held that fact.`;
        return [{ kind: "delete", text, rows, columns: [...rule.from, ...rule.to] }];
      }
      const gaps = facts.attributes
        .filter(({ name }) => first.fact.get(name) === null)
        // A NULL that the facts have too is honest, unless the table has just refused it.
        .filter(({ cells }) => first.state === "refused" || !cells.includes(null))
        .map(({ name }) => name);
      const key = gaps.filter((name) =>
        facts.goal.dependencies.every(({ to }) => !to.includes(name)),
      );
      if (group.length > 1 || key.length === 0) return [];
      const text =
        first.state === "refused"
          ? `${who} cannot be recorded without making up ${names(key)}.`
          : `${who} fits only in a row with no ${names(key)}, which every query must now step round.`;
      return [{ kind: "insert", text, rows, columns: gaps }];
    }),
  );
  return [...contradictions, ...losses];
}
