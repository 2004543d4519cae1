import type { Connection } from "../core/database/connection.ts";
import type { SqlFailure } from "../core/database/script.ts";
import { severityOf } from "../core/exercises/rule-ids.ts";
import { readSchema, withReferenced } from "./design.ts";
import type { Facts } from "./facts.ts";
import type { Explanation, Fault } from "./fault.ts";
import { type Filled, fillTables } from "./filling.ts";
import { BLOCKING_RULES, type BlockingRule, type Finding } from "./finding.ts";
import { interpret } from "./interpret.ts";
import { type Judgement, judge } from "./judge.ts";
import type { Model } from "./model/model.ts";
import { unfilledTables } from "./rules/empty-tables.ts";
import { type Undone, leftUndone } from "./targets.ts";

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
  const { untouched, others } = first.schema;
  const undone = leftUndone(
    failures,
    first.model.tables,
    [...untouched, ...others].map(({ name }) => name),
  );
  const needsRows = facts.goal.rows !== "optional";
  const isUnread = first.undecided.has("missing-attribute") && needsRows;
  const canFill = !undone.lacksTable && !isUnread && first.faults.length > 0;
  const filled = canFill ? fillTables(db, first, needsRows ? undone.tables : []) : undefined;

  const { model, schema } = filled?.judgement ?? first;
  const proved = new Map<Fault, Explanation>();
  const unproved: BlockingRule[] = [];
  const judgement = judge(model, schema, (fault) => {
    // A fault that a failed statement explains still hides those that follow from it.
    if (isExplainedBy(undone, fault, model)) return true;
    const proof = fault.prove(db, answer);
    if (proof) proved.set(fault, withPreamble(proof, filled?.sql));
    else if (fault.tables.some(({ rows }) => rows.length === 0)) unproved.push(fault.rule);
    return proof !== undefined;
  });

  const extra = filled && emptinessOf(first, filled, needsRows, undone);
  const isEmptiness = (fault: Fault): boolean =>
    fault.rule === "lost-data" && fault.tables.every(({ rows }) => rows.length === 0);
  const shown = [
    ...(extra ? [extra] : []),
    ...judgement.faults.filter((it) => !(extra && isEmptiness(it))),
  ];
  const findings = shown
    .sort((a, b) => BLOCKING_RULES.indexOf(a.rule) - BLOCKING_RULES.indexOf(b.rule))
    .flatMap((fault): Finding[] => {
      const proof = fault === extra ? fault.prove(db, answer) : proved.get(fault);
      return proof
        ? [{ rule: fault.rule, severity: severityOf(fault.rule, facts.rubric), ...proof }]
        : [];
    });
  const hidden = judgement.faults.filter((it) => !proved.has(it)).map(({ rule }) => rule);
  const undecided = undone.lacksTable
    ? [...BLOCKING_RULES]
    : [...judgement.undecided, ...hidden, ...unproved];
  return { model, findings, undecided, filling: filled?.sql ?? "" };
}

/** What is left to say about the empty tables, once the checker has tried to fill them. */
function emptinessOf(
  first: Judgement,
  { refusal }: Filled,
  needsRows: boolean,
  undone: Undone,
): Fault | undefined {
  const [table] = unfilledTables(first.model);
  const fault = needsRows
    ? first.faults.find(
        ({ rule, tables }) => rule === "lost-data" && table && tables.includes(table),
      )
    : refusal;
  return fault && !isExplainedBy(undone, fault, first.model) ? fault : undefined;
}

/** Whether a fault is about what a failed statement would have made or filled. */
function isExplainedBy(
  { tables, constraints, lacksTable }: Undone,
  fault: Fault,
  model: Model,
): boolean {
  const isUndone = ({ id }: { id: number }): boolean => tables.some((it) => it.id === id);
  if (fault.rule === "lost-data") {
    // Rows that a table lacks are lost to those that are filled by joining to it.
    return lacksTable || withReferenced(fault.tables, model.tables).some(isUndone);
  }
  if (fault.tables.length === 0) return lacksTable || tables.length > 0;
  const [own] = fault.tables;
  const wasDeclared = constraints.some(
    ({ table, rules }) => table.id === own?.id && rules.includes(fault.rule),
  );
  return (
    wasDeclared ||
    fault.tables.slice(0, 1).some(isUndone) ||
    (lacksTable && fault.rule === "missing-foreign-key")
  );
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
