import { wordsIn } from "../../../checker/matching/names.ts";
import { plural } from "../../../core/prose/words.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { minus } from "../../../core/theory/sets.ts";
import { type Table, columnAt } from "../table.ts";
import type { Discovery, Found } from "./discovery.ts";

export interface RankedRule extends Dependency {
  kind: "rule" | "key" | "constant";
  /** Rows that repeat an earlier row's left side, and so could have broken the rule. */
  repeats: number;
  /** Why it is believed, or why it is set aside. */
  reason: string;
}

export interface Ranking {
  /** The best supported first. */
  likely: RankedRule[];
  coincidences: RankedRule[];
}

interface Profile {
  distinct: number;
  /** The chance that two of its cells are equal. */
  collision: number;
  /** An amount or a reading, which seldom identifies anything. */
  isMeasure: boolean;
  isIdentifier: boolean;
  hasEmpty: boolean;
}

const IDENTIFIER = /^(id|no|nr|num|number|code|key|ref|sku|isbn|email|zip|postcode)$/;
const MEASURE = /^(price|cost|amount|total|qty|quantity|salary|weight|score|balance|fee|age)$/;

function profile(name: string, cells: string[]): Profile {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const words = wordsIn(name);
  const isIdentifier = words.some((word) => IDENTIFIER.test(word));
  const values = [...counts.keys()].slice(0, 1_000);
  const numbers = values.filter((it) => /^[-$£€]?\d+(\.\d+)?$/.test(it));
  const isSparse = Math.max(...numbers.map(Number)) > 20 * counts.size;
  const isAmount =
    words.some((word) => MEASURE.test(word)) ||
    numbers.some((it) => it.includes(".")) ||
    (isSparse && new Set(numbers.map((it) => it.length)).size > 1);
  return {
    distinct: counts.size,
    collision: [...counts.values()].reduce((sum, it) => sum + (it / cells.length) ** 2, 0),
    isMeasure: !isIdentifier && numbers.length > values.length / 2 && isAmount,
    isIdentifier,
    hasEmpty: counts.has(""),
  };
}

/** Sorts what was found by the evidence for it. Rules with the same left side and verdict merge. */
export function rank(table: Table, { dependencies, keys, distinctRows }: Discovery): Ranking {
  const profiles = new Map(table.columns.map((it, at) => [it, profile(it, columnAt(table, at))]));
  const having = (names: readonly string[], test: (it: Profile) => boolean): number =>
    names.flatMap((name) => profiles.get(name) ?? []).filter(test).length;
  const decides = new Map(table.columns.map((name) => [name, new Set([name])]));
  for (const { from, to } of dependencies) {
    if (from.length === 1) decides.get(from[0] ?? "")?.add(to[0] ?? "");
  }

  /** How unlikely the rule is by chance, as a logarithm, less what trying so many rules explains. */
  const strength = ({ from, to: [to = ""], groups }: Found): number => {
    // The lines of one order repeat its customer and city together, so they count as one witness.
    let witnesses = distinctRows;
    for (const [name, decided] of decides) {
      const distinct = profiles.get(name)?.distinct ?? 0;
      if (distinct > 0.9 * distinctRows || having([name], (it) => it.isMeasure) > 0) continue;
      const shared = from.filter((it) => decided.has(it)).length;
      if (shared === from.length) {
        if (distinct > groups || from.length > 1) witnesses = Math.min(witnesses, distinct);
      } else if (shared > 0 && decided.has(to)) return 0;
    }
    const surprise = (witnesses - groups) * -Math.log(profiles.get(to)?.collision ?? 1);
    const tried = from.length * Math.log(table.columns.length);
    if (from.length > 1) return witnesses - groups < groups / 10 ? 0 : surprise - 2 * tried;
    return surprise - (having(from, (it) => it.isIdentifier) ? 0 : tried);
  };

  const merged = new Map<string, { rule: RankedRule; score: number }>();
  for (const found of dependencies) {
    const { from, to, groups } = found;
    const repeats = distinctRows - groups;
    if (repeats === 0) continue;
    const isMeasured = having(from, (it) => it.isMeasure) > 0;
    const score = from.length === 0 ? 0.01 : isMeasured ? 0 : strength(found);
    const agreeing = `${plural(repeats, "row")} could have broken it`;
    const reason =
      from.length === 0
        ? "Every row has the same value."
        : isMeasured
          ? "Its left side has an amount, and amounts seldom identify anything."
          : score > 0
            ? `${agreeing}, and none does.`
            : `${agreeing}, but chance or another rule could explain why none does.`;
    const key = JSON.stringify([from, score > 0]);
    const known = merged.get(key);
    const kind = from.length === 0 ? "constant" : "rule";
    merged.set(key, {
      rule: { kind, from, to: [...(known?.rule.to ?? []), ...to], repeats, reason },
      score: Math.max(score, known?.score ?? -Infinity),
    });
  }
  const rules = [...merged.values()].sort((a, b) => b.score - a.score);

  // A column that other facts hang on names a thing, and the more of them the better it does so.
  const owners = new Map(
    rules.flatMap(({ rule, score }) =>
      score > 0 && rule.from.length === 1 ? [[rule.from[0], rule.to.length] as const] : [],
    ),
  );
  const cost = (name: string): number =>
    (owners.has(name) || profiles.get(name)?.isIdentifier ? 1 : 1.75) -
    (owners.get(name) ?? 0) / table.columns.length / 2 +
    3 * having([name], (it) => it.isMeasure) +
    2 * having([name], (it) => it.hasEmpty);
  const oddness = (key: string[]): number => key.reduce((sum, name) => sum + cost(name), 0);
  const keyRules = keys
    .filter((key) => key.length > 0 && key.length < table.columns.length)
    .map((key) => ({ key, odd: oddness(key) }))
    .sort((a, b) => a.odd - b.odd)
    .map(({ key, odd }, at) => {
      const isLikely =
        odd === 1 || (at === 0 && having(key, (it) => it.isMeasure) <= key.length - 1 && odd < 8);
      const reason = isLikely
        ? "No two rows share it, and it looks like an identifier."
        : "No two rows share it so far, but it does not look like the table's identifier.";
      const to = minus(table.columns, key);
      const rule: RankedRule = { kind: "key", from: key, to, repeats: 0, reason };
      return { rule, score: Number(isLikely) };
    });
  const all = [...rules, ...keyRules];
  return {
    likely: all.filter(({ score }) => score > 0).map(({ rule }) => rule),
    coincidences: all.filter(({ score }) => score <= 0).map(({ rule }) => rule),
  };
}
