import { messageOf } from "../../../src/checker/finding.ts";
import { determines } from "../../../src/core/theory/closure.ts";
import { BREAKAGES, type Breakage } from "./breakages.ts";
import { type Draft, type Naming, addEmptyColumns, draftDesign, toSql } from "./disguise.ts";
import { type Dice, type World, generateWorld, pick } from "./generate.ts";
import { check, db, errorsIn } from "./harness.ts";
import { unproved } from "./proofs.ts";

/** Something that the checker got wrong about a generated answer. */
export interface Misjudgement {
  kind: "refused" | "passed" | "unproved" | "false rule" | "wrong table" | "extra finding";
  detail: string;
  world: World;
  answer: string;
}

interface Mistake {
  breakage: Breakage;
  draft: Draft;
}

const NAMINGS: Naming[] = ["honest", "blank", "false"];

/** Judges a disguised right design, then with one mistake, then with two. Nothing if the dice give no exercise. */
export async function tryDesign(dice: Dice): Promise<Misjudgement[] | undefined> {
  const world = generateWorld(dice);
  if (!world || hasTwins(world)) return undefined;
  const drafts = draftDesign(dice, world);
  addEmptyColumns(dice, drafts);
  const found = await judge(world, toSql(dice, drafts, pick(dice, NAMINGS) ?? "blank"), []);
  const mistakes: Mistake[] = [];
  while (mistakes.length < 2 && mistakes.every(({ breakage }) => breakage.isLocal)) {
    const mistake = makeMistake(dice, drafts, world, mistakes);
    if (!mistake) break;
    mistakes.push(mistake);
    // A false name is one more mistake: a column that has a lost attribute's name stores it.
    found.push(
      ...(await judge(world, toSql(dice, drafts, dice(3) === 0 ? "honest" : "blank"), mistakes)),
    );
  }
  return found;
}

/** Synthesis can give one table twice, under attributes that determine each other. That is no right design. */
function hasTwins({ relations, dependencies }: World): boolean {
  const isSame = (a: string, b: string) =>
    determines([a], [b], dependencies) && determines([b], [a], dependencies);
  const isIn = (a: string[], b: string[]) => a.every((name) => b.some((it) => isSame(name, it)));
  return relations.some((a) => relations.some((b) => a !== b && isIn(a, b) && isIn(b, a)));
}

function makeMistake(
  dice: Dice,
  drafts: Draft[],
  world: World,
  made: Mistake[],
): Mistake | undefined {
  const open = drafts.filter((draft) => made.every((it) => it.draft !== draft));
  const possible = BREAKAGES.filter(({ isLocal }) => isLocal || made.length === 0)
    .map((breakage) => ({
      breakage,
      changes: open.flatMap((draft) =>
        breakage.places(draft, drafts, world).map((make) => ({ draft, make })),
      ),
    }))
    .filter(({ changes }) => changes.length > 0);
  const { breakage, changes = [] } = pick(dice, possible) ?? {};
  const change = pick(dice, changes);
  change?.make();
  return breakage && change && { breakage, draft: change.draft };
}

async function judge(world: World, answer: string, mistakes: Mistake[]): Promise<Misjudgement[]> {
  const verdict = await check(world.exercise, answer);
  const errors = errorsIn(verdict);
  const rules = mistakes.flatMap(({ breakage }) => breakage.rules);
  const faulty = mistakes.map(({ draft }) => draft.name);
  const blamed = errors.flatMap(({ headline }) => headline.match(/\bt\d+\b/g) ?? []);
  const tests: [Misjudgement["kind"], boolean][] = [
    ["refused", mistakes.length === 0 && !verdict.passed],
    ["passed", mistakes.length > 0 && verdict.passed],
    ["unproved", unproved(db, verdict).length > 0],
    ["false rule", errors.some(({ rule }) => !rules.some((it) => it === rule))],
    ["wrong table", blamed.some((table) => !faulty.includes(table))],
    ["extra finding", errors.length > mistakes.length],
  ];
  const made = mistakes.map(({ breakage, draft }) => `${breakage.name} (${draft.name})`);
  const detail = [...made, ...errors.map(messageOf), ...unproved(db, verdict)].join("\n");
  const [kind] = tests.find(([, isTrue]) => isTrue) ?? [];
  return kind ? [{ kind, detail, world, answer }] : [];
}
