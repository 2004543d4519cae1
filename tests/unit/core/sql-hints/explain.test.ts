import fc from "fast-check";
import { expect, test } from "vitest";
import { explainError } from "../../../../src/core/sql-hints/explain.ts";
import { mend } from "../../../../src/core/sql-hints/mend.ts";
import { RESERVED } from "../../../../src/core/database/vocabulary.ts";
import { carryOn, db, hintFor, run } from "./harness.ts";

/** Sound Postgres that resembles the mistakes. */
const SOUND = String.raw`
  -- AUTO_INCREMENT, ‘curly’, [brackets] and # marks
  /* create table order (a datetime,) /* GO */ \dt */
  create domain string as text;
  create table "order" (
    id int generated always as identity primary key, "user" string, key varchar(9), comment text,
    datetime timestamp with time zone default now(), year int, number double precision,
    tags text[] default array['a'], top int check (top > 0), go int, größe character varying(9),
    seen date default date '2020-01-01', span interval day to second, identity text,
    author_id int constraint wrote references author (id) on update cascade on delete set null,
    unique (year, top)
  );
  create table pairs (a, b) as select 1, 2;
  create index on "order" using btree (year desc);
  insert into "order" ("user", comment) values ('ifnull(a, b) “x”', 'it''s; limit 1, 2'), (E'a\'b', 'C:\');
  insert into pairs select 1, 2 union all select 3, 4;
  with moved as (select 1) insert into pairs select 5, 6;
  select tags[top], array[year], 5 # 3, '{}'::jsonb #> '{a}', 'a'as b, year isnull,
    go
  from "order" where comment = "user" order by year desc, top;
  create function f() returns text language sql as $$ select 'x' -- getdate() ‘y’
  $$;
  alter table pairs alter column a type bigint, alter b set not null, add first text;
  update pairs set a = (select max(b) from pairs) where b in (1, 2);`;

test("sound SQL, strings and comments are left as they are", async () => {
  expect((await run(SOUND)).failure).toBeUndefined();
  const hint = await hintFor(`select ifnull(1, 2);${SOUND}`);
  expect(hint?.corrected).toBe(`select coalesce(1, 2);${SOUND}`);
});

test("an error of no known kind gets no hint, whatever its strings hold", async () => {
  expect(
    await hintFor("select 'auto_increment `a`' from author where -- engine=InnoDB"),
  ).toBeUndefined();
});

test("the hint is about the error that Postgres met, and then the others", async () => {
  const hint = await hintFor("create table t (a datetime, b int c int)");
  expect(hint?.cause).toContain("comma is missing");
  expect(hint?.fix).toContain("Write `timestamp` in place of `datetime`");
});

test("a whole MySQL script is fixed at once", async () => {
  const dump = [
    "DROP TABLE IF EXISTS `order`;",
    "CREATE TABLE `order` (",
    "  `id` int(10) unsigned NOT NULL AUTO_INCREMENT COMMENT 'the key',",
    "  `state` enum('new','paid') COLLATE utf8mb4_unicode_ci NOT NULL DEFAULT 'new',",
    "  `author_id` int(11) DEFAULT NULL,",
    "  PRIMARY KEY (`id`) USING BTREE,",
    "  KEY `by_author` (`author_id`),",
    "  KEY `by_state` (`state`(2),`id`),",
    "  CONSTRAINT `wrote` FOREIGN KEY (`author_id`) REFERENCES `author` (`id`)",
    ") ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4;",
    "INSERT INTO `order` VALUES (1,'new',1),(2,\"paid\",2);",
    "SELECT `state` FROM `order` ORDER BY `id` LIMIT 1,1;",
  ].join("\r\n");
  const { failure, results } = await run((await hintFor(dump))!.corrected!);
  expect(failure).toBeUndefined();
  expect(results.at(-1)?.rows).toEqual([["paid"]]);
});

test.each([
  ["create table “pet” (a int); select * from pet", "“pet”"],
  ["create table t as SELECT author_id a from sheet; alter table t add unique (a)", "SELECT"],
  ["select '🐘', * form author", "form"],
  ["create table t (a text references author (name))", "references author (name)"],
])("the hint marks the cause in %s", async (script, place) => {
  const hint = await hintFor(script);
  expect(script.slice(hint?.start, hint?.end)).toBe(place);
});

test("an aborted transaction is ended as the hint says", async () => {
  await run("begin; select 1 / 0");
  const script = "select 1";
  const hint = explainError(db, { script, failure: carryOn(script).failure! });
  expect(hint?.fix).toContain("`rollback`");
  expect(carryOn(`rollback; ${script}`).failure).toBeUndefined();
});

test("the reserved words are those of this Postgres", async () => {
  const { results } = await run("select word from pg_get_keywords() where catcode in ('R', 'T')");
  expect([...RESERVED].sort()).toEqual(results[0]!.rows.flat().sort());
});

test("mending never touches sound statements that follow a mistake", () => {
  expect(mend(SOUND, 0, [])).toEqual({ script: SOUND, findings: [] });
});

test("any damage to a script gives a well-formed hint or none", async () => {
  const junk = fc.constantFrom(..."'\"`()[],;#\\“‘ ", "", " top 1 ", " key ", " order ", "\nGO\n");
  const damage = fc.tuple(fc.nat(SOUND.length), fc.nat(12), junk);
  let hints = 0;
  for (const [at, cut, text] of fc.sample(damage, { seed: 1971, numRuns: 150 })) {
    const script = SOUND.slice(0, at) + text + SOUND.slice(at + cut);
    const { failure } = await run(script);
    const hint = failure && explainError(db, { script, failure });
    if (!hint) continue;
    hints += 1;
    expect((hint.cause + hint.fix).split("`").length % 2, script).toBe(1);
    expect(hint.start ?? 0).toBeLessThanOrEqual(hint.end ?? 0);
    expect(hint.end ?? 0).toBeLessThanOrEqual(script.length);
  }
  expect(hints).toBeGreaterThan(30);
});
