import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadScript } from "../../../../src/core/database/script.ts";
import { convertMysql } from "../../../../src/core/mysql/convert.ts";
import { isMysql } from "../../../../src/core/mysql/recognize.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const rows = (sql: string) => db.query(sql).rows;

async function load(mysql: string) {
  const { sql, losses } = convertMysql(mysql);
  expect((await loadScript(db, sql)).failure, sql).toBeUndefined();
  return losses;
}

test("a dump keeps its values, keys, counters and views, and says what it lost", async () => {
  const losses = await load(readFileSync("tests/fixtures/scripts/mysqldump.sql", "utf8"));
  expect(rows('select note, done, stars, "order", ended, photo, sealed from firing')).toEqual([
    ["Mia's bowls", "t", "5", "first", "2025-03-01 08:00:00", "\\x00ff", "f"],
    ['a\\b\n"c"; # d', "f", "1", "it's last", null, "\\x61005c", "t"],
  ]);
  expect(rows("table finished")).toEqual([["Mia's bowls"]]);
  expect(rows("insert into kiln (label) values ('Red') returning id")).toEqual([["2"]]);
  expect(rows("insert into firing (kilnid) values (2) returning id")).toEqual([["7"]]);
  expect(() => rows("insert into firing (kilnid) values (9)")).toThrow("firing_ibfk_1");
  expect(() => rows("insert into kiln (label) values ('Red')")).toThrow("duplicate key");
  expect(() => rows(`update firing set "order" = 'other'`)).toThrow("check constraint");
  expect(losses.join("\n")).toMatch(/ON UPDATE.*`firing`.*FULLTEXT.*Zero dates.*`ended`.*`stamp`/s);
});

test.each([
  [
    "Workbench's form",
    `SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0;
    CREATE SCHEMA IF NOT EXISTS \`s\` DEFAULT CHARACTER SET utf8 ;
    CREATE TABLE IF NOT EXISTS \`s\`.\`t\` (\`a\` INT NULL, UNIQUE INDEX \`a_UNIQUE\` (\`a\` ASC) VISIBLE) ENGINE = InnoDB;
    INSERT INTO \`s\`.\`t\` (\`a\`) VALUES (1); INSERT IGNORE t VALUE (1), (-2)`,
    ["1", "-2"],
  ],
  [
    "ids that are given and then left to the counter",
    `create table t (a int auto_increment primary key, user text);
    insert into t values (5, 'x'); insert into t set user = 'y'; insert into t values (null, 'z')`,
    ["5", "6", "7"],
  ],
  [
    "the largest unsigned number",
    "create table t (a bigint unsigned); insert into t values (18446744073709551615)",
    ["18446744073709551615"],
  ],
  [
    "a required column that is left out",
    "create table t (a int not null, b int); insert into t (b) values (1)",
    ["0"],
  ],
  [
    "a table that is made twice",
    `create table t (b int, foreign key (b) references gone (id)); drop table t;
    create table t (a int as (b * 2) stored, b int); insert into t values (0, 2)`,
    ["4"],
  ],
])("%s", async (_, mysql, values) => {
  await load(mysql);
  expect(rows("select a from t").flat()).toEqual(values);
});

test("a foreign key to part of a key is left out, and named", async () => {
  const losses = await load(`create table p (a int, b int, primary key (a, b));
    create table c (a int, b int, foreign key (a) references p (a), foreign key (b, a) references p (b, a))`);
  expect(losses).toEqual([expect.stringContaining("c → p")]);
  expect(() => rows("insert into c values (1, 1)")).toThrow("foreign key");
});

test.each([
  ["CREATE TABLE t (id int AUTO_INCREMENT);", true],
  ["INSERT INTO `t` VALUES (1);", true],
  ["create table t (id serial); -- was auto_increment", false],
  ["insert into t values ('ENGINE=InnoDB', 'auto_increment');", false],
  ["-- PostgreSQL database dump\nCOPY t FROM stdin;\nLOCK TABLES `t`\n\\.", false],
])("whether %j is MySQL: %s", (script, expected) => {
  expect(isMysql(script)).toBe(expected);
});
