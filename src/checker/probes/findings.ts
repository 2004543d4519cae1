import { type Connection, SqlError, attempt } from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import type { Aim } from "../../core/exercises/probe.ts";
import { code } from "../../core/prose/words.ts";
import { showRows } from "../evidence/rows.ts";
import type { Evidence, Finding } from "../finding.ts";
import { adviceFor } from "./advice.ts";
import type { Shortfall } from "./compare.ts";

export interface Failure {
  aim: Aim;
  shortfall: Shortfall;
}

/** One finding for each cause. */
export function findingsOf(db: Connection, failures: Failure[], answer: string): Finding[] {
  const causes: Failure[][] = [];
  for (const failure of failures) {
    if (failure.shortfall.secondary && causes.length > 0) continue;
    const cause = causes.find((known) => known.some((it) => shareCause(it, failure)));
    if (cause) cause.push(failure);
    else causes.push([failure]);
  }
  return causes.flatMap((cause) => {
    const shown = clearest(cause);
    if (!shown) return [];
    const shortfall = shown.shortfall.smallest?.() ?? shown.shortfall;
    return {
      rule: "failed-probe",
      severity: "error",
      headline: `Not yet true: ${shown.aim.goal.replace(/\.?$/, ".")}`,
      explanation: shortfall.explanation + culprit(db, shortfall) + origin(shortfall),
      nextStep: adviceFor(shown.aim.advice ?? [], shortfall, answer),
      evidence: [...shortfall.evidence, ...noticesBefore(shortfall)],
    };
  });
}

function shareCause(a: Failure, b: Failure): boolean {
  if (a.aim.group !== undefined && a.aim.group === b.aim.group) return true;
  const [first, second] = [a, b].map(({ shortfall: { error } }) => error && subjectOf(error));
  return first !== undefined && first === second;
}

/** What an error is about. Postgres words a missing column differently in each kind of statement. */
function subjectOf({ message, fields }: SqlError): string {
  const missing = /^(?:column|relation) "?(?:\w+\.)?([^" ]+).* does not exist$/.exec(message)?.[1];
  return missing ?? fields.constraint ?? message;
}

/** The first failure, unless it is a matter of rows and a later one can be shown on fewer. */
function clearest(cause: Failure[]): Failure | undefined {
  const [first] = cause;
  const isAboutRows = /^(missing|extra|repeated|different)$/.test(first?.shortfall.sign ?? "");
  const small = cause.find(({ shortfall }) => shortfall.smallest && !shortfall.error);
  return isAboutRows && !first?.shortfall.smallest && small ? small : first;
}

/** Postgres names the constraint that refused a write, and the learner may not know that name. */
function culprit(db: Connection, { error }: Shortfall): string {
  const { constraint, table } = error?.fields ?? {};
  if (!constraint || !table) return "";
  const [name, owner] = [constraint, table].map(quoteLiteral);
  const found = attempt(
    db,
    `select coalesce(
       (select min(pg_get_constraintdef(k.oid, true)) from pg_constraint k
        join pg_class c on c.oid = k.conrelid where conname = ${name} and relname = ${owner}),
       (select min(pg_get_indexdef(oid, 0, true)) from pg_class where relname = ${name}))`,
  );
  const definition = found instanceof SqlError ? undefined : found.rows[0]?.[0];
  return definition ? ` That constraint is ${code(definition)}.` : "";
}

/** The innermost function that was running, which is where a trigger's author must look. */
function origin({ error }: Shortfall): string {
  const [, name, line] =
    /^PL\/pgSQL function (\S+\(.*?\)) line (\d+)/m.exec(error?.fields.context ?? "") ?? [];
  return name ? ` The error came from line ${line} of the function ${code(name)}.` : "";
}

function noticesBefore({ error }: Shortfall): Evidence[] {
  const rows = (error?.fields.notices ?? []).map((it) => [it]);
  const shown = showRows("Raised before the error", "conflict", { columns: ["notice"], rows });
  return rows.length > 0 ? [{ ...shown, markedRows: [] }] : [];
}
