import { code, list, names } from "../../prose/words.ts";
import { createdBy } from "../definitions.ts";
import { insert, replace } from "../finding.ts";
import { type Insert, labelOf, readInsert } from "../inserts.ts";
import { sqlName } from "../names.ts";
import { type Span, findAll } from "../span.ts";
import { excerpt } from "../wording.ts";
import { COST, type Repair, type Repairer } from "./repair.ts";

const WRONG_TYPE = /^(?:42804|22P02|2200[378]|22001)$/;
const MOST_ROWS = 20;
const MOST_EARLIER = 10;

export const swappedColumns: Repairer = ({ script, statement, scope, failure, isSyntax }) => {
  if (isSyntax) return [];
  const own = readInsert(statement, scope);
  // Text goes into any text column, so a swap may show only when a later row refers to it.
  const earlier = scope.statements
    .filter(({ start }) => start < statement.start && failure.code.startsWith("23"))
    .slice(-MOST_EARLIER)
    .flatMap((other) => readInsert(other, scope) ?? []);
  const absent = /\)=\((.*)\) is not present/.exec(failure.detail ?? "")?.[1];
  const holdsAbsent = (row: Span[]): boolean => row.some(({ text }) => text === `'${absent}'`);
  const repairs = [
    ...earlier
      .filter(({ rows }) => rows.some(holdsAbsent))
      .flatMap((it) => [it, { ...it, rows: it.rows.filter(holdsAbsent) }])
      .flatMap((it) => exchanged(it, false)),
    ...(own ? [own, ...earlier] : earlier).flatMap((it, rank) => sortedByName(it, rank)),
    ...(own && (WRONG_TYPE.test(failure.code) || /^235(?:03|14)$/.test(failure.code))
      ? exchanged(own, WRONG_TYPE.test(failure.code))
      : []),
  ];
  // If other inserts rely on the table's order too, it may be the table that should change.
  const unlisted = script.text
    .toLowerCase()
    .matchAll(/\binsert\s+into\s+(\w+)\s+(?:as\s+\w+\s+)?(?:values|select)\b/g);
  const isShared =
    own !== undefined &&
    !own.list &&
    scope.statements.some((it) => createdBy(it) === own.table.name) &&
    [...unlisted].filter(([, name]) => name === own.table.name).length > 1;
  if (!isShared) return repairs;
  const other = "Or change the order of the columns in the `create table`.";
  return repairs.map((it) => ({ ...it, fix: `${it.fix} ${other}`, isPlaceholder: true }));
};

function inWrongOrder(
  { table, list: listed, targets }: Insert,
  row: Span[],
  sorted: Span[],
): Omit<Repair, "cost"> {
  const moved = row.filter((item, at) => item !== sorted[at]);
  const columns = listed
    ? "the columns that the `insert` lists"
    : `the columns of ${code(table.name)}`;
  return {
    start: moved[0]?.start ?? 0,
    end: moved.at(-1)?.end ?? 0,
    cause: `${list(moved.map(({ text }) => excerpt(text)))} are in the wrong order. An \`insert\` matches values to columns by position, not by name.`,
    fix: `Give the values in the same order as ${columns}: ${code(targets.map(sqlName).join(", "))}.`,
    edits: row.flatMap((item, at) =>
      item === sorted[at] ? [] : replace(item, sorted[at]?.text ?? ""),
    ),
  };
}

/** Each item that has the name of a column goes to that column, and the others keep their order. */
function sortedByName(into: Insert, rank: number): Repair[] {
  const repairs = into.rows.flatMap((row) => {
    if (row.length !== into.targets.length) return [];
    const named = into.targets.map((target, at) =>
      [...row.slice(at), ...row].find((item) => labelOf(item) === target),
    );
    const others = row.filter((item) => !named.includes(item));
    const sorted = named.flatMap((item) => item ?? others.shift() ?? []);
    return sorted.some((item, at) => item !== row[at]) ? inWrongOrder(into, row, sorted) : [];
  });
  const [first] = repairs;
  const edits = repairs.flatMap((repair) => repair.edits);
  return first ? [{ ...first, edits, cost: COST.column + rank, isGuess: rank > 0 }] : [];
}

/** Two items change places: in one row, or in all. A name that fits its column stays. */
function exchanged(into: Insert, isWrongType: boolean): Repair[] {
  const { rows } = into;
  const targets = into.targets.slice(0, rows[0]?.length);
  if (rows.length === 0 || rows.some((row) => row.length !== targets.length)) return [];
  const pairs = targets.flatMap((_, a) =>
    [1, 2].filter((gap) => a + gap < targets.length).map((gap) => [a, a + gap] as const),
  );
  const groups = rows.length > 1 ? [rows, ...rows.slice(0, MOST_ROWS).map((row) => [row])] : [rows];
  return pairs.flatMap(([a, b]) =>
    groups.flatMap((group) => {
      const isFree = (item: Span | undefined, at: number): item is Span =>
        // Any number may happen to be a key of the other table.
        !!item && labelOf(item) !== targets[at] && (isWrongType || !/^\d/.test(item.code));
      const swaps = group.flatMap((row) => {
        const [left, right] = [row[a], row[b]];
        if (!isFree(left, a) || !isFree(right, b)) return [];
        return inWrongOrder(into, row, row.with(a, right).with(b, left));
      });
      const [first] = swaps;
      if (!first || swaps.length < group.length) return [];
      const edits = swaps.flatMap((swap) => swap.edits);
      return { ...first, edits, cost: COST.column + 60 + b - a, isGuess: true };
    }),
  );
}

/** A `select` lacks a column that its source has under the same name. */
export const leftOutColumns: Repairer = ({ statement, scope, isSyntax }) => {
  const into = isSyntax ? undefined : readInsert(statement, scope);
  const row = into?.source === "select" && into.rows.length === 1 ? into.rows[0] : undefined;
  const last = row?.at(-1);
  if (!into || !row || !last || row.length !== into.targets.length - 1) return [];
  const labels = row.map(labelOf);
  const qualifiers = new Set(["", ...findAll(statement, /NAME\./).map(({ text }) => text)]);

  return into.targets.flatMap((target, at) => {
    const rest = into.targets.toSpliced(at, 1);
    const fits = labels.every(
      (label = "", index) => !into.targets.includes(label) || rest[index] === label,
    );
    if (!fits) return [];
    const next = row[at];
    return [...qualifiers].map((qualifier, rank) => {
      const column = qualifier + sqlName(target);
      return {
        start: row[0]?.start ?? last.start,
        end: last.end,
        cause: `The \`select\` leaves out ${code(target)}, so it gives fewer values than the \`insert\` has columns.`,
        fix: `Add ${code(column)} to the \`select\`. The values must fill ${names(into.targets)}, in that order.`,
        edits: [next ? insert(next.start, `${column}, `) : insert(last.end, `, ${column}`)],
        cost: COST.column + 20 + rank,
        isGuess: true,
      };
    });
  });
};
