import type { Finding, Grade } from "../../checker/finding.ts";
import { answerTo } from "../../features/classroom/hand-in.ts";
import { OWN_PREFIX } from "../../features/classroom/links.ts";
import type { Decoded } from "../../core/exercises/decode.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { type Refusal, readAnswer } from "../answer-file.ts";
import { type Runner, judge } from "../judge.ts";
import { isHandIn, receiveFile } from "./hand-ins.ts";

/** The verdict on one file. */
export interface Mark extends Grade {
  file: string;
  sql: string;
  /** Set when the file is not Unicode, and its code page had to be guessed. */
  assumedEncoding?: string;
  /** Set when the file was not run at all. */
  refused?: Refusal["cause"];
}

export async function markFile(runner: Runner, exercise: Exercise, file: string): Promise<Mark> {
  const answer = await (isHandIn(file) ? readHandedIn : readAnswer)(
    file,
    exercise,
    runner.codePage,
  );
  if ("cause" in answer) {
    const findings = [findingOf(answer)];
    return { file, sql: "", passed: false, score: 0, findings, goals: [], refused: answer.cause };
  }
  const { text: sql, assumed, encoding } = answer;
  const verdict = await judge(runner, exercise, sql);
  return { file, sql, ...verdict, assumedEncoding: assumed ? encoding : undefined };
}

/** A hand-in's answer to one exercise. With none, it is the empty script, which fails. */
async function readHandedIn(
  file: string,
  { id }: Exercise,
  codePage?: string,
): Promise<Decoded | Refusal> {
  const { handIn, problem = "" } = await receiveFile(file, codePage);
  if (!handIn) return { cause: "unreadable", reason: problem, fix: "Ask for the file again." };
  const answer = answerTo(handIn, id) ?? answerTo(handIn, OWN_PREFIX + id);
  return { text: answer?.sql ?? "", encoding: "utf-8", assumed: false };
}

function findingOf({ cause, reason, fix }: Refusal): Finding {
  return {
    // The site, too, calls an oversized or binary script an SQL error.
    rule: cause === "unreadable" ? "cannot-judge" : "sql-error",
    severity: "error",
    headline: reason,
    explanation: "",
    nextStep: fix,
    evidence: [],
  };
}
