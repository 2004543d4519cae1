import { Dice } from "../../../core/random/dice.ts";
import { type Choice, choicesFor, rowFrom } from "./choices.ts";
import type { Row, Shape } from "./shapes.ts";
import { type State, columnsOf, isLegal, isUnique, matches, rowsOf } from "./state.ts";

const MOST_ROWS = 8;
const MOST_PARENTS = 4;

/**
 * Rows for `filled`, the same for the same `number`. Each data set leaves out some of each column's
 * values, so that some are full of ties and NULLs, and others have none.
 */
export function dataSet(filled: Shape[], samples: State, number: number): State {
  const dice = new Dice(`data ${number}`);
  const isCrowded = number % 3 === 2;
  const state = new Map(samples);
  for (const { name } of filled) state.set(name, []);
  // Columns of one name favor the same values in every table, so that joins find partners.
  const favorites = new Map<string, Row[]>();
  for (const shape of filled) {
    const columns = columnsOf(shape);
    const choices = choicesFor(shape, columns, state, rowsOf(samples, shape.name)).map((choice) => {
      const name = choice.columns.join();
      const { options } = choice;
      const shared = options.filter((it) => favorites.get(name)?.some((row) => matches(row, it)));
      const own = dice.some(options, howMany(choice, isCrowded, dice));
      const favored = shared.length > 0 && dice.between(0, 3) > 0 ? shared : own;
      favorites.set(name, favored);
      return { ...choice, options: favored };
    });
    const isParent = filled.some((it) => it.references.some(({ table }) => table === shape.name));
    const isEmpty =
      choices.some(({ options }) => options.length === 0) || dice.between(0, 19) === 0;
    const most = isParent ? MOST_PARENTS : MOST_ROWS;
    const size = isEmpty ? 0 : dice.between(isCrowded ? most - 1 : 2, most);
    const rows: Row[] = [];
    for (let tries = 0; rows.length < size && tries < 3 * size; tries += 1) {
      const row = rowFrom(choices, ({ options }) => dice.one(options));
      if (
        isUnique(shape, [...rows, row]) &&
        isLegal([shape], new Map(state).set(shape.name, [row]))
      )
        rows.push(row);
    }
    state.set(shape.name, rows);
  }
  return state;
}

/** In a crowded data set a column has one value or all of them, so groups are large and varied. */
function howMany({ options: { length }, isKey }: Choice, isCrowded: boolean, dice: Dice): number {
  if (isCrowded) return isKey || dice.flip() ? length : 1;
  return dice.between(Math.min(isKey ? MOST_PARENTS : dice.between(1, 2), length), length);
}

/** The data sets with one row taken out, and with it the rows that reference it. */
export function smallerData(filled: Shape[], state: State): State[] {
  return filled.flatMap(({ name }) =>
    rowsOf(state, name).map((_, at, rows) =>
      withoutOrphans(filled, new Map(state).set(name, rows.toSpliced(at, 1))),
    ),
  );
}

function withoutOrphans(filled: Shape[], state: Map<string, Row[]>): State {
  for (const shape of filled) {
    const hasParents = (row: Row): boolean =>
      isLegal([shape], new Map(state).set(shape.name, [row]));
    state.set(shape.name, rowsOf(state, shape.name).filter(hasParents));
  }
  return state;
}
