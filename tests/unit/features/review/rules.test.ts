import { describe, expect, test } from "vitest";
import type { Topic } from "../../../../src/features/review/rule.ts";
import { concernsIn, reviewOf } from "./harness.ts";

const table = (columns: string, rows = "", name = "t") =>
  `create table ${name} (id int primary key, ${columns}); ${rows && `insert into ${name} values ${rows};`}`;
const CUSTOMERS = table("email text", "(1, 'a@x'), (2, 'b@x')", "customers");
const ORDERS = CUSTOMERS + table("customer_id int references customers, day date");
const INHERITED = `create table sales (sale_id int primary key);
  create table sales_2030 () inherits (sales); create table sales_2031 () inherits (sales);`;
const SIX = [..."abcdef"];

/** `fires` pairs a schema with something that its concern must say or show. */
const CASES: Partial<Record<Topic, { fires: [string, string][]; quiet: string[] }>> = {
  "no-primary-key": {
    fires: [
      ["create table t (a int); insert into t values (7), (7), (8)", '[["7"],["7"]]'],
      ['create table "Odd ""name" (a int unique)', "no primary key"],
    ],
    quiet: ["create table t (a int not null unique)", "create view v as select 1"],
  },
  "unindexed-foreign-keys": {
    fires: [
      [ORDERS, "create index on t (customer_id)"],
      [`${ORDERS} create index on t (day, customer_id)`, "customers"],
      [`${ORDERS} create index on t (customer_id) where day is null`, "customers"],
    ],
    quiet: [`${ORDERS} create index on t (customer_id, day)`],
  },
  "too-many-indexes": {
    fires: [
      [`${table("a int")} create index spare on t (id)`, "drop index spare;"],
      [
        `${table("a int")} create index on t (a); create index spare on t (a)`,
        '"drop index spare;"',
      ],
      [`${table("a int")} create index spare on t (a); create index on t (a, id)`, "index spare;"],
      [
        table(SIX.map((it) => `${it} int`).join()) +
          SIX.map((it) => `create index on t (${it});`).join(""),
        "It has 6",
      ],
    ],
    quiet: [
      `${table("a text")} create index on t (a); create index on t (lower(a));
        create index on t (a text_pattern_ops); create index on t (a) where id > 5`,
      `${table("a int")} create unique index on t (a); create index on t (a, id)`,
      table([..."abcdefghijkl"].map((it) => `${it} int`).join()) +
        SIX.map((it) => `create index on t (${it});`).join(""),
    ],
  },
  "wrong-types": {
    fires: [
      [table("weight text", "(1, '9.5'), (2, '100')"), "hold numbers"],
      [table("price text", "(1, '£4.50'), (2, 'free')"), "hold numbers"],
      [table("due varchar(10)", "(1, '2031-02-31'), (2, '3/4/2031')"), "hold dates"],
      [table("created_at text"), "hold dates"],
      [table("unit_price real"), "hold money"],
      [table("total float8", "", "purchases"), "hold money"],
      [table("stock text", "(1, '12'), (2, '7')"), "hold numbers"],
    ],
    quiet: [
      table(
        "postcode text, phone2 text, dial text",
        "(1, '8000', '555', '01'), (2, '9', '7', '20')",
      ),
      table("extension text, release text", "(1, '4102', '1.10'), (2, '417', '2.4')"),
      table("depends_on text, located_at text, stripe_price text"),
      table("amount real, unit text", "", "ingredients"),
      table("latitude float8, price numeric, due date"),
    ],
  },
  "no-constraints": {
    fires: [
      [
        CUSTOMERS +
          table("customer_id int, secret text", "(1, 1, 'a'), (2, 9, 'b'), (3, null, 'c')"),
        '"rows":[["2","9"]]',
      ],
      [table("a int", "", "addresses") + table("home_address_id int"), "references addresses"],
      [CUSTOMERS + table("customer_id text", "(1, '2')"), "the type `integer`"],
      [CUSTOMERS + table("customer_id int references customers not enforced"), "not enforced"],
      [table("a int, b int, c int"), "no constraint except its key"],
    ],
    quiet: [
      ORDERS,
      table("stripe_id text"),
      table("a int check (a > 0), b int, c int"),
      `create domain positive as int check (value > 0); ${table("a positive, b int, c int")}`,
      CUSTOMERS + table("legacy_customer_id int"),
      `${CUSTOMERS} create table s (customer_id int) partition by list (customer_id);
        create table s1 partition of s (foreign key (customer_id) references customers) default`,
      CUSTOMERS + table("customer_id text", "(1, 'cus_81')"),
      CUSTOMERS + table("customer_id int", "", "audit_log"),
      `${CUSTOMERS + table("customer_id int")} insert into t select n, n from generate_series(10, 20) n`,
      INHERITED,
    ],
  },
  "copied-data": {
    fires: [
      [
        CUSTOMERS +
          table(
            "customer_id int references customers, customer_email text",
            "(1, 1, 'a@x'), (2, 1, 'old@x')",
          ),
        '"rows":[["old@x","a@x"]]',
      ],
      [
        table(
          "buyer_email text, buyer_name text",
          "(1, 'a', 'Ada'), (2, 'a', 'Ada'), (3, 'b', 'Bo')",
        ),
        "`buyer_email` determines it",
      ],
      [
        `${table("zone int, town text")} insert into t select n, n % 12, 't' || n % 6 from generate_series(1, 60) n`,
        "`zone` determines it",
      ],
    ],
    quiet: [
      table(
        "colour text, shape text",
        "(1, 'red', 'round'), (2, 'red', 'round'), (3, 'tan', 'flat')",
      ),
      table("name text", "", "users") + table("user_id int references users, username text"),
      table("name text, price int", "(1, 'Tea', 3)", "products") +
        table("product_id int references products, name text, price int", "(1, 1, 'Gift', 3)"),
      `${table("buyer int, ship_street text")} insert into t select n, n % 12, 's' || n % 12 from generate_series(1, 60) n`,
      `${table("city text, country text")} insert into t select n, n % 12, 'c' || n % 6 from generate_series(1, 60) n`,
      `${table("zone int, town text")} insert into t select n, n % 12, 't' || n % 6 + n / 550 from generate_series(1, 600) n`,
    ],
  },
  "monolithic-table": {
    fires: [
      [
        table(["buyer", "item", "van"].flatMap((it) => [`${it}_name text, ${it}_size int`]).join()),
        "`van`",
      ],
    ],
    quiet: [
      table([..."abcdefghijklmnopqrstuvwxyz"].map((it) => `${it} int`).join()),
      table(["trial", "term", "pause"].map((it) => `${it}_start date, ${it}_end date`).join()),
      table(
        ["billing", "shipping"]
          .map((it) => `${it}_name text, ${it}_city text, ${it}_zip text`)
          .join(),
      ),
      table(
        ["created", "updated", "is"]
          .flatMap((it) => [`${it}_a int, ${it}_b int, ${it}_c int`])
          .join(),
      ),
    ],
  },
  "entity-attribute-value": {
    fires: [[table("item_id int, attribute text, value text", "(1, 1, 'size', 'L')"), '"size"']],
    quiet: [
      table("key text, value text"),
      table("poll_id int, name text, value text", "", "choices"),
      table("locale_id int, key text, value text", "", "translations"),
      table("row_id int, field text, old_value text, new_value text"),
    ],
  },
  "polymorphic-references": {
    fires: [
      [table("owner_type text, owner_id int", "(1, 'photo', 4)"), '["photo","4"]'],
      [
        `create type who as enum ('Customer'); ${CUSTOMERS + table("payer_type who, payer_id int")}`,
        "payer_id",
      ],
      [
        `${table("payer_type text, payer_id int")} create index on t (payer_type, payer_id)`,
        "payer_id",
      ],
    ],
    quiet: [
      table("device_type text, device_id text"),
      `create type look as enum ('public', 'private', 'customer'); ${CUSTOMERS + table("template_type look, template_id int")}`,
      "create table pets (pet_id int primary key, pet_type text)",
      CUSTOMERS + table("customer_id int references customers, customer_type text"),
    ],
  },
  "table-per-year": {
    fires: [
      [table("a int", "", "sales_2030") + table("a int", "", "sales_2031"), "sales_2031"],
      [table("total2030 int, total2031 int"), "a column for each year"],
    ],
    quiet: [
      table("a int", "", "census_2031"),
      INHERITED,
      `create table s (y int primary key) partition by list (y);
        create table s_2030 partition of s for values in (2030);
        create table s_2031 partition of s for values in (2031)`,
    ],
  },
  "lists-in-cells": {
    fires: [
      [table("tags text", "(1, 'a;b'), (2, 'c')"), '"a;b"'],
      [table("colour text", "(1, 'red, tan'), (2, 'tan')"), "t.colour"],
      [table("tag_ids int[]"), "integer[]"],
    ],
    quiet: [
      table("name text, address text", "(1, 'Ng, Ada', '1 High St, Ely'), (2, 'Roy, Ada', 'Ely')"),
      table("points text, readings int[]", "(1, '1,200', '{1,2}')"),
    ],
  },
  "numbered-columns": {
    fires: [
      [table("phone text, phone_2 text"), "`phone` and `phone_2`"],
      [table("item1_name text, item2_name text"), "item2_name"],
    ],
    quiet: [
      table("address_line1 text, address_line2 text, md5 text, co2 int, y2030 int, y2031 int"),
      table("code char(3), code2 char(2), player1 int not null, player2 int not null"),
      table("token text, token_v2 text"),
    ],
  },
};

describe.each(Object.entries(CASES))("%s", (topic, { fires, quiet }) => {
  const concernsOf = async (sql: string) =>
    concernsIn(await reviewOf(sql)).filter((it) => it.topic === topic);

  test.each(fires)("fires on %s", async (sql, shown) => {
    const concerns = await concernsOf(sql);
    expect(concerns).toHaveLength(1);
    expect(JSON.stringify(concerns)).toContain(shown);
    expect(concerns[0]!.evidence.rows).not.toEqual([]);
    expect(/seems|may |looks like/.test(concerns[0]!.headline)).toBe(concerns[0]!.guess);
  });

  test.each(quiet)("is quiet on %s", async (sql) => {
    expect(await concernsOf(sql)).toEqual([]);
  });
});

test("following the suggestions leaves nothing to say", async () => {
  let sql = `create schema "My shop"; create table "My shop"."Customers" (id int primary key);
    create table "order" (id int primary key, "Customer id" int); create index on "order" (id);`;
  const followed: string[] = [];
  for (let round = 0; round < 2; round += 1) {
    const concerns = concernsIn(await reviewOf(sql));
    sql += concerns.map(({ suggestion }) => suggestion).join("");
    followed.push(...concerns.map(({ topic }) => topic));
  }
  expect(followed).toEqual(["no-constraints", "too-many-indexes", "unindexed-foreign-keys"]);
  expect((await reviewOf(sql)).groups).toEqual([]);
});
