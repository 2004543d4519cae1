import { type Connection, type ErrorFields, SqlError } from "../../database/connection.ts";
import type { Statement } from "../../database/statements.ts";
import type { Stop } from "./results.ts";
import { type Depth, MAY_NOT_END, aside } from "./sandbox.ts";

const EXPLAIN = /^explain\s*(?:\((?!\s*select\b)[^()]*\)|\b(?:analy[sz]e|verbose)\b|\s)*/i;
const HAS_PLAN =
  /^(?:\(|(?:select|with|values|table|insert|update|delete|merge)\b|create\s+(?:\w+\s+)?(?:table|materialized\s+view)\s+[^(;]*(?:\([^()]*\)\s*)?\bas\b)/i;
const READS_NO_ROWS =
  /^(?:create\s+(?:or\s+replace\s+)?(?:table|view|type|domain|function|procedure|trigger|policy|schema|sequence)|drop|comment|grant|revoke)\b/i;
/** Whatever else there is may end the transaction, or do what no rollback undoes. */
const CAN_BE_UNDONE =
  /^(?:create(?!\s+extension)|alter|truncate|refresh|analyze|do|call|show|set(?![^]*(?:exit_on_error|timeout|transaction)))\b/i;
const OUTLIVES_ROLLBACK = /\b(?:pg|lo)_\w+\s*\(|\bset_config\b/i;

/** In the planner's units: some tens of thousands of rows. */
const MOST_COST = 50_000;
const NO_ROWS = { rows: 0, cellLength: 2_000 };
const CANNOT_RUN_IN_TRANSACTION = "25001";

/** Takes a statement as far as is safe in a sandbox, and tells what stopped it. */
export function send(db: Connection, statement: Statement, depth: Depth): Stop | undefined {
  const { sql } = statement;
  const explained = EXPLAIN.exec(sql)?.[0].length ?? 0;
  const query = sql.slice(explained);
  const mayRun = depth === "run" && !MAY_NOT_END.test(sql) && !OUTLIVES_ROLLBACK.test(sql);
  let prefix = "";
  let skipped = 0;
  const parse = (): void => {
    // All of a request is parsed before any of it runs, and this never gets past the division.
    prefix = "select 1 / 0; ";
    const refusal = aside(db, () => db.query(prefix + sql));
    if (refusal instanceof SqlError && refusal.fields.code === "42601") throw refusal;
  };
  try {
    if (depth !== "parse" && HAS_PLAN.test(query)) {
      if (explained > 0) parse();
      [prefix, skipped] = ["explain (format json) ", explained];
      const plan = db.query(prefix + query).rows[0]?.[0] ?? "";
      const costs = [...plan.matchAll(/"Total Cost": ([\d.]+)/g)].map(([, cost]) => Number(cost));
      prefix = "";
      if (mayRun && !explained && costs.every((cost) => cost < MOST_COST)) db.query(sql, NO_ROWS);
    } else if (depth !== "parse" && READS_NO_ROWS.test(sql)) db.query(sql, NO_ROWS);
    else if (mayRun && CAN_BE_UNDONE.test(sql)) {
      const refusal = aside(db, () => db.query(sql, NO_ROWS));
      if (refusal instanceof SqlError && refusal.fields.code !== CANNOT_RUN_IN_TRANSACTION) {
        throw refusal;
      }
    } else parse();
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof SqlError)) throw thrown;
    const error = thrown.fields;
    const stop: Stop = { phase: phaseOf(error), error, statement };
    if (error.position === undefined) return stop;
    // Postgres counts code points, and JavaScript UTF-16 units.
    const before = [...sql.slice(skipped)].slice(0, error.position - 1 - prefix.length).join("");
    return { ...stop, at: statement.start + skipped + before.length };
  }
}

function phaseOf({ code, message, position }: ErrorFields): Stop["phase"] {
  if (
    code === "42601" &&
    /at or near|at end of|^missing "|^unexpected end|known variable/.test(message)
  ) {
    return "syntax";
  }
  return position === undefined && /^2[1-3]|^P0/.test(code) ? "rows" : "meaning";
}
