import { determines } from "../../core/theory/closure.ts";
import { isSubset, sameSet, union } from "../../core/theory/sets.ts";
import type { Link } from "../matching/links.ts";
import type { Model } from "./model.ts";
import { type Part, columnsFor, isBorrowed, meaningOf, parentsOf, referenceFor } from "./parts.ts";
import { keysPlayedBy } from "../roles.ts";
import { uniqueKeys } from "../tables.ts";

/** The foreign keys that the design needs and Postgres does not enforce. */
export function missingLinks(model: Model): Link[] {
  const unenforced = model.parts
    .flatMap((part) => part.references.map(({ step }) => step.link))
    .filter((link) => !link.enforced);
  const all = [...unenforced, ...untiedKeys(model), ...untiedRoles(model)];
  return all.filter(
    (link, at) =>
      !isDeclared(link) &&
      !isDeclaredBackwards(link) &&
      link.columns.length * link.targetColumns.length > 0 &&
      all.findIndex((it) => it.from === link.from && sameSet(it.columns, link.columns)) === at,
  );
}

function isDeclared({ from, to, columns, targetColumns }: Link): boolean {
  return from.foreignKeys.some(
    (it) =>
      it.enforced &&
      it.target === to.id &&
      sameSet(it.columns, columns) &&
      sameSet(it.targetColumns, targetColumns),
  );
}

/** A one-to-one link counts in either direction. */
function isDeclaredBackwards(link: Link): boolean {
  const { from, to, columns, targetColumns } = link;
  return (
    uniqueKeys(to).some((key) => sameSet(key, targetColumns)) &&
    isDeclared({ ...link, from: to, to: from, columns: targetColumns, targetColumns: columns })
  );
}

/** A part holds the key of another, and no chain of references leads there. */
function untiedKeys({ parts, facts }: Model): Link[] {
  const { dependencies } = facts.goal;
  const edges: [Part, Part][] = [];
  const tie = (from: Part, to: Part): void => {
    edges.push([from, to]);
    if (determines(to.attributes, from.attributes, dependencies)) edges.push([to, from]);
  };
  const leadsTo = (from: Part, to: Part): boolean => {
    const reached = new Set([from]);
    for (const part of reached) for (const [a, b] of edges) if (a === part) reached.add(b);
    return reached.has(to);
  };
  for (const part of parts) for (const reference of part.references) tie(part, reference.part);

  // Each link proposed is counted as made, so that one fix is never asked for twice.
  const widestFirst = parts
    .filter((part) => !isMisaimedAt(part, parts))
    .sort((a, b) => (b.keys[0]?.length ?? 0) - (a.keys[0]?.length ?? 0));
  return parts
    .filter((part) => widestFirst.includes(part))
    .toReversed()
    .flatMap((from) =>
      widestFirst.flatMap((to) => {
        const key = to.keys.find((it) => isSubset(it, from.attributes));
        if (!key || from.table === to.table || leadsTo(from, to)) return [];
        if (sharesParent(from, to, key) && !hasOwnFacts(to, key)) return [];
        // No foreign key can start from part of what an id stands for.
        if (!sameSet(meaningOf(from, columnsFor(from, key)).attributes, key)) return [];
        tie(from, to);
        return [linkOn(from, key, to, key)];
      }),
    );
}

/** Both take the whole key from one table, by reference. */
function sharesParent(a: Part, b: Part, key: string[]): boolean {
  return a.references.some(
    ({ part }) => isSubset(key, part.attributes) && b.references.some((it) => it.part === part),
  );
}

function hasOwnFacts(part: Part, key: string[]): boolean {
  return part.attributes.length > key.length;
}

/** A foreign key whose values happen to fit one table, while another is keyed by them. */
function isMisaimedAt(part: Part, parts: Part[]): boolean {
  return (
    isBorrowed(part, parts) &&
    parts.some(
      (home) =>
        home.table !== part.table &&
        home.keys.some((key) => sameSet(key, part.attributes)) &&
        !home.references.some((it) => it.part === part),
    )
  );
}

/** A column holds a table's key in another role, as a mentor's number is an employee's. */
function untiedRoles({ parts, facts }: Model): Link[] {
  const keyed = parts.flatMap((part) =>
    part.keys.flatMap(([key, ...more]) => {
      if (key === undefined || more.length > 0 || referenceFor(part, key)) return [];
      const isDeclared = uniqueKeys(part.table).some((it) => sameSet(it, columnsFor(part, [key])));
      return isDeclared && !isBorrowed(part, parts) ? [{ part, key }] : [];
    }),
  );
  return parts.flatMap((from) =>
    [...from.holdings.keys()].flatMap((name) => {
      const hasHome = [from, ...keyed.map(({ part }) => part)].some((part) =>
        part.keys.some((key) => sameSet(key, [name])),
      );
      if (hasHome) return [];
      const played = keysPlayedBy(name, union(keyed.map(({ key }) => key)), facts);
      const targets = keyed.filter(({ key }) => played.includes(key));
      const isTied = from.references.some(
        ({ step, part }) =>
          isSubset(columnsFor(from, [name]), step.hereColumns) &&
          (!isBorrowed(part, parts) || targets.some((it) => it.part.table === part.table)),
      );
      // Of two tables with one key, the one that the other references is where it lives.
      const homes = targets.filter(({ part, key }) =>
        parentsOf(part).every((it) => it === part || !it.keys.some((own) => sameSet(own, [key]))),
      );
      const target = homes.find(({ part }) => part === from) ?? homes[0] ?? targets[0];
      return target && !isTied ? [linkOn(from, [name], target.part, [target.key])] : [];
    }),
  );
}

function linkOn(from: Part, held: string[], to: Part, key: string[]): Link {
  return {
    from: from.table,
    columns: columnsFor(from, held),
    to: to.table,
    targetColumns: columnsFor(to, key),
    enforced: false,
  };
}
