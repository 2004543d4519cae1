import { prepare, resetSession, runAnswer } from "../../checker/answer.ts";
import { judgeDesign } from "../../checker/judge-design.ts";
import { isWhole } from "../../checker/model/model.ts";
import type { Part } from "../../checker/model/parts.ts";
import { type Connection, rolledBack } from "../../core/database/connection.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { flatPart } from "./flat-table.ts";
import { play } from "./play.ts";
import { type AnomalyKind, deriveScenarios } from "./scenarios.ts";
import { type Outcome, Stage } from "./stage.ts";
import { storyOf } from "./wording.ts";

export interface Comparison {
  kind: AnomalyKind;
  story: string;
  ugly: Outcome;
  design: Outcome;
}

export interface Replay {
  uglyTable: string;
  comparisons: Comparison[];
}

/**
 * Plays the exercise's scenarios on the ugly table and on the answer's design. There is nothing to
 * compare if the exercise has no such scenario, or the design does not hold the facts.
 */
export async function replay(
  db: Connection,
  exercise: Exercise,
  answer: string,
): Promise<Replay | undefined> {
  const withSetup = await prepare(db, { ...exercise, brief: false });
  const scenarios = withSetup ? deriveScenarios(withSetup) : [];
  if (!withSetup || scenarios.length === 0) return undefined;
  const flat = flatPart(db, withSetup);
  const playAll = (parts: Part[]): Outcome[] =>
    scenarios.map((it) => rolledBack(db, () => play(new Stage(db, withSetup, parts), it)));
  const ugly = playAll([flat]);

  const facts = await prepare(db, exercise);
  if (!facts || runAnswer(db, answer).failure) return undefined;
  resetSession(db);
  const design = rolledBack(db, () => {
    const { model, filling } = judgeDesign(db, facts, answer, []);
    const isJudged = !filling || facts.goal.rows === "optional";
    return isJudged && isWhole(model) ? playAll(model.parts) : undefined;
  });
  if (!design) return undefined;

  const comparisons = scenarios.flatMap((scenario, at) => {
    const [left, right] = [ugly[at], design[at]];
    return left && right
      ? [{ kind: scenario.kind, story: storyOf(scenario), ugly: left, design: right }]
      : [];
  });
  const isKnown = withSetup.setupTables.includes(flat.table);
  return { uglyTable: isKnown ? flat.table.name : "All in one table", comparisons };
}
