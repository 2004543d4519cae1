import type { Connection } from "../core/database/connection.ts";
import type { SqlFailure } from "../core/database/script.ts";
import { severityOf } from "../core/exercises/rule-ids.ts";
import { readSchema } from "./design.ts";
import type { Facts } from "./facts.ts";
import type { Explanation, Fault } from "./fault.ts";
import { fillTables } from "./filling.ts";
import { BLOCKING_RULES, type BlockingRule, type Finding } from "./finding.ts";
import { interpret } from "./interpret.ts";
import { judge } from "./judge.ts";
import { type Model, isWhole } from "./model/model.ts";
import { undecidedFields } from "./model/unplaced.ts";
import { emptyTables, unfilledTables } from "./rules/empty-tables.ts";
import { isExplainedBy, leftUndone, starvedTables } from "./undone.ts";

export interface JudgedDesign {
  /** With the facts in it, if the checker filled its tables. */
  model: Model;
  /** Proved, and in the order of their rules. */
  findings: Finding[];
  /** The rules that could not be applied. */
  undecided: BlockingRule[];
  /** What the checker ran to put the facts into empty tables, if it did. */
  filling: string;
}

/** Evidence that needs more SQL than this before it is no help to read. */
const LONGEST_PREAMBLE = 4_000;

/** Reads the design that an answer built, and proves its faults. Call it in a transaction that is rolled back. */
export function judgeDesign(
  db: Connection,
  facts: Facts,
  answer: string,
  failures: SqlFailure[],
): JudgedDesign {
  const first = interpret(readSchema(db, facts.setupTables), facts);
  const undone = leftUndone(failures, first);
  const needsRows = facts.goal.rows !== "optional";
  const isUnread = needsRows && undecidedFields(first.model).length > 0;
  const starved = starvedTables(undone, first.model, answer);
  // Where rows are needed, only a table that is empty through a fault of its own is worth filling.
  const isWorthFilling = needsRows
    ? unfilledTables(first.model).some((it) => !starved.includes(it))
    : first.faults.length > 0;
  const filled =
    isWorthFilling && !undone.lacksTable && !isUnread ? fillTables(db, first) : undefined;

  const { model, schema } = filled?.judgement ?? first;
  const wasFilled = (fault: Fault): boolean =>
    needsRows &&
    fault.rule === "lost-data" &&
    fault.tables.some(({ id }) => filled?.tables.some((it) => it.id === id));
  const proofs = new Map<Fault, Explanation | undefined>();
  const stands = (fault: Fault): boolean => {
    // A fault that a failed statement explains still hides those that follow from it.
    if (isExplainedBy(undone, starved, fault) || wasFilled(fault)) return true;
    if (filled?.refusal && isEmptiness(fault)) return true;
    const proof = fault.prove(db, answer);
    proofs.set(fault, proof && withPreamble(proof, filled?.sql));
    return proof !== undefined;
  };
  const judgement = judge(model, schema, stands, starved);
  // What is left to say about the empty tables, once the checker has tried to fill them.
  const emptiness = needsRows ? emptyTables(first.model, false, starved) : [filled?.refusal];
  for (const fault of filled ? emptiness : [])
    if (fault) proofs.set(fault, fault.prove(db, answer));

  const findings = [...proofs]
    .flatMap(([{ rule }, proof]) =>
      proof ? [{ rule, severity: severityOf(rule, facts.rubric), ...proof }] : [],
    )
    .sort((a, b) => BLOCKING_RULES.indexOf(a.rule) - BLOCKING_RULES.indexOf(b.rule));
  const unshown = [...judgement.faults, ...proofs.keys()].filter((it) => !proofs.get(it));
  const undecided = undone.lacksTable
    ? [...BLOCKING_RULES]
    : [
        ...judgement.undecided,
        ...unshown
          .filter((it) => !proofs.has(it) || it.tables.some(({ rows }) => rows.length === 0))
          .map(({ rule }) => rule),
        ...(isWhole(model) ? [] : (["lost-data"] as const)),
      ];
  return { model, findings, undecided, filling: filled?.sql ?? "" };
}

function isEmptiness({ rule, tables }: Fault): boolean {
  return rule === "lost-data" && tables.every(({ rows }) => rows.length === 0);
}

/** SQL shown as evidence must run after the answer alone, so it starts with the rows that it needs. */
export function withPreamble<T extends Explanation>(finding: T, preamble?: string): T {
  if (!preamble) return finding;
  const evidence = finding.evidence.flatMap((it): T["evidence"] => {
    if (it.kind !== "sql") return [it];
    const sql = `-- The task's data, which your tables do not have yet:\n${preamble}\n\n${it.sql}`;
    return preamble.length > LONGEST_PREAMBLE ? [] : [{ ...it, sql }];
  });
  return { ...finding, evidence };
}
