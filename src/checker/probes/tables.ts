import { type Connection, SqlError, attempt } from "../../core/database/connection.ts";
import { code } from "../../core/prose/words.ts";
import { type Shortfall, compareRows, refused, showTried } from "./compare.ts";
import { type Row, type Shape, rowsFrom } from "./generate/shapes.ts";
import { type State, gridOf, selectAll } from "./generate/state.ts";

/** The rows that the answer left, with any of the learner's own, or why they cannot be read. */
export function readState(db: Connection, shapes: Shape[]): State | Shortfall {
  const state = new Map<string, Row[]>();
  for (const shape of shapes) {
    const result = attempt(db, selectAll(shape));
    if (result instanceof SqlError) return refused(result, [showTried(selectAll(shape))]);
    // Sorted, so that what is generated does not depend on where Postgres put each row.
    state.set(shape.name, rowsFrom(shape.fields, result.rows.sort()));
  }
  return state;
}

/** Says so if a table does not hold the rows that a write should have left in it. */
export function compareTable(
  db: Connection,
  { name }: Shape,
  columns: string[],
  rows: Row[],
): Shortfall | undefined {
  const held = attempt(db, `select ${columns.join(", ")} from ${name}`);
  if (held instanceof SqlError) return refused(held, []);
  const difference = compareRows(gridOf(rows, columns), held, false);
  return (
    difference && {
      sign: "ignored",
      secondary: true,
      explanation: `Postgres reports no error, but ${code(name)} does not hold what was written.`,
      evidence: difference.evidence.map((it) => ({
        ...it,
        caption:
          it.kind === "rows" && it.mark === "missing"
            ? `Expected in ${code(name)}`
            : `Found in ${code(name)}`,
      })),
    }
  );
}
