// What it takes for a finding to be proved, checked against the database and not the checker.
import type { Finding, RowsEvidence, Verdict } from "../../../src/checker/finding.ts";
import {
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../../../src/core/database/connection.ts";

const REDUNDANCY = /^(partial-|transitive-|multivalued-|determinant-)/;

/** Call it on the database that the answer left. It lists what is not proved. */
export function unproved(db: Connection, { findings, goals }: Verdict): string[] {
  const forms = goals.filter(({ label }) => label.endsWith("NF)")).map(({ state }) => state);
  const skipsForm = forms.some(
    (state, at) => state === "met" && forms.slice(0, at).includes("unmet"),
  );
  return [
    ...(skipsForm ? ["a normal form is met above one that is not"] : []),
    ...findings.flatMap((it) => gapsIn(db, it).map((gap) => `${it.rule}: ${gap}`)),
  ];
}

function gapsIn(db: Connection, { rule, evidence, suggestion }: Finding): string[] {
  const gaps: string[] = [];
  const grids = evidence.filter((it) => it.kind === "rows");
  if (REDUNDANCY.test(rule) && !grids.some(showsRepeat))
    gaps.push("no two distinct rows repeat a value");
  const isNulls = (row: unknown[]) => row.every((cell) => cell === null);
  if (grids.some((it) => it.mark === "missing" && it.rows.some(isNulls)))
    gaps.push("a row of NULLs is missing");
  if (rule === "lost-data" && grids.every(({ rows }) => rows.length === 0))
    gaps.push("it shows no value");
  const statements = evidence.flatMap((it) =>
    it.kind === "sql" && rule !== "failed-probe" ? it.sql : [],
  );
  for (const sql of [...statements, ...(suggestion ? [suggestion] : [])]) {
    const outcome = rolledBack(db, () => attemptWrite(db, sql));
    if (outcome instanceof SqlError) gaps.push(`Postgres refuses ${sql}: ${outcome.message}`);
    else if (sql !== suggestion && !/^(INSERT 0|SELECT) [1-9]/.test(outcome.command))
      gaps.push(`${sql} does nothing`);
  }
  return gaps;
}

function showsRepeat({ mark, rows, markedColumns }: RowsEvidence): boolean {
  const distinct = [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  const repeats = (column: number) =>
    distinct.every((row) => row[column] !== null && row[column] === distinct[0]?.[column]);
  return mark === "repeated" && distinct.length > 1 && markedColumns.some(repeats);
}
