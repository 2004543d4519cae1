import { describe, expect, test } from "vitest";
import { advises, hintFor, mends } from "./harness.ts";

describe("pasted characters", () => {
  mends([
    ["curly quotes", "insert into author values (3, ⟦‘O’Hara’⇒'O’Hara'⟧), (4, ⟦‘a; b’⇒'a; b'⟧)"],
    ["curly quotes", "create table t (a text default ⟦‘new’⇒'new'⟧)"],
    ["curly quotes", 'create table ⟦“pet”⇒"pet"⟧ (id int); select * from pet'],
    ["curly quotes", "insert into author values (3, ⟦“Cy Lee”⇒'Cy Lee'⟧)"],
    ["non-breaking", "create⟦\u00a0⇒ ⟧table t (a⟦\u00a0⇒ ⟧text default 'a\u00a0b')"],
    ["non-breaking", "create table t (⟦\u00a0⇒ ⟧a int); insert into t (a) values (1)"],
    ["U+200B", "select name⟦\u200b⇒⟧ from author"],
    ["U+FEFF", "⟦\ufeff⇒⟧select 1"],
    ["full-width", "create table 表⟦（⇒(⟧a int⟦，⇒,⟧b int⟦）；⇒);⟧"],
    ["long dash", "⟦–⇒--⟧ Ada's query\nselect 1"],
    ["Markdown", "⟦```sql⇒⟧\nselect 1;\n⟦```⇒⟧"],
  ]);
});

describe("reserved words", () => {
  mends([
    [
      "`user` is a reserved",
      'create table t (⟦user⇒"user"⟧ int); insert into t (⟦user⇒"user"⟧) values (1)',
    ],
    [
      "`order` is a reserved",
      'create table ⟦Order⇒"order"⟧ (a int); select * from ⟦order⇒"order"⟧ order by a',
    ],
    [
      "`desc` is a reserved",
      'create table t (⟦desc⇒"desc"⟧ text); select ⟦desc⇒"desc"⟧ from t order by 1 desc',
    ],
    [
      "`from` is a reserved",
      'create table t (a int, ⟦from⇒"from"⟧ date, ⟦to⇒"to"⟧ date); select * from t',
    ],
    ["`check` is a reserved", 'create table t (⟦check⇒"check"⟧ int, check (true))'],
    [
      "`group` is a reserved",
      'create table "group" (a int primary key); create table t (a int references ⟦group⇒"group"⟧)',
    ],
  ]);
});

describe("punctuation", () => {
  mends([
    ["trailing comma", "create table t (a int, b int⟦,⇒⟧\n); select a⟦,⇒⟧ from t"],
    ["trailing comma", "insert into author values (3, 'C')⟦,⇒⟧;"],
    [
      "comma is missing",
      "create table t (a int not null⟦⇒,⟧ -- first\n b varchar(9)⟦⇒,⟧\n c date)",
    ],
    ["comma is missing", "create table t (a int, b int⟦⇒,⟧\n primary key (a, b)⟦⇒,⟧\n unique (b))"],
    ["comma is missing", "insert into author values (3, 'C')⟦⇒,⟧ (4, 'D')"],
    [
      "semicolon is missing",
      "create table t (a int)⟦⇒;⟧\ninsert into t values (1)⟦⇒;⟧\nselect * from t",
    ],
    ["semicolon is missing", "insert into sheet select * from sheet⟦⇒;⟧\ndrop table sheet"],
    ["is missing after `varchar(9)`", "create table t (a varchar(9)⟦⇒)⟧; select 1;"],
    ["no opening", "create table t (a int)⟦)⇒⟧;"],
    ["apostrophe", "insert into author values (3, 'O'⟦⇒'⟧Hara'), (4, 'D'⟦⇒'⟧Arcy');"],
    ["outside the parentheses", "create table t (a int, b int⟦)⇒,⟧ primary key (a, b)⟦⇒)⟧;"],
    ["outside the parentheses", "create table t (a int⟦)⇒⟧, foreign key (a) references author);"],
  ]);
  advises([
    ["do not pair", "written twice", "select 'it''s'⟦ || 'the boys' club'⇒⟧"],
    ["never closed", "`*/`", "select 1 /* one ⟦⇒*/⟧"],
    ["cannot be a name", "`order_line`", "create table order⟦-⇒_⟧line (a int)"],
    ["Single quotes", "without quotes", "create table ⟦'t'⇒t⟧ (a int)"],
  ]);
});

describe("slips", () => {
  mends([
    ["must be in parentheses", "create table t (a int, primary key ⟦a⇒(a)⟧)"],
    ["`key` is missing", "create table t (a int primary⟦⇒ key⟧)"],
    ["braces", "create table t ⟦{a int}⇒(a int)⟧"],
    ["whole rows", "delete ⟦* ⇒⟧from sheet"],
  ]);
  advises([
    [
      "outside the parentheses",
      "inside",
      "create table t (a int⟦); primary key (a)⇒, primary key (a))⟧",
    ],
    ["refers to", "`references`", "create table t (a int ⟦foreign key⇒references author⟧)"],
    ["A dot", "`references author (id)`", "create table t (a int references author⟦.id⇒ (id)⟧)"],
    ["two words", "`primary key`", "create table t (a int primary⟦_⇒ ⟧key)"],
    ["after `add`", "`add column`", "alter table sheet add ⟦(a int)⇒column a int⟧"],
    ["MySQL", "`values`", "insert into sheet ⟦set title = 'a'⇒(title) values ('a')⟧"],
    ["needs parentheses", "`(`", "insert into sheet values ⟦'a', 1 'b', 2⇒('a', 1), ('b', 2)⟧"],
    ["whole row", "`select distinct`", "select ⟦title, distinct⇒distinct title,⟧ shelf from sheet"],
    [
      "out of order",
      "`where`",
      "select * from author ⟦order by id where true⇒where true order by id⟧",
    ],
    ["type comes first", "name first", "create table t (⟦int id⇒id int⟧)"],
    ["a default cannot", "`'fresh'`", "create table t (a text default ⟦fresh⇒'fresh'⟧)"],
    ["reserved", '`"order"`', 'create view ⟦order⇒"order"⟧ as select 1'],
  ]);
});

describe("spelling", () => {
  mends([
    ["misspelling", "⟦CRATE⇒CREATE⟧ TABLE t (a int)"],
    ["misspelling", "select * ⟦form⇒from⟧ author"],
    ["misspelling", "create table t (a int, ⟦foriegn⇒foreign⟧ key (a) references author)"],
    ["misspelling", "create table t (a int ⟦primay⇒primary⟧ key)"],
    ["misspelling", "insert into author ⟦value⇒values⟧ (3, 'C')"],
    ["misspelling", "create table t (a ⟦varchr⇒varchar⟧(9), b ⟦varchr⇒varchar⟧(9))"],
    ["capitals count", 'create table "Pet" (a int); select ⟦Pet⇒"Pet"⟧.a from ⟦Pet⇒"Pet"⟧'],
    ["lower case", 'select ⟦"Name"⇒name⟧ from author'],
    ["no table", "drop table ⟦⇒if exists ⟧pet"],
    ["no view `pets` to drop", "drop view ⟦⇒if exists ⟧pets"],
    ["no index `by_name` to drop", "DROP INDEX ⟦⇒if exists ⟧by_name"],
    ["no schema `zoo` to drop", "drop schema ⟦⇒if exists ⟧zoo cascade"],
  ]);
  test("a block in an SQL function is not told to end its `begin`", async () => {
    const hint = await hintFor("create procedure p() language sql as $$\nbegin\nselect 1;\nend $$");
    expect(hint?.corrected ?? "").not.toContain("begin;");
  });
  advises([
    ["no schema `zoo`", "create schema zoo;", "create table ⟦zoo.⇒⟧pet (a int)"],
    ["no table", "`sheet`", "select * from ⟦zebra⇒sheet⟧"],
    ["It is in `sheet`", "`born`", "select ⟦shelf⇒born⟧ from author"],
    ["no column `ada`", "`'Ada'`", "select * from author where name = ⟦Ada⇒'Ada'⟧"],
    [
      "does not create",
      "`writer`",
      "create table t (⟦⇒writer int, ⟧foreign key (writer) references author)",
    ],
    ["no type", "`text`", "create table t (a ⟦words⇒text⟧)"],
    ["arguments", "`::numeric`", "select sum('1'::text⟦⇒::numeric⟧)"],
  ]);
});
