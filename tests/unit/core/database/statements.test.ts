import fc from "fast-check";
import { expect, test } from "vitest";
import { runScript } from "../../../../src/core/database/script.ts";
import { lineAndColumn, splitStatements } from "../../../../src/core/database/statements.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const split = (script: string) => splitStatements(script).map(({ sql }) => sql);

test.each([
  ["a string", "select 'a;''b;'"],
  ["a string that ends in a backslash", "select 'a;\\'"],
  ["an escape string", "select e'a\\';b'"],
  ["a quoted name", 'select 1 as "a;""b"'],
  ["dollar quotes", "select $$a;b$$"],
  ["dollar quotes within others", "select $é$ ; $$ ; $other$ ; $é$"],
  ["a name with dollars in it", "select 1 as a$$b"],
  ["a parameter", "prepare p (int) as select $1"],
  ["a line comment", "select -- it's; here\n1"],
  ["nested comments", "select /* a; /* b; */ it's; */ 1"],
  ["parentheses", "create rule r as on insert to t do also (select 1; select 2)"],
  [
    "BEGIN ATOMIC",
    "create function f() returns int begin atomic select 1; select case when true then 2 end; end",
  ],
  ["a column named begin", "select 1 as begin"],
])("a statement with %s stays whole, and Postgres agrees", async (_, statement) => {
  const script = `create table t (a int);${statement};select 2`;
  expect(split(script)).toEqual(["create table t (a int)", statement, "select 2"]);
  await db.reset();
  expect(runScript(db, script)).toMatchObject({ succeeded: 3 });
});

test("a transaction's BEGIN and END are statements of their own", () => {
  expect(split("begin; select case when true then 1 end; end;")).toHaveLength(3);
});

test("comments and empty statements are nothing", () => {
  expect(split(" ;; -- a\n /* b */ ;")).toEqual([]);
});

test.each(["'", '"', "$$", "/*", "("])("an unclosed %s runs to the end", (opener) => {
  expect(split(`select 1; select ${opener} a; b`)).toEqual(["select 1", `select ${opener} a; b`]);
});

test("lines end at LF, CRLF or CR", () => {
  expect(lineAndColumn("a\nb\r\nc\rde", 8)).toEqual({ line: 4, column: 2 });
});

const awkward = fc
  .array(
    fc.constantFrom(
      ";",
      "'",
      '"',
      "\\",
      "$$",
      "$x$",
      "--",
      "/*",
      "*/",
      "(",
      ")",
      "\n",
      "😀",
      "end",
      " ",
    ),
  )
  .map((parts) => parts.join(""));

const literal = fc
  .tuple(
    awkward,
    fc.constantFrom(
      (text: string) => `'${text.replaceAll("'", "''")}'`,
      (text: string) => `E'${text.replace(/['\\]/g, "\\$&")}'`,
      (text: string) => `$tag$${text}$tag$`,
    ),
  )
  .map(([value, quote]) => ({ value, sql: quote(value) }));

const gap = fc.oneof(
  fc.constantFrom(" ", "\r\n", "\t"),
  awkward.map((text) => ` --${text.replaceAll("\n", "")}\n`),
  awkward
    .map((text) => text.replace(/[/*]/g, ""))
    .map((text) => ` /* ${text} /* ${text} */ ${text} */`),
);

test("any statements, joined, split back into themselves and return their values", () => {
  const part = fc.record({ literal, before: gap, inside: gap, after: gap });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 5 }), (parts) => {
      const statements = parts.map((it) => `select${it.inside}(${it.literal.sql})`);
      const script = parts.map((it, at) => it.before + statements[at] + it.after).join(";");
      expect(split(script)).toEqual(statements);
      expect(splitStatements(script).map(({ start, end }) => script.slice(start, end))).toEqual(
        statements,
      );
      expect(runScript(db, script).results.map(({ rows }) => rows[0]![0])).toEqual(
        parts.map((it) => it.literal.value),
      );
    }),
    { seed: 1970, numRuns: 400 },
  );
});
