import type { Column } from "../../core/database/catalog.ts";
import { sameSet } from "../../core/theory/sets.ts";
import type { Facts } from "../facts.ts";
import { type FilledTable, uniqueKeys, valuesOf } from "../tables.ts";
import { isCounter } from "./affinity.ts";
import { assign } from "./assign.ts";
import type { Candidate } from "./candidates.ts";
import type { Link } from "./links.ts";
import { nameFit } from "./names.ts";
import { growTree } from "./tree.ts";

const ROUNDS = 3;
const MOST_TRIALS = 150;

/**
 * Adds the references that the learner meant and did not declare, and re-aims those that point at
 * the wrong table. A change is kept only if more attributes then line up with the facts.
 */
export function repairLinks(tables: FilledTable[], declared: Link[], facts: Facts): Link[] {
  let links = declared;
  let trials = 0;
  const read = (table: FilledTable, trial: Link[]): Candidate[] => {
    trials += 1;
    return assign(growTree(table, trial), facts, "exact").best[0]?.picks ?? [];
  };
  const shortestFirst = tables.toSorted((a, b) => a.rows.length - b.rows.length);

  for (let round = 0; round < ROUNDS; round += 1) {
    const before = links;
    for (const table of shortestFirst) {
      let best = read(table, links);
      for (const change of changesTo(table, tables, links, best)) {
        if (trials > MOST_TRIALS || best.length === facts.names.length) break;
        const trial = [...links.filter((link) => !change.some((it) => clash(it, link))), ...change];
        if (change.some((link) => isDetour(link, trial))) continue;
        const picks = read(table, trial);
        const isUsed = (link: Link): boolean => picks.some((pick) => goesThrough(pick, link));
        if (picks.length > best.length && change.every(isUsed)) [best, links] = [picks, trial];
      }
    }
    if (links === before) break;
  }
  return links;
}

/** The links with one guess taken back. */
export function withoutGuess(links: Link[], guess: Link, declared: Link[]): Link[] {
  return [...links.filter((it) => it !== guess), ...declared.filter((it) => clash(it, guess))];
}

/** A guess that only leads on to another guess is the long way round to one link. */
function isDetour({ to, targetColumns }: Link, links: Link[]): boolean {
  return links.some((it) => it.guessed && it.from === to && sameSet(it.columns, targetColumns));
}

function goesThrough({ slot }: Candidate, link: Link): boolean {
  return slot.first.node.path.some((step) => step.link === link);
}

/**
 * Single links, then pairs: in a junction of two ids, each is only proved by the other. `picks`
 * are what the table explains already, which means something once two attributes line up.
 */
function changesTo(
  table: FilledTable,
  tables: FilledTable[],
  links: Link[],
  picks: Candidate[],
): Link[][] {
  const sure = picks.length > 1 ? picks : [];
  // An id that reads as an attribute may have been filled with it, whatever else lines up.
  const isMistakable = (name: string): boolean =>
    sure.some(
      ({ slot: { first }, chancy }) => chancy && !first.node.parent && first.column.name === name,
    );
  const isWorking = ({ name }: Column): boolean =>
    !isMistakable(name) &&
    sure.some(
      ({ slot }) =>
        slot.first.node.path[0]?.link.from === table &&
        slot.first.node.path[0].link.columns.includes(name),
    );
  const options = table.columns
    .filter((column) => !isOwnId(table, column, links) && !isWorking(column))
    .flatMap((column) => possibleLinks(table, column, tables))
    .filter((link) => !links.some((it) => clash(it, link) && it.to === link.to));
  const open = options.filter(
    ({ columns }) =>
      !sure.some(
        ({ slot: { first } }) => !first.node.parent && columns.includes(first.column.name),
      ),
  );
  const pairs = open.flatMap((first, at) =>
    open.slice(at + 1).flatMap((second) => (clash(first, second) ? [] : [[first, second]])),
  );
  return [...options.map((link) => [link]), ...pairs];
}

/** A column that a sequence fills, or that others reference, starts no reference of its own. */
function isOwnId(table: FilledTable, column: Column, links: Link[]): boolean {
  return (
    column.filledBy === "sequence" ||
    links.some((link) => link.to === table && link.targetColumns.includes(column.name))
  );
}

function clash(a: Link, b: Link): boolean {
  return a.from === b.from && a.columns.join() === b.columns.join();
}

function possibleLinks(from: FilledTable, column: Column, tables: FilledTable[]): Link[] {
  const values = valuesOf(from, column.name);
  if (values.length === 0) return [];
  const fit = (link: Link): number => nameFit(link.to.name, link.targetColumns.join(), column.name);
  return tables
    .flatMap((to) =>
      to.columns
        .filter((target) => target !== column && identifiesRows(to, target))
        .filter((target) => {
          const held = new Set(valuesOf(to, target.name));
          return values.every((value) => held.has(value));
        })
        .map(({ name }) => ({
          from,
          columns: [column.name],
          to,
          targetColumns: [name],
          enforced: false,
          guessed: true as const,
        })),
    )
    .sort((a, b) => fit(b) - fit(a));
}

function identifiesRows(table: FilledTable, column: Column): boolean {
  const keys = uniqueKeys(table);
  if (keys.length === 0) return valuesOf(table, column.name).length === table.rows.length;
  return isCounter(table, column) || keys.some((key) => key.length === 1 && key[0] === column.name);
}
