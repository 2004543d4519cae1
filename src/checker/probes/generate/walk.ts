import type { Cell } from "../../../core/database/connection.ts";
import { Dice } from "../../../core/random/dice.ts";
import { type Choice, choicesFor, rowFrom } from "./choices.ts";
import type { Change, Material, Row } from "./shapes.ts";
import { type State, columnsOf, matches, pick, rowsOf } from "./state.ts";
import { type Write, addressOf, applied } from "./writes.ts";

/** One way to make a change: to how many rows, and for an update, to which columns. */
interface Move {
  change: Change;
  several: boolean;
  columns: string[];
  /** For an update that a trigger may take for no change, what it makes of each value. */
  slight?: (cell: Cell) => Cell;
}

const ATTEMPTS = 6;
const SEVERAL = 3;

/** Legal writes, each on top of the last. Every move is made once before any is made again. */
export function walk({ shapes, changes }: Material, start: State, length: number): Write[] {
  const dice = new Dice("walk");
  const moves = changes.flatMap((change) => movesOf(change, start));
  const turns = new Map<string, number>();
  const writes: Write[] = [];
  let state = start;

  function draft({ change: { verb, shape }, several, columns, slight }: Move): Write | undefined {
    const present = rowsOf(state, shape.name);
    const choices = choicesFor(shape, columns, state, rowsOf(start, shape.name));
    /** Each value gets its turn, unless it is one of those to avoid. */
    const next = ({ columns: names, options }: Choice, avoided: Row[]): Row | undefined => {
      const name = `${verb} ${shape.name} ${names.join()}`;
      const turn = turns.get(name) ?? 0;
      turns.set(name, turn + 1);
      const open = options.filter((it) => !avoided.some((row) => matches(row, it)));
      return open[turn % open.length];
    };
    if (verb === "insert") {
      const rows: Row[] = [];
      for (let count = 0; count < (several ? SEVERAL : 1); count += 1) {
        const last = rows.at(-1);
        const unused = ({ options }: Choice): Row | undefined =>
          options.find((it) => ![...present, ...rows].some((row) => matches(row, it)));
        // The second row is a twin of the first.
        const usual = (it: Choice): Row | undefined =>
          last && count === 1 && shape.key.length === 1 ? pick(last, it.columns) : next(it, []);
        rows.push(rowFrom(choices, (it) => (it.isKey ? unused(it) : usual(it))));
      }
      const isWhole = rows.every((row) => columns.every((name) => name in row));
      return isWhole ? { verb, shape, rows } : undefined;
    }
    if (present.length === 0) return undefined;
    const first = dice.one(present);
    // Deleting all of the rows that share a value leaves an empty group.
    const shared = pick(first, [dice.one(columnsOf(shape))]);
    const group =
      verb === "delete" ? present.filter((it) => matches(it, shared)) : dice.some(present, SEVERAL);
    const targets = several ? group : [first];
    if (several && targets.length < 2) return undefined;
    const rows = targets.map((row) => addressOf(shape, present, row));
    if (verb === "delete") return { verb, shape, rows };
    const known = columns.filter((name) => name in first);
    const set = slight
      ? Object.fromEntries(known.map((name) => [name, slight(first[name] ?? null)]))
      : rowFrom(choices, (it) => next(it, it.isKey ? present : targets.slice(0, 1)));
    return Object.keys(set).length > 0 ? { verb, shape, rows, set } : undefined;
  }

  for (let round = 0; round < length && writes.length < length; round += 1) {
    for (const move of dice.some(moves, moves.length)) {
      for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
        const write = draft(move);
        const after = write && applied(shapes, state, write);
        if (!write || !after) continue;
        writes.push(write);
        state = after;
        break;
      }
    }
  }
  return writes.slice(0, length);
}

function movesOf(change: Change, start: State): Move[] {
  const { verb, shape, columns } = change;
  const both = (names: string[]): Move[] =>
    [false, true].map((several) => ({ change, several, columns: names }));
  if (verb !== "update") return both(columns);
  const parts = choicesFor(shape, columns, start, []).map((choice) => choice.columns);
  const isBound = (name: string): boolean =>
    shape.listed.some(([row = {}]) => name in row) ||
    shape.references.some((it) => it.columns.includes(name));
  const texts = shape.fields
    .filter(({ name, kind }) => kind === "text" && columns.includes(name) && !isBound(name))
    .map(({ name }) => name);
  const one = { change, several: false, columns };
  return [
    ...parts.flatMap(both),
    ...(parts.length > 1 ? [one] : []),
    { ...one, slight: (cell) => cell },
    ...texts.map((name) => ({ ...one, columns: [name], slight: otherCase })),
  ];
}

function otherCase(cell: Cell): Cell {
  return cell && (cell === cell.toUpperCase() ? cell.toLowerCase() : cell.toUpperCase());
}
