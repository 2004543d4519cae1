import { type KeyedTable, tablesSql } from "../workbench/table-sql.ts";
import { code, list, names, together } from "../../core/prose/words.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { type Address, GENERATOR, type Level, plainSeed } from "./address.ts";
import { Dice, hash } from "../../core/random/dice.ts";
import { drawRows } from "./rows.ts";
import { type Shape, chooseShape } from "./shape.ts";
import type { Domain, Vocabulary } from "./vocabulary.ts";

/** The problem at an address. Its rows and rules must never change: see docs/workbench.md. */
export function makeProblem(words: Vocabulary, { level, seed }: Address): Exercise {
  const key = `${GENERATOR} ${level} ${plainSeed(seed)}`;
  const dice = new Dice(key);
  const domain = dice.one(words.domains);
  const shape = chooseShape(domain, level, dice);
  const rows = drawRows(words, domain, shape, dice);

  const { columns, rowRule, parts, lines } = shape;
  const facts = `select * from ${domain.sheet}`;
  const dependencies = [rowRule, ...parts].map(({ from, to }) => ({ from, to }));
  const definitions = columns.map((sql) => ({ sql, type: typeOf(domain, sql) }));
  const tables = [...parts, lines].map(({ table, from, to }): KeyedTable => {
    const primaryKey = [...from];
    const own = { name: table, columns: [...from, ...to], rows: [] };
    return { ...own, keys: [primaryKey], primaryKey, skipsNulls: false };
  });
  const source = { facts, columns, definitions, dependencies, references: [] };
  const isNumber = definitions.map(({ type }) => /^(integer|numeric)/.test(type));
  const values = rows.map((row) => row.map((it, at) => (isNumber[at] ? it : quoteLiteral(it))));

  return {
    id: `practice:${GENERATOR}-${level.toLowerCase()}-${hash(key).toString(36)}`,
    title: domain.title,
    task: taskFor(domain, shape, level),
    hints: hintsFor(shape, level),
    setup: [
      `create table ${domain.sheet} (`,
      definitions.map(({ sql, type }) => `  ${sql} ${type} not null`).join(",\n"),
      `);\n\ninsert into ${domain.sheet} values`,
      `${values.map((row) => `  (${row.join(", ")})`).join(",\n")};\n`,
    ].join("\n"),
    starter: `${facts};\n`,
    solution: `${tablesSql(source, tables)}\n`,
    design: {
      target: level,
      facts,
      dependencies,
      multivalued: [],
      mayLose: level === "BCNF" ? [rowRule] : [],
      derived: [],
      references: [],
    },
    brief: false,
    probes: [],
  };
}

function typeOf({ event, party, item, line }: Domain, column: string): string {
  if ([event.key, party.key, line.amount].includes(column)) return "integer";
  if (column === item.price) return "numeric(6, 2)";
  return column === event.date ? "date" : "text";
}

function inWords({ from, to }: Dependency): string {
  const subject = from.length > 1 ? `pair of ${names(from)}` : names(from);
  return `• Each ${subject} has ${list(to.map((it) => `one value of ${code(it)}`))}.`;
}

function taskFor({ about, sheet, party }: Domain, shape: Shape, level: Level): string {
  const { rowRule, parts, columns } = shape;
  return [
    `${about} These are the rules, and there are no others:`,
    [...parts, rowRule].map(inWords).join("\n"),
    columns.includes(party.name) && "Two people can have the same name.",
    `Split ${code(sheet)} into tables in ${level}, and move its rows into them. Joined together, they must give back exactly the same rows. Give every table a primary key, enforce each rule with a key, and tie the tables together with foreign keys. The names are up to you.`,
    level === "BCNF" &&
      `No design in BCNF can enforce the rule about ${names(rowRule.from)} with a key, so you may leave that one out.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function hintsFor({ rowRule, parts, lines }: Shape, level: Level): string[] {
  const further = parts.flatMap(({ from }) => from).filter((it) => !rowRule.from.includes(it));
  const design = [...parts, lines].map(({ from, to }) => together([...from, ...to]));
  return [
    `One row is about one pair of ${names(rowRule.from)}. Which columns depend on only half of that key?`,
    ...(level === "2NF"
      ? []
      : [`Look at ${names(further)} too. What determines a column needs a table of its own.`]),
    "Make a table for each rule whose left side is one column, with that column as its key. Fill it with `insert ... select distinct`, and fill a table before those that reference it.",
    `One answer has these tables: ${design.join(", ")}.`,
  ];
}
