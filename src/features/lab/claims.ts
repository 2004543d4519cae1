import { comparePlan } from "../../checker/probes/compare.ts";
import { numeral } from "../../core/prose/words.ts";
import type { Claims } from "./format.ts";
import type { Design, DesignResult, LabOutcome } from "./lab.ts";
import { planLines } from "./plan.ts";

type Measure = [noun: string, of: (findings: DesignResult) => number];

const READ: Measure = ["pages for a read", ({ pages }) => pages.read];
const WRITE: Measure = ["pages for a write", ({ pages }) => pages.write];
const SIZE: Measure = ["bytes", ({ bytes }) => bytes.tables + bytes.indexes];

const COMPARISONS = [
  ["readsLessThan", READ, -1],
  ["readsMoreThan", READ, 1],
  ["writesLessThan", WRITE, -1],
  ["writesMoreThan", WRITE, 1],
  ["smallerThan", SIZE, -1],
  ["largerThan", SIZE, 1],
] as const;

/** What a lab claims, by the id of the design, and its outcome does not bear out. */
export function disproveLab(
  designs: Design[],
  claims: Record<string, Claims | undefined>,
  outcome: LabOutcome,
): string[] {
  if ("failure" in outcome) {
    const { design, part, error } = outcome.failure;
    return [`${designs[design]?.id}: ${part}.sql fails: ${error.message}.`];
  }
  const all = new Map(outcome.findings.map((it, at) => [designs[at]?.id ?? "", it]));
  return [...all].flatMap(([id, own]) =>
    [
      ...ofRows(own, claims[id]),
      ...ofPlans(own, claims[id]),
      ...ofCounts(own, all, claims[id]),
    ].map((message) => `${id}: ${message}`),
  );
}

function ofRows({ agreement, moved }: DesignResult, claims?: Claims): string[] {
  const claimed = claims?.stale ? "stale" : "same";
  if (agreement.state !== claimed) {
    const { state, ...rows } = agreement;
    const evidence = state === "same" ? "" : ` ${JSON.stringify(rows)}`;
    return [`its rows should be judged "${claimed}", and are judged "${state}".${evidence}`];
  }
  return moved ? [] : ["its writes change nothing that it reads. Aim write {{n}} at read {{n}}."];
}

function ofPlans({ plans }: DesignResult, claims?: Claims): string[] {
  return (["read", "write"] as const).flatMap((part) => {
    const claim = claims?.[`${part}Plan`];
    const lines = planLines(plans[part]);
    const shortfall = claim && comparePlan(claim, { columns: [], rows: lines.map((it) => [it]) });
    return shortfall ? [`its ${part}: ${shortfall.explanation}`, ...lines].join("\n") : [];
  });
}

function ofCounts(own: DesignResult, all: Map<string, DesignResult>, claims?: Claims): string[] {
  return COMPARISONS.flatMap(([key, [noun, of], sign]) =>
    (claims?.[key] ?? []).flatMap((id) => {
      const other = all.get(id);
      if (!other) return `\`${key}\` names "${id}", which is not a design.`;
      if (Math.sign(of(own) - of(other)) === sign) return [];
      return `\`${key}: ${id}\` is not true: it takes ${numeral(of(own))} ${noun}, against ${numeral(of(other))}.`;
    }),
  );
}
