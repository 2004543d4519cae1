import { Dice } from "../../../core/random/dice.ts";
import { type Choice, choicesFor, rowFrom } from "./choices.ts";
import type { Change, Material, Row } from "./shapes.ts";
import { type State, matches, pick, rowsOf } from "./state.ts";
import { type Write, addressOf, applied } from "./writes.ts";

/** How many of a table's rows are copied and changed. */
const MODELS = 4;
const MOST_COMBINATIONS = 80;
const MOST_PATTERNS = 32;
const SEVERAL_AT_ONCE = 8;

/** Single writes, each to be tried on `state` by itself. The simplest come first. */
export function candidates({ shapes, changes }: Material, state: State): Write[] {
  const dice = new Dice("candidates");
  const writes = changes.flatMap((change) => DRAFTS[change.verb](change, state, dice));
  const distinct = new Map(
    writes.map((it) => [JSON.stringify([it.verb, it.shape.name, it.rows, it.set]), it]),
  );
  const size = ({ rows, set }: Write): number => 10 * rows.length + Object.keys(set ?? {}).length;
  return [...distinct.values()]
    .filter((write) => applied(shapes, state, write))
    .sort((a, b) => size(a) - size(b));
}

type Draft = (change: Change, state: State, dice: Dice) => Write[];

const DRAFTS: Record<Change["verb"], Draft> = {
  insert({ verb, shape, columns }, state, dice) {
    const present = rowsOf(state, shape.name);
    const isUnused = (option: Row): boolean => !present.some((row) => matches(row, option));
    const all = choicesFor(shape, columns, state, present);
    const keys = all
      .filter(({ isKey }) => isKey)
      .flatMap(({ options }) => options.filter(isUnused));
    const choices = all.filter(({ isKey }) => !isKey);
    // A row that agrees with one that exists in just some columns tries a key on those columns.
    const nearCopies = dice.some(present, MODELS).flatMap((model) =>
      combinations(
        choices.map(() => [true, false]),
        MOST_PATTERNS,
        dice,
      ).map((agrees) =>
        rowFrom(choices, (choice) =>
          agrees[choices.indexOf(choice)]
            ? pick(model, choice.columns)
            : other(choice, model, dice),
        ),
      ),
    );
    const singles = [...rowsFor(choices, MOST_COMBINATIONS, dice), ...nearCopies];
    const pairs = dice
      .some(singles, SEVERAL_AT_ONCE)
      .map((row) => [row, dice.flip() ? row : dice.one(singles)]);
    return [...singles.map((row) => [row]), ...pairs]
      .map((rows) => rows.map((row, at) => ({ ...keys[at], ...row })))
      .filter((rows) => rows.every((row) => columns.every((name) => name in row)))
      .map((rows) => ({ verb, shape, rows }));
  },

  update({ verb, shape, columns }, state, dice) {
    const present = rowsOf(state, shape.name);
    const choices = choicesFor(shape, columns, state, present);
    const models = dice.some(present, MODELS);
    const rows = models.map((row) => addressOf(shape, present, row));
    const sets = [...choices.flatMap(({ options }) => options), ...rowsFor(choices, MODELS, dice)];
    return [
      ...rows.flatMap((row) => sets.map((set) => ({ verb, shape, rows: [row], set }))),
      ...dice.some(sets, SEVERAL_AT_ONCE).map((set) => ({ verb, shape, rows, set })),
    ].filter((write) => write.rows.length > 0);
  },

  delete({ verb, shape }, state, dice) {
    const present = rowsOf(state, shape.name);
    return dice
      .some(present, 2 * MODELS)
      .map((row) => ({ verb, shape, rows: [addressOf(shape, present, row)] }));
  },
};

function other(choice: Choice, model: Row, dice: Dice): Row {
  const others = choice.options.filter((option) => !matches(model, option));
  return others.length > 0 ? dice.one(others) : pick(model, choice.columns);
}

function rowsFor(choices: Choice[], most: number, dice: Dice): Row[] {
  const lists = choices.map(({ options }) => options);
  return combinations(lists, most, dice).map((parts) => Object.assign({}, ...parts) as Row);
}

/** Every way to take one item from each list. */
export function product<T>(lists: T[][]): T[][] {
  return lists.reduce<T[][]>(
    (ways, items) => ways.flatMap((way) => items.map((item) => [...way, item])),
    [[]],
  );
}

/** The product, or a sample of it if it is too large. */
function combinations<T>(lists: T[][], most: number, dice: Dice): T[][] {
  if (lists.reduce((count, { length }) => count * length, 1) <= most) return product(lists);
  return Array.from({ length: most }, () => lists.map((items) => dice.one(items)));
}
