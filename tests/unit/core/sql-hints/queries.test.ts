import { describe } from "vitest";
import { advises } from "./harness.ts";

describe("values", () => {
  advises([
    ["no size", "Remove the parentheses", "create table t (a date⟦(10)⇒⟧)"],
    ["more values", "one value for each", "insert into author (id, name) values (3, 'C'⟦, null⇒⟧)"],
    ["fewer values", "one value for each", "insert into author (id, name) values (3⟦⇒, 'C'⟧)"],
    ["fewer values", "extra parentheses", "insert into author (id, name) select ⟦(3, 'C')⇒3, 'C'⟧"],
    ["same number", "`null`", "insert into sheet values ('a', 1), ('b'⟦⇒, null⟧)"],
    [
      "not a value of the type `integer`",
      "same order",
      "insert into author values (⟦'C'⇒3⟧, 'D', null)",
    ],
    ["Empty text", "`null`", "insert into sheet values ('a', ⟦''⇒null⟧)"],
    ["`boolean`", "`true`", "create table t (a boolean); insert into t values (⟦1⇒true⟧)"],
    ["`date`", "`'2024-03-31'`", "update author set born = ⟦2024-03-31⇒'2024-03-31'⟧"],
    ["wrong order", "`'2024-03-31'`", "update author set born = '⟦31/03/2024⇒2024-03-31⟧'"],
    ["`integer`", "`::integer`", "insert into sheet (author_id) select '1'::text⟦⇒::integer⟧"],
    ["longer", "`text`", "create table t (a ⟦varchar(2)⇒text⟧); insert into t values ('abc')"],
    ["too large", "`bigint`", "create table t (a ⟦int⇒bigint⟧); insert into t values (5551234567)"],
    [
      "told how",
      "`::integer`",
      "create table t (a text); alter table t alter a type int⟦⇒ using a::integer⟧",
    ],
    [
      "zero",
      "`total / nullif(amount, 0)`",
      "select total / ⟦amount⇒nullif(amount, 0)⟧ from (values (1, 0)) as t (total, amount)",
    ],
  ]);
});

describe("queries", () => {
  advises([
    ["ambiguous", "`a.id`", "select ⟦⇒a.⟧id from author a join author b on true"],
    [
      "several values",
      "`group by sheet.title`",
      "select title, count(*) from sheet⟦⇒ group by sheet.title⟧",
    ],
    [
      "several values",
      "`min(sheet.title)`",
      "select ⟦title⇒min(sheet.title)⟧ from sheet group by shelf",
    ],
    ["aggregate", "`having`", "select 1 from sheet ⟦where⇒having⟧ count(*) > 1"],
    ["alias `a`", "`a.`", "select ⟦author⇒a⟧.id from author a"],
    ["not among", "`join`", "select sheet.title from author⟦⇒ join sheet on true⟧"],
    ["an alias", "Repeat", "select id + 1 as next from author where ⟦next⇒id + 1⟧ > 1"],
    ["several rows", "`in`", "select * from author where id ⟦=⇒in⟧ (select author_id from sheet)"],
    ["`text` and the other `integer`", "`::text`", "select * from author where name = id⟦⇒::text⟧"],
  ]);
});
