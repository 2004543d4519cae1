import { type Connection, SqlError, attempt, rolledBack } from "../../core/database/connection.ts";
import { code, names } from "../../core/prose/words.ts";
import { showRows } from "../evidence/rows.ts";
import { type Shortfall, refused, showTried } from "./compare.ts";
import { dataSet, smallerData } from "./generate/data.ts";
import type { Material, Shape } from "./generate/shapes.ts";
import { shrink } from "./generate/shrink.ts";
import { type State, columnsOf, gridOf, rowsOf } from "./generate/state.ts";
import { writeSql } from "./generate/writes.ts";
import { type Trial, tryStatement } from "./statement.ts";

const DATA_SETS = 30;

type Try = (state: State) => Shortfall | undefined;

/** Tries a probe with generated rows in place of those in its tables. */
export function tryDataSets(
  db: Connection,
  trial: Trial,
  material: Material,
): Shortfall | undefined {
  const filled = material.shapes.filter(({ name }) => trial.data?.includes(name));
  const empty = `truncate ${filled.map(({ name }) => name).join(", ")} cascade`;

  const onEmptyTables = (work: (tryOn: Try) => Shortfall | undefined): Shortfall | undefined =>
    rolledBack(db, () => {
      const emptied = attempt(db, `${empty}; savepoint nflab_empty`);
      if (emptied instanceof SqlError) return unloaded(emptied, empty);
      return work((state) => {
        const inserts = filled
          .map((shape) => ({ verb: "insert" as const, shape, rows: rowsOf(state, shape.name) }))
          .filter(({ rows }) => rows.length > 0)
          .map(writeSql);
        const loaded = attempt(db, ["rollback to nflab_empty", ...inserts].join(";"));
        if (loaded instanceof SqlError) return unloaded(loaded, empty, ...inserts);
        return tryStatement(db, trial, empty, ...inserts);
      });
    });

  return onEmptyTables((tryOn) => {
    for (let number = 0; number < (trial.tries ?? DATA_SETS); number += 1) {
      const input = dataSet(filled, material.samples, number);
      const failure = tryOn(input);
      if (!failure) continue;
      const smallest = (): Shortfall =>
        onEmptyTables((again) => {
          const best = shrink(
            { input, failure },
            (state) => smallerData(filled, state),
            (state) => alike(failure, again(state)),
          );
          return trial.isAnswer && !trial.given
            ? withTables(best.failure, filled, best.input)
            : best.failure;
        }) ?? failure;
      return { ...failure, smallest };
    }
    return undefined;
  });
}

function unloaded(error: SqlError, ...statements: string[]): Shortfall {
  return { ...refused(error, [showTried(...statements)]), sign: "broken" };
}

/** A smaller input must not swap a wrong result for an error, or one error for another. */
export function alike(found: Shortfall, smaller?: Shortfall): Shortfall | undefined {
  return smaller?.error?.fields.code === found.error?.fields.code ? smaller : undefined;
}

/** A learner who wrote a query needs to see the rows, and not the statements that loaded them. */
function withTables(failure: Shortfall, filled: Shape[], state: State): Shortfall {
  if (failure.sign === "broken") return failure;
  const isFilled = ({ name }: Shape): boolean => rowsOf(state, name).length > 0;
  const tables = filled.filter(isFilled).map((shape) => ({
    ...showRows(
      `Tried with these rows in ${code(shape.name)}`,
      "conflict",
      gridOf(rowsOf(state, shape.name), columnsOf(shape)),
    ),
    markedRows: [],
  }));
  const bare = filled.filter((shape) => !isFilled(shape)).map(({ name }) => name);
  const input = [
    ...(tables.length > 0 ? ["only the rows below"] : []),
    ...(bare.length > 0 ? [`no rows in ${names(bare)}`] : []),
  ];
  return {
    ...failure,
    explanation: `It was tried with ${input.join(", and ")}. ${failure.explanation}`,
    evidence: [...tables, ...failure.evidence.filter(({ kind }) => kind === "rows")],
  };
}
