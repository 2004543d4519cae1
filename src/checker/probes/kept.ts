import { type Connection, type Grid, SqlError, attempt } from "../../core/database/connection.ts";
import { quoteName } from "../../core/database/quote.ts";
import { code, plural } from "../../core/prose/words.ts";
import { showRows } from "../evidence/rows.ts";
import { type Shortfall, refused, showTried } from "./compare.ts";
import { without } from "./difference.ts";

/** What a table or a query gave before the answer ran. */
export interface Kept extends Grid {
  source: string;
}

const isTable = (source: string): boolean => !/\s/.test(source.replace(/"[^"]*"/g, ""));

const from = (source: string): string => (isTable(source) ? source : `(${source}) as kept`);

export function readKept(db: Connection, source: string): Kept {
  const { columns, rows } = db.query(`select * from ${from(source)}`);
  return { source, columns, rows };
}

/** Says so if a row has gone or changed. The learner's own rows and columns do not count. */
export function findLoss(db: Connection, before: Kept): Shortfall | undefined {
  const { source, columns } = before;
  const sql = `select ${columns.map(quoteName).join(", ")} from ${from(source)}`;
  const shown = isTable(source) ? sql : source;
  const after = attempt(db, sql);
  if (after instanceof SqlError) return refused(after, [showTried(shown)]);
  const lost = without(before.rows, after.rows);
  if (lost.length === 0) return undefined;
  const where = isTable(source) ? ` of ${code(source)}` : "";
  const changed = without(after.rows, before.rows).filter(([first]) =>
    lost.some((row) => row[0] === first),
  );
  return {
    sign: "missing",
    explanation: `Your script removes or changes ${plural(lost.length, "row")}${where} that should stay the same.`,
    evidence: [
      ...(isTable(source) ? [] : [showTried(shown)]),
      showRows("Before your script", "missing", { columns, rows: lost }),
      ...(changed.length > 0 ? [showRows("After it", "spurious", { columns, rows: changed })] : []),
    ],
  };
}
