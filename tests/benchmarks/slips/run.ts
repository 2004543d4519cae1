import { basename } from "node:path";
import { parseArgs } from "node:util";
import { BUILT_IN } from "../../../src/cli/locate.ts";
import { exerciseFolders, readExercise } from "../../../src/core/exercises/folder.ts";
import { openPostgres } from "../../unit/support/postgres.ts";
import { spread, table } from "../figures.ts";
import { GRADES, type Graded, gradeSlips, hash } from "./measure.ts";
import { KINDS } from "./slips.ts";

const TARGET = 0.95;

const { values, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    half: { type: "string" },
    kind: { type: "string", default: "" },
    misses: { type: "boolean" },
  },
  allowPositionals: true,
});
const folders = (positionals.length > 0 ? positionals : await exerciseFolders(BUILT_IN)).filter(
  (folder) => !values.half || hash(basename(folder)) % 2 === Number(values.half) % 2,
);
const kinds = KINDS.filter(({ name }) => new RegExp(values.kind).test(name));

const db = await openPostgres();
const graded: Graded[] = [];
for (const folder of folders) {
  const found = await gradeSlips(db, await readExercise(folder), Number(values.seed), kinds);
  graded.push(...found);
  if (values.misses) found.filter(({ grade }) => grade !== "named").forEach(printMiss);
}

function printMiss({ exercise, kind, slip: { sql, at }, finding, grade }: Graded): void {
  const around = `${sql.slice(Math.max(0, at - 60), at)}▶${sql.slice(at, at + 50)}`;
  console.log(`${exercise}, ${kind}: ${grade}\n  ${around.replace(/\s+/g, " ")}`);
  console.log(`  ${finding.headline} ${finding.explanation} ${finding.nextStep}\n`);
}

const count = (group: Graded[], grade: string): number =>
  group.filter((it) => it.grade === grade).length;
const row = (label: string, group: Graded[]): string[] =>
  [label, group.length, ...GRADES.map((grade) => count(group, grade))].map(String);
const rows = kinds.map(({ name }) =>
  row(
    name,
    graded.filter(({ kind }) => kind === name),
  ),
);
const share = count(graded, "named") / graded.length;
const fixes = graded.filter(({ finding }) => finding.hint?.corrected !== undefined).length;
const times = graded.map(({ milliseconds }) => milliseconds);

console.log(table(["slip", "made", ...GRADES], [...rows, row("all", graded)]));
console.log(
  `\n${(100 * share).toFixed(1)}% were named, in ${folders.length} solutions, and ${fixes} had a fix. A hint took ${spread(times, 0)} ms, and at most ${Math.max(...times).toFixed(0)}.`,
);
if (share < TARGET || count(graded, "wrong fix") > 0) process.exitCode = 1;
