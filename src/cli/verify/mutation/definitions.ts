import type { Table } from "../../../core/database/catalog.ts";
import { events, policies } from "./guards.ts";
import {
  type Edit,
  type Span,
  QUOTE,
  type Word,
  closing,
  cut,
  cutEach,
  itemsOf,
  placesOf,
  reach,
  within,
} from "./source.ts";

const SLIPS: [string, string][] = [
  ["on delete cascade", ""],
  ["on update cascade", ""],
  ["on delete restrict", "on delete cascade"],
  ["on delete set null", ""],
  ["deferrable initially deferred", "deferrable"],
  ["create unique index", "create index"],
  ["by default as", "always as"],
  ["using gin", ""],
  ["create materialized view", "create view"],
  ["for each statement", "for each row"],
  ["for each row", "for each statement"],
  ["after insert", "before insert"],
  ["after update", "before update"],
  ["after delete", "before delete"],
  ["before insert", "after insert"],
  ["before update", "after update"],
];

const CONSTRAINTS = "not null unique primary check references default generated".split(" ");
const BEFORE_STATEMENT = [";", QUOTE, "begin", "then", "else", "loop"];
const BODY_STATEMENTS = "insert update delete merge truncate raise perform new".split(" ");

/** Slips in what a script makes: its statements, constraints, indexes, triggers and policies. */
export function definitionEdits(words: Word[], tables: Table[]): Edit[] {
  const spans = statementsOf(words);
  return [
    ...(spans.length > 1 ? spans.map(([from, to]) => cut(from, to)) : []),
    ...bodyStatements(words),
    ...SLIPS.flatMap(([phrase, text]) =>
      placesOf(words, phrase).map((from) => ({ from, to: from + phrase.split(" ").length, text })),
    ),
    ...spans.flatMap((span) => {
      const own = words.slice(...span).filter(({ inBody }) => !inBody);
      const head = own.map(({ text }) => text).join(" ");
      const name =
        /^(?:create|alter) table (\S+(?: \. \S+)?)|^create .*? on (\S+(?: \. \S+)?)/.exec(head);
      const table = tables.find(({ sql }) => sql === (name?.[1] ?? name?.[2])?.replaceAll(" ", ""));
      const columns = table?.columns.map(({ sql }) => sql) ?? [];
      if (/^(create|alter) table /.test(head))
        return [...constraints(words, span), ...keys(words, span, columns)];
      if (/^create (unique )?index /.test(head)) return keys(words, span, columns);
      if (/^create (or replace |constraint )*trigger /.test(head))
        return events(words, span, columns);
      return head.startsWith("create policy ") && table ? policies(words, span, table.sql) : [];
    }),
  ];
}

function statementsOf(words: Word[]): Span[] {
  const ends = placesOf(words, ";").filter((at) => !words[at]?.inBody);
  return [...ends, words.length]
    .map((end, at): Span => [(ends[at - 1] ?? -1) + 1, end])
    .filter(([from, to]) => to > from);
}

function bodyStatements(words: Word[]): Edit[] {
  return words.flatMap(({ text, inBody }, at) =>
    inBody && BODY_STATEMENTS.includes(text) && BEFORE_STATEMENT.includes(words[at - 1]?.text ?? "")
      ? [cut(at, reach(words, at, []) + 1)]
      : [],
  );
}

/** Drops each action of an ALTER TABLE, and each constraint of a table or a column. */
function constraints(words: Word[], span: Span): Edit[] {
  const [from, to] = span;
  const isAlter = words[from]?.text === "alter";
  const start = from + (words[from + 3]?.text === "." ? 5 : 3);
  if (!isAlter && words[start]?.text !== "(") return [];
  const items = isAlter
    ? itemsOf(words, start, to)
    : itemsOf(words, start + 1, closing(words, start));
  const isConstraint = (at: number): boolean =>
    /^(constraint|primary|unique|check|foreign|exclude)$/.test(words[at]?.text ?? "");
  const whole = cutEach(items).filter((_, at) => isAlter || isConstraint(items[at]?.[0] ?? 0));
  const columns = items.filter(([first]) =>
    isAlter ? words[first]?.text === "add" && !isConstraint(first + 1) : !isConstraint(first),
  );
  const parts = columns.flatMap(([first, last]) => {
    const starts = CONSTRAINTS.flatMap((word) => within(words, [first + 1, last], word))
      .filter((at) => words[at]?.depth === words[first]?.depth)
      .filter((at) => !/^(not|by|set)$/.test(words[at - 1]?.text ?? ""))
      .sort((a, b) => a - b);
    return starts.map((at, n) => cut(at, starts[n + 1] ?? last));
  });
  const actions = within(words, span, "references").flatMap((at) => {
    const end = reach(words, at, [","]);
    const place = at + 2 + (words[at + 2]?.text === "(" ? closing(words, at + 2) - at - 1 : 0);
    const hasAction = within(words, [at, end], "on delete").length > 0;
    return hasAction ? [] : [{ from: place, to: place, text: "on delete cascade" }];
  });
  return [...whole, ...parts, ...actions];
}

/** Takes a column out of a key or an index, puts another into a key, and reverses an index. */
function keys(words: Word[], span: Span, columns: string[]): Edit[] {
  const [from, to] = span;
  const isIndex = within(words, [from, from + 3], "index").length > 0;
  const isUnique = !isIndex || words[from + 1]?.text === "unique";
  const opens = isIndex
    ? within(words, [from, reach(words, from, ["where"])], "(").filter(
        (at) => words[at]?.depth === 0,
      )
    : [
        ...within(words, [from, to], "unique (").map((at) => at + 1),
        ...within(words, [from, to], "primary key (").map((at) => at + 2),
      ];
  return opens.flatMap((open) => {
    const close = closing(words, open);
    const items = itemsOf(words, open + 1, close);
    const names = items.map(([at]) => words[at]?.text ?? "");
    const others = isUnique ? columns.filter((name) => !names.includes(name)) : [];
    const isOrdered = !isUnique && names.length > 1 && words[open - 1]?.text !== "include";
    return [
      ...cutEach(items),
      ...others.map((name) => ({ from: close, to: close, text: `, ${name}` })),
      ...(isOrdered ? [{ from: open + 1, to: close, text: names.toReversed().join(", ") }] : []),
    ];
  });
}
