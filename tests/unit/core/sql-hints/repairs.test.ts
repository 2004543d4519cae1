import { describe, expect, test } from "vitest";
import { advises, hintFor, mends } from "./harness.ts";

const SHELVES = "create table shelves (shelf text primary key, title text not null);";
const STAMP = (body: string) =>
  `create function stamp() returns trigger language plpgsql as $$\nbegin\n  ${body}\nend $$;`;

describe("commas", () => {
  mends([
    ["comes too early", "create table t (\n  a text⟦,⇒⟧ primary key⟦⇒,⟧\n  b text not null\n)"],
    ["does not belong", "create table t (a int⟦,⇒⟧ references author)"],
    ["does not belong", STAMP("new.id := (select 1);\n  return⟦,⇒⟧ new;")],
    ["does not belong", "select distinct on (id)⟦,⇒⟧ id, name from author"],
    ["does not belong", "select lower⟦,⇒⟧ (name) from author"],
    ["between `3` and `'C'`", "insert into author values (3⟦⇒,⟧ 'C')"],
    ["comma is missing", "select a.id⟦⇒,⟧ a.name from author a"],
    ["comma is missing", "select id⟦⇒,⟧ name⟦⇒,⟧ born from author"],
    ["comma is missing", "select id⟦⇒,⟧ born - 1 from author"],
    ["comma is missing", `${SHELVES} insert into shelves select title⟦⇒,⟧ title from sheet`],
  ]);
});

describe("semicolons", () => {
  mends([
    ["too early", "select shelf from sheet group by shelf⟦;⇒⟧\nhaving count(*) > 1;"],
    ["too early", "create view v as select * from sheet⟦;⇒⟧\nwhere shelf = 'A';"],
    ["too early", "alter table sheet add a int,⟦;⇒⟧ add b int"],
    ["too early", "select title⟦;⇒⟧\nfrom sheet"],
    ["too early", "insert into sheet values ('a')⟦;⇒,⟧ ('b')"],
    ["in the middle", "create table t (a int⟦;⇒,⟧ b int)"],
    ["semicolon is missing", STAMP("if true then new.id := 1⟦⇒;⟧\n  else new.id := 2; end if;")],
    ["semicolon is missing", STAMP("new.name := 'x'⟦⇒;⟧\n  return new;")],
  ]);
});

describe("brackets and quotes", () => {
  mends([
    ["closing parenthesis is missing", "create table t (a varchar(9⟦⇒)⟧, b int)"],
    ["opening parenthesis is missing", "select count⟦⇒(⟧id) from author"],
    ["closing quote is missing", "insert into author values (3, 'Cy⟦⇒'⟧), (4, 'Di');"],
    ["opening quote is missing", "insert into author values (3, ⟦⇒'⟧Cy Lee');\nselect 'a'"],
    ["no partner", "select * from sheet,⟦'⇒⟧ string_to_table(title, '; ') as word;"],
    ["curly one", "insert into author values (3, 'Cy⟦’⇒'⟧);"],
    ["no single quotes", "insert into author values (3, ⟦Ada Lee⇒'Ada Lee'⟧), (4, ⟦Di⇒'Di'⟧)"],
  ]);
  advises([
    ["never closed", "`)`", "select * from author where (id = 1 or id = 2⟦⇒)⟧ and born is null"],
  ]);
});

describe("words", () => {
  mends([
    ["misspelling of `author`", "select * from author⟦s⇒⟧; alter table author⟦s⇒⟧ add a int"],
    ["misspelling of `name`", "select a.⟦nmae⇒name⟧ from author a"],
    ["misspelling of `author_id`", "insert into sheet (⟦authorId⇒author_id⟧) values (1)"],
    [
      "misspelling of `pets`",
      "create schema s; create table s.pets (); table s.pets; drop table s.⟦pts⇒pets⟧",
    ],
    ["misspelling of `count`", "select ⟦cuont⇒count⟧(*) from author"],
    ["misspelling of `author_pkey`", "alter table author drop constraint author_⟦pky⇒pkey⟧"],
    [
      "`titel`",
      "create table t (⟦titel⇒title⟧ text); insert into t (title) select title from sheet",
    ],
    [
      "own definition",
      "with ⟦⇒recursive ⟧r (n) as (select 1 union select 2 from r) select n from r",
    ],
    ["`table` is missing", "create ⟦⇒table ⟧t (a int)"],
    ["`by` is missing", "SELECT * FROM author ORDER⟦⇒ BY⟧ id"],
  ]);
  advises([
    ["spelled in two ways", "both places", "create table ⟦pte⇒pet⟧ (a int); select * from pet"],
    [
      "spelled in two ways",
      "both places",
      "create materialized view ⟦pte⇒pet⟧ as select 1; table pet",
    ],
    ["keyword is missing", "`or`", "select * from author where id = 1⟦⇒ or⟧ id = 2"],
    [
      "no column `shelfs`",
      "definition",
      "create table shelf (); create table t (a int⟦⇒, shelfs int⟧, primary key (shelfs))",
    ],
    ["no condition", "`on`", "select title from sheet join author⟦⇒ on id = author_id⟧ where true"],
    ["does not read", "`join`", "select title, born from sheet⟦⇒ join author on id = author_id⟧"],
  ]);
});

describe("shapes", () => {
  mends([
    [
      "must be in parentheses",
      "create table t (a int check ⟦a > 0 and a < 9⇒(a > 0 and a < 9)⟧, b int)",
    ],
    ["must be in parentheses", "select * from author where id in ⟦1, 2⇒(1, 2)⟧"],
    ["not by `and`", "update author set name = 'x'⟦ and⇒,⟧ born = null where id = 1 and true"],
    ["not by a dot", "create table t (a numeric(8⟦.⇒,⟧2))"],
    ["a space in it", "create table t (phone⟦ ⇒_⟧number text); select phone⟦ ⇒_⟧number from t"],
    ["in the middle", "create table t (a int⟦;⇒,⟧ b text⟦;⇒,⟧ c date);"],
    ["not the beginning", "⟦⇒-- ⟧Question 1\nselect * from author;"],
  ]);
  advises([
    ["cannot join", "`or`", "select * from author where id = 1⟦,⇒ or⟧ name = 'Bea'"],
    ["one name with a space", "`full_name`", "select name as full⟦ ⇒_⟧name from author"],
    ["no column `nate`", "`'Nate'`", "select * from author where name = ⟦Nate⇒'Nate'⟧"],
    ["no such column", "`id`", "create table t (author_id int references author (⟦author_⇒⟧id))"],
  ]);
});

describe("columns and rows", () => {
  mends([
    [
      "leaves out `id`",
      "create procedure p() language sql as $$ select 1; insert into author select ⟦⇒id, ⟧name, born from author $$",
    ],
    ["wrong order", "insert into author values (⟦'C', 3⇒3, 'C'⟧)"],
    [
      "`title` and `shelf` are in the wrong order",
      `${SHELVES} create table t (shelf text references shelves);
      insert into shelves select distinct ⟦title, shelf⇒shelf, title⟧ from sheet where shelf > '';
      insert into t select shelf from sheet`,
    ],
    [
      "leaves out `title`",
      `${SHELVES} insert into shelves select shelf⟦⇒, title⟧ from sheet limit 1`,
    ],
    [
      "copies every repeat",
      "create table t (a int primary key, b int); insert into t select ⟦⇒distinct ⟧author_id, 1 from sheet",
    ],
    [
      "copies every repeat",
      "create table t as select ⟦⇒distinct ⟧author_id from sheet; alter table t add primary key (author_id)",
    ],
    [
      "filled further down",
      "create table t (a int references author); insert into ⟦t values (3)⇒author values (3, 'C')⟧; insert into ⟦author values (3, 'C')⇒t values (3)⟧",
    ],
  ]);
  advises([
    [
      "wrong order",
      "order of the columns",
      "create table t (⟦n int, a text⇒a text, n int⟧); insert into t values ('a', 1); insert into t values ('b', 2)",
    ],
    [
      "no column for `shelf`",
      "definition of `t`",
      "create table t (title text⟦⇒, shelf text⟧); insert into t select title, shelf from sheet",
    ],
    [
      "fewer values",
      "list the columns",
      "create table t (id serial, a text); insert into t ⟦⇒(a) ⟧values ('x')",
    ],
    [
      "already has a row",
      "`on conflict do nothing`",
      "insert into author select distinct author_id, 'x' from sheet⟦⇒ on conflict do nothing⟧",
    ],
  ]);
});

test("a second mistake in the statement does not hide the first", async () => {
  const hint = await hintFor("selct id, name from author where nonsense = 1");
  expect(hint?.corrected).toBe("select id, name from author where nonsense = 1");
});

test.each([
  "select * from author; thanks;",
  "select * from author where",
  "create table t (id, name)",
])("nonsense that happens to run is not offered for %s", async (script) =>
  expect((await hintFor(script))?.corrected).toBeUndefined(),
);
