import type { BlockingRule } from "../../../src/checker/finding.ts";
import { chase } from "../../../src/core/theory/chase.ts";
import { intersect, minus, sameSet, union } from "../../../src/core/theory/sets.ts";
import { type Draft, type Field, ID, SPARE } from "./disguise.ts";
import type { Row, World } from "./generate.ts";

export interface Breakage {
  name: string;
  /** The finding must be one of these. */
  rules: BlockingRule[];
  /** A change for each place in `draft` where the mistake can be made. */
  places(draft: Draft, drafts: Draft[], world: World): (() => unknown)[];
  /** It leaves the other tables' rows and shape alone, so a second mistake can be told from it. */
  isLocal?: true;
}

function isReferenced(draft: Draft, drafts: Draft[]): boolean {
  return drafts.some(({ pointers, spare }) => [...pointers, spare].some((it) => it?.to === draft));
}

/** The columns that are in no constraint, and whose attribute no other table has. */
function details(draft: Draft, drafts: Draft[]): [string, Field][] {
  const taken = union(
    [SPARE],
    ...draft.keys,
    ...draft.pointers.map((it) => it.columns),
    ...minus(drafts, [draft]).map((it) => it.attributes),
  );
  return [...draft.fields].filter(([name]) => !taken.includes(name));
}

/** Whether a chain of foreign keys, in any direction, still ties two tables. */
function areTied(a: Draft, b: Draft, drafts: Draft[], without: unknown): boolean {
  const edges = drafts.flatMap((from) =>
    from.pointers.filter((it) => it !== without).map(({ to }) => [from, to]),
  );
  const reached = new Set([a]);
  for (const it of reached)
    for (const edge of edges) if (edge.includes(it)) for (const end of edge) reached.add(end);
  return reached.has(b);
}

/** A stray space or a wrong letter in text, the wrong year in a date, or one digit too many. */
function mistype(literal: string, variant: number): string {
  if (/^'\d/.test(literal)) return literal.replace("2025", "2052");
  if (literal.startsWith("'"))
    return variant === 0 ? literal.replace("'", "' ") : literal.replace(/'../, "'xx");
  return `9${literal}`;
}

export const BREAKAGES: Breakage[] = [
  {
    name: "a column is left out",
    rules: ["missing-attribute"],
    places: (draft, drafts) =>
      details(draft, drafts).map(
        ([name]) =>
          () =>
            draft.fields.delete(name),
      ),
  },
  {
    name: "a value is wrapped in an array",
    rules: ["not-atomic"],
    places: (draft, drafts) =>
      details(draft, drafts).map(([name, { type, cell }]) => () => {
        draft.fields.set(name, {
          type: `${type}[]`,
          cell: (row) => `array[${cell(row)}::${type}]`,
        });
      }),
  },
  {
    name: "a parent's detail is copied to its child",
    rules: ["partial-dependency", "transitive-dependency", "determinant-not-key"],
    isLocal: true,
    places: (draft, drafts) =>
      draft.pointers.flatMap(({ to }) =>
        details(to, drafts).map(
          ([name, field]) =>
            () =>
              draft.fields.set(name, field),
        ),
      ),
  },
  {
    name: "the table that joins the others is left out",
    rules: ["lossy-join"],
    places(draft, drafts, { dependencies, domains }) {
      const rest = minus(drafts, [draft]).map((it) => it.attributes);
      const keepsAll = sameSet(union(...rest.filter((it) => it.length > 1)), Object.keys(domains));
      const isNeeded = !chase(Object.keys(domains), rest, { dependencies }).lossless;
      const canGo = keepsAll && isNeeded && !isReferenced(draft, drafts);
      return canGo ? [() => drafts.splice(drafts.indexOf(draft), 1)] : [];
    },
  },
  {
    name: "a row is left out",
    rules: ["lost-data"],
    isLocal: true,
    places: (draft, drafts) => (isReferenced(draft, drafts) ? [] : [() => draft.rows.pop()]),
  },
  {
    name: "a value is changed",
    rules: ["lost-data"],
    isLocal: true,
    places: (draft, drafts) =>
      details(draft, drafts)
        .filter(() => draft.rows.length > 2)
        .map(([name, { type, cell }]) => () => {
          const timesSeen = (row: Row): number =>
            draft.rows.filter((it) => cell(it) === cell(row)).length;
          // A column left with one value would look like a constant of the learner's own.
          const [victim] = draft.rows.toSorted((a, b) => timesSeen(b) - timesSeen(a));
          const other = draft.rows.find((row) => cell(row) !== cell(victim ?? row));
          draft.fields.set(name, {
            type,
            cell: (row) => cell(row === victim && other ? other : row),
          });
        }),
  },
  {
    name: "a value is mistyped",
    rules: ["lost-data"],
    isLocal: true,
    places: (draft, drafts) =>
      details(draft, drafts)
        .filter(([, { type }]) => type !== "boolean" && draft.rows.length > 2)
        .flatMap(([name, { type, cell }]) =>
          draft.rows.slice(0, 2).map((victim, at) => () => {
            const typed = (row: Row): string =>
              row === victim ? mistype(cell(row), at) : cell(row);
            draft.fields.set(name, { type, cell: typed });
          }),
        ),
  },
  {
    name: "a table is left empty",
    rules: ["lost-data"],
    places: (draft, drafts) => (isReferenced(draft, drafts) ? [] : [() => (draft.rows = [])]),
  },
  {
    name: "a table has no key",
    rules: ["missing-primary-key"],
    isLocal: true,
    places: (draft, drafts) =>
      isReferenced(draft, drafts) || drafts.length === 1 ? [] : [() => (draft.keys = [])],
  },
  {
    name: "an id is the only key",
    rules: ["unenforced-key"],
    isLocal: true,
    places(draft, drafts, { dependencies }) {
      const incoming = drafts.flatMap((it) => it.pointers).filter(({ to }) => to === draft);
      const isListed = dependencies.some(({ from }) => draft.keys.some((it) => sameSet(it, from)));
      const matters = isListed || incoming.length === 0;
      const isFree = incoming.every(({ targets }) => intersect(targets, [ID]).length > 0);
      const applies = draft.fields.has(ID) && draft.keys.length === 2 && matters && isFree;
      return applies ? [() => draft.keys.pop()] : [];
    },
  },
  {
    name: "a foreign key is left out",
    rules: ["missing-foreign-key"],
    isLocal: true,
    places: (draft, drafts) =>
      draft.pointers
        // A bare list of small numbers or flags that nothing references could be anything.
        .filter(
          ({ to }) =>
            to.attributes.length > 1 ||
            to.rows.some((row) => to.fields.get(to.attributes.join())?.cell(row).startsWith("'")),
        )
        .filter((pointer) => !areTied(draft, pointer.to, drafts, pointer))
        .map((pointer) => () => (draft.pointers = minus(draft.pointers, [pointer]))),
  },
];
