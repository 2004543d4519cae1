import { type Table, readCatalog } from "../../core/database/catalog.ts";
import { type Connection, SqlError } from "../../core/database/connection.ts";
import type { SqlFailure } from "../../core/database/script.ts";
import { lineAndColumn } from "../../core/database/statements.ts";
import { explainError } from "../../core/sql-hints/explain.ts";
import { knownTables } from "../../core/sql-hints/scope.ts";
import type { Finding } from "../finding.ts";

export function sqlError(db: Connection, script: string, failure: SqlFailure): Finding {
  if (db.transaction !== "idle") db.query("rollback");
  const hint = explainError({ script, failure, tables: knownTables(catalogOf(db)) });
  const start = hint?.start ?? failure.start;
  const place = { start, end: hint?.end ?? failure.end, ...lineAndColumn(script, start) };
  return {
    rule: "sql-error",
    severity: "error",
    headline: `Line ${place.line}, column ${place.column}: ${failure.message}.`,
    explanation: [failure.detail, failure.hint, hint?.cause].filter(Boolean).join(" "),
    nextStep: hint?.fix ?? "Mend this statement. Those after it did not run.",
    evidence: [],
    place,
    hint,
  };
}

function catalogOf(db: Connection): Table[] {
  try {
    return readCatalog(db);
  } catch (error) {
    if (error instanceof SqlError) return [];
    throw error;
  }
}
