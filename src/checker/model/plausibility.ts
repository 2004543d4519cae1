import { attributeNamed } from "../facts.ts";
import { NO_ROW } from "../matching/links.ts";
import { FAIR_NAME, nameFit } from "../matching/names.ts";
import { pinOf } from "../matching/pins.ts";
import type { FilledTable } from "../tables.ts";
import { type Difference, sizeOf } from "./differences.ts";
import { lostRules } from "./lost-rules.ts";
import type { Model } from "./model.ts";
import { declaredKeys } from "./parts.ts";

/** How far a reading is from having a place for every fact and rule: 0 when it has. */
export function gapOf(model: Model): number {
  const { missing, lossy, parts, tables } = model;
  // Beside filled tables, an empty one with no natural key may be a log that keeps no rule.
  const isLog =
    tables.some(({ rows }) => rows.length > 0) &&
    parts.some((part) => part.table.rows.length === 0 && declaredKeys(part).length === 0);
  const losesRule = !lossy && lostRules(model).length > 0;
  const unfound = missing.length + model.stored.filter((it) => isStrained(model, it)).length;
  return 4 * unfound + 2 * Number(lossy !== undefined) + Number(losesRule || isLog);
}

/** Small numbers under another name can be read as any other, if enough of the rows may be wrong. */
function isStrained({ compared, facts }: Model, name: string): boolean {
  const { kind } = attributeNamed(facts, name);
  const homes = compared.filter(({ part }) => part.holdings.has(name));
  const isChance = ({ part: { table, holdings } }: Difference): boolean => {
    const { field, conversion } = holdings.get(name) ?? {};
    return (
      conversion?.kind === "plain" &&
      table.rows.length > 0 &&
      field?.columns.every(
        (it) => !pinOf(it, facts) && nameFit([table.name], it.name, name) < FAIR_NAME,
      ) === true
    );
  };
  const isMostlyWrong = ({ missing, invented, changed, groups }: Difference): boolean => {
    const own = changed.filter(({ attributes }) => attributes.includes(name));
    return 2 * (missing.length + invented.length + own.length) >= groups.size;
  };
  return (
    kind === "integer" && homes.length > 0 && homes.every((it) => isChance(it) && isMostlyWrong(it))
  );
}

/** The share of its rows that is wrong, added up over the tables that have rows. */
export function damageIn({ differences }: Model): number {
  return differences
    .filter(({ part }) => part.table.rows.length > 0)
    .reduce((sum, it) => sum + Math.min(1, sizeOf(it) / it.groups.size), 0);
}

export function recodingsIn({ parts }: Model): number {
  const holdings = parts.flatMap((part) => [...part.holdings.values()]);
  return holdings.filter(({ conversion }) => conversion.kind === "recoded").length;
}

/** Of two readings with the same gap, the one that needs fewer mistakes to be true is likelier. */
export function doubtOf({
  model,
  faults,
  errors,
}: {
  model: Model;
  faults: unknown[];
  errors: unknown[];
}): number {
  const damage = model.differences.reduce(
    (sum, it) => sum + 0.3 + 0.7 * Math.min(1, sizeOf(it) / it.groups.size),
    0,
  );
  const guesses = model.parts.flatMap((it) => it.references).filter((it) => it.step.link.guessed);
  const assumed = faults.length > 0 ? 0.1 * recodingsIn(model) + 0.02 * guesses.length : 0;
  return damage + 0.4 * errors.length + 0.05 * faults.length + assumed;
}

/** Whether most of a table's rows are facts, or facts with one wrong cell outside the key. */
export function isBorneOut({ compared }: Model, table: FilledTable): boolean {
  const roles = compared.filter(({ part }) => part.table === table);
  const known = new Set(
    roles.flatMap(({ part, ofRow, changed, own }) => [
      ...[...ofRow.keys()].filter((row) => ofRow[row] !== NO_ROW),
      ...changed
        .filter(
          (it) => it.attributes.length === 1 && !part.keys.flat().includes(it.attributes.join()),
        )
        .map(({ row }) => row),
      ...own,
    ]),
  );
  return roles.every((it) => sizeOf(it) === 0) || 2 * known.size >= table.rows.length;
}
