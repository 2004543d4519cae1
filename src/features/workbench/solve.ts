import { numeral } from "../../core/prose/words.ts";
import { functionalDependencies } from "../../core/theory/basis.ts";
import { type Chase, chase } from "../../core/theory/chase.ts";
import { type Closure, closure } from "../../core/theory/closure.ts";
import { type Cover, minimalCover } from "../../core/theory/cover.ts";
import { type Decomposition, decompose } from "../../core/theory/decomposition.ts";
import { type Rules, mergeByDeterminant } from "../../core/theory/dependency.ts";
import { type Keys, keysOf } from "../../core/theory/keys.ts";
import { type NormalFormReport, normalForm } from "../../core/theory/normal-form.ts";
import { type Preservation, preservation } from "../../core/theory/preservation.ts";
import { minus } from "../../core/theory/sets.ts";
import { type Synthesis, synthesize } from "../../core/theory/synthesis.ts";
import { ANALYSIS_LIMITS, AnalysisError, requireWithin } from "./limits.ts";

/** Everything that follows from the rules, each part with its steps. */
export interface Solution {
  /** One for each distinct left side. */
  closures: (Closure & { of: readonly string[] })[];
  keys: Keys;
  cover: Cover;
  report: NormalFormReport;
  thirdNormalForm: Synthesis;
  boyceCodd: Decomposition & Pick<Preservation, "lost">;
}

export interface SplitTest {
  lossless: boolean;
  preserving: boolean;
  /** Attributes that are in no table. */
  missing: string[];
  chase: Chase;
  preservation: Preservation;
  tables: (NormalFormReport & { columns: string[] })[];
}

/** An empty list of multivalued rules would promise 4NF, which nobody has claimed. */
function stated({ dependencies, multivalued }: Rules): Rules {
  return multivalued?.length ? { dependencies, multivalued } : { dependencies };
}

/** The keys and the normal form. A few rules can have millions of keys, so those are refused. */
export function classify(attributes: readonly string[], rules: Rules): NormalFormReport {
  requireWithin(rules.dependencies.length, ANALYSIS_LIMITS.rules, "rules");
  const most = ANALYSIS_LIMITS.keys;
  for (const target of [attributes, ...attributes.map((name) => [name])]) {
    if (keysOf(target, attributes, rules.dependencies, most).keys.length <= most) continue;
    const noun = target === attributes ? "candidate keys" : `ways to determine ${target.join()}`;
    throw new AnalysisError(
      `The rules give more than ${numeral(most)} ${noun}, which is the limit. Use fewer rules.`,
    );
  }
  return normalForm(attributes, stated(rules));
}

export function solve(attributes: readonly string[], rules: Rules): Solution {
  const report = classify(attributes, rules);
  const dependencies = functionalDependencies(rules);
  const boyceCodd = decompose(attributes, { dependencies });
  return {
    closures: mergeByDeterminant(dependencies).map(({ from }) => ({
      of: from,
      ...closure(from, dependencies),
    })),
    keys: keysOf(attributes, attributes, dependencies),
    cover: minimalCover(dependencies),
    report,
    thirdNormalForm: synthesize(attributes, dependencies),
    boyceCodd: { ...boyceCodd, lost: preservation(dependencies, boyceCodd.tables).lost },
  };
}

/** Judges the user's own split. */
export function testSplit(
  attributes: readonly string[],
  rules: Rules,
  tables: string[][],
): SplitTest {
  const joined = chase(attributes, tables, rules);
  const kept = preservation(rules.dependencies, tables);
  return {
    lossless: joined.lossless,
    preserving: kept.preserving,
    missing: minus(attributes, tables.flat()),
    chase: joined,
    preservation: kept,
    tables: tables.map((columns) => ({ columns, ...normalForm(columns, stated(rules)) })),
  };
}
