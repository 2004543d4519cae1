import { type Connection, SqlError, attemptWrite } from "../../core/database/connection.ts";
import { code } from "../../core/prose/words.ts";
import { type Shortfall, compareRows, refused, showSql } from "./compare.ts";

export interface Drift {
  /** Has been run already, and is only repeated in the evidence. */
  given: string;
  /** Reads the copy. */
  run: string;
  /** Works out the same rows from their source. */
  sameAs: string;
  writes: string[];
  after: string;
}

const CAPTIONS = { missing: "What the copy should hold", spurious: "What it holds instead" };

/** Makes each write in turn, and stops at the first after which the copy is wrong. */
export function findDrift(db: Connection, drift: Drift): Shortfall | undefined {
  const { given, run, sameAs, writes, after } = drift;
  const done = [given];

  function compare(explanation: string): Shortfall | undefined {
    const tried = showSql("What was tried", ...done, run, sameAs);
    const copy = attemptWrite(db, run);
    if (copy instanceof SqlError) return refused(copy, [tried]);
    const truth = attemptWrite(db, sameAs);
    if (truth instanceof SqlError) return refused(truth, [tried]);
    const difference = compareRows(truth, copy, false, CAPTIONS);
    return difference && { explanation, evidence: [...difference.evidence, tried] };
  }

  const atFirst = compare("The copy is wrong before any write. Fill it from the rows that exist.");
  if (atFirst) return atFirst;
  for (const [at, write] of writes.entries()) {
    const place = `write ${at + 1} of ${writes.length}, ${code(write)}`;
    for (const sql of [write, after].filter(Boolean)) {
      done.push(sql);
      const outcome = attemptWrite(db, sql);
      if (!(outcome instanceof SqlError)) continue;
      const subject = sql === write ? place : `${code(after)} after ${place}`;
      return {
        explanation: `Postgres refuses ${subject}: ${outcome.message}.`,
        evidence: [showSql("What was tried", ...done)],
      };
    }
    const drifted = compare(`The copy was right until ${place}, and is wrong after it.`);
    if (drifted) return drifted;
  }
  return undefined;
}
