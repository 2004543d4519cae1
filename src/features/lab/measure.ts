import type { Connection } from "../../core/database/connection.ts";
import { collectAnswers, hasMoved, judgeAgreement } from "./agreement.ts";
import { DesignRunner, Unmeasurable } from "./design-runner.ts";
import {
  type DesignResult,
  type LabInput,
  type LabOutcome,
  type LabProgress,
  PARTS,
} from "./lab.ts";
import { explain } from "./plan.ts";
import { calibrate } from "./timing.ts";

/** Builds each design on the same generated rows, compares them, and times them. */
export async function measure(
  { db, tell }: { db: Connection; tell(progress: LabProgress): void },
  input: LabInput,
): Promise<LabOutcome> {
  await db.reset();
  const steps = input.designs.length * (input.repeats > 0 ? 4 + input.repeats : 3);
  let taken = 0;
  const begin: Begin = (doing, { design }) =>
    tell({ kind: "measuring", doing: `${doing}: ${design.name}`, done: taken++ / steps });
  try {
    const runners = input.designs.map((design, at) => new DesignRunner(db, input, design, at));
    const findings = examine(runners, begin);
    if (input.repeats > 0) time(runners, findings, input, begin);
    return { findings };
  } catch (error) {
    if (error instanceof Unmeasurable) return { failure: error.failure };
    throw error;
  } finally {
    // The tables can fill hundreds of megabytes.
    await db.reset();
  }
}

type Begin = (doing: string, runner: DesignRunner) => void;

/** All that does not depend on the clock. */
function examine(runners: DesignRunner[], begin: Begin): DesignResult[] {
  for (const runner of runners) PARTS.forEach((part) => runner.validate(part));
  const examined = runners.map((runner) => {
    begin("Generating rows", runner);
    runner.create();
    begin("Building", runner);
    runner.build();
    const bytes = runner.bytes();
    begin("Comparing rows", runner);
    const answers = collectAnswers(runner);
    const plans = {
      read: runner.trial("read", () => explain(runner, "read")),
      write: runner.trial("write", () => explain(runner, "write")),
    };
    return { bytes, answers, plans };
  });
  return examined.map(({ answers, ...rest }) => ({
    ...rest,
    agreement: judgeAgreement(examined[0]?.answers ?? answers, answers),
    moved: hasMoved(answers),
    pages: answers.pages,
    times: { read: [], write: [] },
  }));
}

/** The designs take turns, and each repeat starts with the next, so a busy moment hits them all. */
function time(
  runners: DesignRunner[],
  findings: DesignResult[],
  input: LabInput,
  begin: Begin,
): void {
  const all = runners.map((runner, at) => {
    begin("Warming up", runner);
    const read = calibrate(runner, "read", input.interval);
    const write = calibrate(runner, "write", input.interval);
    return { runner, read, write, times: findings[at]?.times };
  });
  for (let repeat = 0; repeat < input.repeats; repeat += 1) {
    const first = repeat % all.length;
    for (const timed of [...all.slice(first), ...all.slice(0, first)]) {
      begin(`Repeat ${repeat + 1} of ${input.repeats}`, timed.runner);
      timed.times?.read.push(timed.read(repeat));
      timed.times?.write.push(timed.write(repeat));
    }
  }
}
