import type { JSX } from "preact";
import type { Cell } from "../../features/classroom/gradebook.ts";
import { LongSql } from "../ui/LongSql.tsx";
import { Modal } from "../ui/Modal.tsx";
import { Notice } from "../ui/Notice.tsx";
import { plural } from "../../core/prose/words.ts";
import { Findings } from "./Findings.tsx";

export function AnswerDetail({
  cell,
  onClose,
}: {
  cell: Cell;
  onClose(): void;
}): JSX.Element | null {
  const { row, exercise, answer, verdict } = cell;
  if (!answer || !verdict) return null;
  const of = (severity: string): JSX.Element => (
    <Findings findings={verdict.findings.filter((it) => it.severity === severity)} />
  );
  return (
    <Modal title={`${row.handIn?.name}: ${exercise.title}`} onClose={onClose}>
      <Notice tone={verdict.passed ? "ok" : "danger"}>
        <strong>{verdict.passed ? "Passed." : "Failed."}</strong> By its own account, {row.file}{" "}
        took {plural(answer.attempts, "check")} and {plural(answer.hintsUsed, "hint")}
        {answer.solutionSeen && ", and the solution was opened"}.
      </Notice>
      {of("error")}
      <h3>The answer</h3>
      <LongSql sql={answer.sql} />
      {of("advice")}
    </Modal>
  );
}
