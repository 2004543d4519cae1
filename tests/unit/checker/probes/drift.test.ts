import { expect, test } from "vitest";
import { checkAnswer } from "../../../../src/checker/check.ts";
import type { Finding } from "../../../../src/checker/finding.ts";
import { runScript } from "../../../../src/core/database/script.ts";
import type { Exercise } from "../../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();

const exercise = (more = ""): Exercise => ({
  ...parseDefinition(
    `title: Basket totals
probes:
  - goal: The total stays right
    run: select basket, total from baskets order by 1
    sameAs: select basket, coalesce(sum(pence), 0) from baskets left join items using (basket) group by 1 order by 1
    ${more}
    writes:
      - insert into items values (2, 1, 30)
      - update items set pence = 40 where item = 2
      - update items set basket = 2 where item = 2;
      - delete from items where item = 1`,
    "exercise.yaml",
  ),
  id: "baskets",
  task: "",
  starter: "",
  solution: "",
  setup: `create table baskets (basket int primary key, total int not null default 0);
    create table items (item int primary key, basket int references baskets, pence int);
    insert into baskets values (1), (2); insert into items values (1, 1, 100)`,
});

const FILL = `update baskets b
  set total = (select coalesce(sum(pence), 0) from items i where i.basket = b.basket)`;

const trigger = (events: string, baskets = "old.basket, new.basket") => `${FILL};
  create function keep() returns trigger language plpgsql as
    $$ begin ${FILL} where basket in (${baskets}); return null; end $$;
  create trigger keep after ${events} on items for each row execute function keep();`;

async function fault(answer: string, more?: string): Promise<Finding | undefined> {
  return (await checkAnswer(db, exercise(more), answer)).verdict.findings[0];
}

test("a trigger that follows every write passes", async () => {
  expect(await fault(trigger("insert or update or delete"))).toBeUndefined();
});

test.each([
  ["inserts", trigger("update or delete"), "write 1 of 4, `insert"],
  ["updates", trigger("insert or delete"), "write 2 of 4, `update items set pence"],
  [
    "the parent that a row left",
    trigger("insert or update or delete", "coalesce(new.basket, old.basket)"),
    "write 3 of 4, `update items set basket",
  ],
  ["deletes", trigger("insert or update"), "write 4 of 4, `delete"],
  ["the rows that exist", "select 1", "before any write"],
])("one that forgets %s fails there, with evidence that can be rerun", async (_, answer, place) => {
  const { explanation, evidence } = (await fault(answer))!;
  expect(explanation).toContain(place);

  const { results, failure } = runScript(db, evidence.find((it) => it.kind === "sql")!.sql);
  const [copy, truth] = results.slice(-2).map(({ rows }) => rows);
  const [missing, spurious] = evidence.filter((it) => it.kind === "rows");
  expect(failure).toBeUndefined();
  expect(copy).toEqual(spurious!.rows);
  expect(truth).toEqual(missing!.rows);
  expect(copy).not.toEqual(truth);
});

test("`after` lets a refresh stand in for a trigger", async () => {
  const refresh = `${FILL}; create procedure refresh() language sql as $$ ${FILL} $$`;
  expect(await fault(refresh, "after: call refresh()")).toBeUndefined();
  expect((await fault(refresh))?.explanation).toContain("write 1 of 4");
  expect((await fault(FILL, "after: call refresh()"))?.explanation).toContain(
    "refuses `call refresh()` after write 1",
  );
});

test("a write that the answer makes impossible is named", async () => {
  const answer = `${trigger("insert or update or delete")} alter table items add check (pence <> 40)`;
  expect((await fault(answer))?.explanation).toContain("refuses write 2 of 4");
});

test("`writes` needs something to compare", () => {
  const yaml = "title: T\nprobes:\n  - { goal: G, run: select 1, writes: [select 2] }";
  expect(() => parseDefinition(yaml, "f")).toThrow("`writes` needs `run` and `sameAs`");
});
