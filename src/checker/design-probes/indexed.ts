import { type DesignProbe, attributesIn } from "../../core/exercises/design-probe.ts";
import { code, names, together } from "../../core/prose/words.ts";
import { isSubset, sameSet } from "../../core/theory/sets.ts";
import { showRows } from "../evidence/rows.ts";
import type { Model } from "../model/model.ts";
import { type Part, columnsFor, referenceFor } from "../model/parts.ts";
import type { Shortfall } from "../probes/compare.ts";
import type { FilledTable } from "../tables.ts";

interface Search {
  table: FilledTable;
  columns: string[];
}

/** A search has an index if each table on its way has one that starts with the columns searched. */
export function lackOfIndex(
  { parts }: Model,
  { indexed = [], finds }: DesignProbe,
): Shortfall | undefined {
  const by = indexed.flatMap(attributesIn);
  const wanted = [...by, ...(finds ? attributesIn(finds) : [])];
  const holders = parts.filter(({ attributes }) => isSubset(wanted, attributes));
  const lacks = holders.map((part) => searchesFor(part, by).filter((it) => !hasIndex(it)));
  if (lacks.some((it) => it.length === 0)) return undefined;
  const [lack] = lacks.toSorted((a, b) => a.length - b.length)[0] ?? [];
  if (!lack)
    return {
      explanation: `No one table holds ${names(wanted)}, so no index can serve this search.`,
      evidence: [],
    };
  const { table, columns } = lack;
  const rows = table.indexes.map((it) => [it.columns.join(", ")]);
  const indexes = showRows(`The indexes of ${code(table.name)}`, "conflict", {
    columns: ["columns"],
    rows,
  });
  return {
    explanation: `No index of ${code(table.name)} starts with ${together(columns)}.`,
    evidence: rows.length > 0 ? [{ ...indexes, markedRows: [] }] : [],
  };
}

/** A search by a topic's name finds the topic's id first, and then the posts that have that id. */
function searchesFor(part: Part, by: string[]): Search[] {
  const further = part.references.flatMap((reference) => {
    const meant = by.filter((name) => referenceFor(part, name) === reference);
    return meant.length > 0 ? searchesFor(reference.part, meant) : [];
  });
  const columns = columnsFor(part, by);
  return [...further, ...(columns.length > 0 ? [{ table: part.table, columns }] : [])];
}

function hasIndex({ table, columns }: Search): boolean {
  return table.indexes.some(
    (index) =>
      sameSet(index.columns.slice(0, columns.length), columns) ||
      (index.unique && index.columns.length > 0 && isSubset(index.columns, columns)),
  );
}
