import type { Connection } from "../../core/database/connection.ts";
import { collectAnswers, hasMoved, judgeAgreement } from "./agreement.ts";
import { Bench, Refusal } from "./bench.ts";
import { type Findings, type LabInput, type LabOutcome, type LabProgress, PARTS } from "./lab.ts";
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
    const benches = input.designs.map((design, at) => new Bench(db, input, design, at));
    const findings = examine(benches, begin);
    if (input.repeats > 0) time(benches, findings, input, begin);
    return { findings };
  } catch (error) {
    if (error instanceof Refusal) return { failure: error.failure };
    throw error;
  } finally {
    // The tables can fill hundreds of megabytes.
    await db.reset();
  }
}

type Begin = (doing: string, bench: Bench) => void;

/** All that does not depend on the clock. */
function examine(benches: Bench[], begin: Begin): Findings[] {
  for (const bench of benches) PARTS.forEach((part) => bench.vet(part));
  const examined = benches.map((bench) => {
    begin("Generating rows", bench);
    bench.create();
    begin("Building", bench);
    bench.build();
    const bytes = bench.bytes();
    begin("Comparing rows", bench);
    const answers = collectAnswers(bench);
    const plans = {
      read: bench.trial("read", () => explain(bench, "read")),
      write: bench.trial("write", () => explain(bench, "write")),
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
function time(benches: Bench[], findings: Findings[], input: LabInput, begin: Begin): void {
  const entrants = benches.map((bench, at) => {
    begin("Warming up", bench);
    const read = calibrate(bench, "read", input.interval);
    const write = calibrate(bench, "write", input.interval);
    return { bench, read, write, times: findings[at]?.times };
  });
  for (let repeat = 0; repeat < input.repeats; repeat += 1) {
    const first = repeat % entrants.length;
    for (const entrant of [...entrants.slice(first), ...entrants.slice(0, first)]) {
      begin(`Repeat ${repeat + 1} of ${input.repeats}`, entrant.bench);
      entrant.times?.read.push(entrant.read(repeat));
      entrant.times?.write.push(entrant.write(repeat));
    }
  }
}
