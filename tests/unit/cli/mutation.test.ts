import { afterAll, expect, test } from "vitest";
import { verifyExercise } from "../../../src/cli/verify/exercise.ts";
import { mutantsOf } from "../../../src/cli/verify/mutation/mutants.ts";
import { readCatalog } from "../../../src/core/database/catalog.ts";
import { nodeEngine } from "../../../src/worker/node.ts";
import { openPostgres } from "../support/postgres.ts";
import { type Files, scratch } from "../support/scratch.ts";

const runner = { engine: nodeEngine(), timeMs: 60_000 };
afterAll(() => runner.engine.close());

const SETUP = "create table t (a int, b int, c int);";

test.for([
  ["alter table t add check (a > 0)", "alter table t add check (a >= 0)"],
  ["alter table t add check (a > 0)", "alter table t add check (a > 1)"],
  ["alter table t add unique (a, b), alter c set not null", "alter table t add unique (a, b)"],
  ["alter table t add unique (a, b)", "alter table t add unique (a, b, c)"],
  ["alter table t add unique (a, b)", "alter table t add unique (b)"],
  ["create table u (a int not null default 1 unique)", "create table u (a int not null unique)"],
  [
    "select 1 from t where a between 1 and 2 and (b = 1 or c = 1)",
    "select 1 from t where (b = 1 or c = 1)",
  ],
  ["select coalesce(sum(a), 0) from t -- sum", "select sum(a) from t -- sum"],
  ["do $x$ begin delete from t; perform 1; end $x$", "do $x$ begin perform 1; end $x$"],
  ["create trigger g after insert or update on t", "create trigger g after update on t"],
  ["create trigger g after update on t", "create trigger g after update of a, c on t"],
  ["create policy p on t using (a = 1)", "create policy p on t using (a = 1) with check (true)"],
])("%s has the mutant %s", async ([solution, mutant]) => {
  const db = await openPostgres();
  db.query(SETUP);
  const bare = (sql: string) => sql.replace(/\s+/g, "");
  expect(mutantsOf(solution!, readCatalog(db)).map(({ sql }) => bare(sql))).toContain(
    bare(mutant!),
  );
});

const NEGATIVE = "  - { goal: G, run: insert into t values (-1), fails: 23 }\n";
const ZERO = "  - { goal: G, run: insert into t values (0), fails: 23 }\n";

async function problemsWith(probes: string, files: Files = {}) {
  const folder = scratch({
    "exercise.yaml": `title: T\nprobes:\n${probes}`,
    "setup.sql": SETUP,
    "solution.sql": "alter table t add check (a > 0)",
    ...files,
  });
  return verifyExercise(runner, folder);
}

test("mutants that pass are only a warning outside the course, until a probe or a reason answers them", async () => {
  const moved = "t add check (a > [-0-]{+1+}";
  expect(await problemsWith(NEGATIVE)).toMatchObject([
    {
      warning: true,
      message: expect.stringContaining("pass 3 mutants"),
      detail: expect.stringContaining(moved),
    },
  ]);
  const listing = `- reason: Nobody needs 1.\n  mutants: "${moved}"`;
  expect(await problemsWith(ZERO, { "mutants.yaml": listing })).toEqual([]);
});

test("a listed mutant that does not pass is reported", async () => {
  const probes = `${ZERO}  - { goal: G, run: insert into t values (1) }\n`;
  expect(
    await problemsWith(probes, { "mutants.yaml": "- { reason: R, mutants: gone }" }),
  ).toMatchObject([{ message: expect.stringContaining("Take them out"), detail: '- "gone"' }]);
});
