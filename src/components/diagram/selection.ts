import type { Table } from "../../core/database/catalog.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { numeral, plural } from "../../core/prose/words.ts";

/** What the reader has asked to see. */
export interface Request {
  /** The text in "Find a table". A click on a table puts its name there. */
  find: string;
  onlyNeighbors: boolean;
}

export interface Selection {
  chosen?: Table;
  shown: Table[];
  /** Only the chosen table's neighbors are shown: on request, or because there are too many. */
  narrowed: boolean;
  /** Says what was found, and what is left out. */
  status: string;
}

export function select(tables: Table[], { find, onlyNeighbors }: Request): Selection {
  const found = findTable(tables, find);
  const tooMany = tables.length > LIMITS.diagramTables;
  const narrowed = onlyNeighbors || tooMany;
  const chosen = found ?? (narrowed ? mostLinked(tables) : undefined);
  const neighbors = chosen ? neighborsOf(chosen, tables) : [];
  const near = new Set([chosen, ...neighbors].slice(0, LIMITS.diagramTables));
  const shown = narrowed ? tables.filter((table) => near.has(table)) : tables;
  const status = [
    find.trim() && !found && "No table or column has that name.",
    chosen && `${chosen.name} has ${plural(neighbors.length, "neighbor")}.`,
    narrowed && `Showing ${numeral(shown.length)} of ${numeral(tables.length)}.`,
    tooMany && "Find a table to see another part.",
  ];
  return { chosen, shown, narrowed, status: status.filter(Boolean).join(" ") };
}

/** The table whose name best fits what was typed, or else one that has such a column. */
function findTable(tables: Table[], typed: string): Table | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_"]/g, "");
  const wanted = plain(typed);
  if (!wanted) return undefined;
  const bare = ({ name }: Table): string => plain(name.replace(/^.*\./, ""));
  const tests: ((table: Table) => boolean)[] = [
    ({ name }) => name === typed,
    (table) => plain(table.name) === wanted || bare(table) === wanted,
    (table) => bare(table).startsWith(wanted),
    ({ name }) => plain(name).includes(wanted),
    ({ columns }) => columns.some(({ name }) => plain(name).includes(wanted)),
  ];
  const shortestFirst = tables.toSorted((a, b) => a.name.length - b.name.length);
  return tests.map((test) => shortestFirst.find(test)).find(Boolean);
}

/** The other tables that a table references, or that reference it. */
function neighborsOf(table: Table, tables: Table[]): Table[] {
  const references = (from: Table, to: Table): boolean =>
    from.foreignKeys.some(({ target }) => target === to.id);
  return tables.filter((it) => it !== table && (references(it, table) || references(table, it)));
}

function mostLinked(tables: Table[]): Table | undefined {
  const ends = tables.flatMap(({ id, foreignKeys }) =>
    foreignKeys.flatMap((it) => [id, it.target]),
  );
  const byTable = Map.groupBy(ends, (id) => id);
  const links = ({ id }: Table): number => byTable.get(id)?.length ?? 0;
  return tables.toSorted((a, b) => links(b) - links(a))[0];
}
