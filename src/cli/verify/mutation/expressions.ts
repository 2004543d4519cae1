import { type Edit, type Word, closing, cut, cutEach, itemsOf, placesOf, reach } from "./source.ts";

/** A phrase, and the slips that people make in its place. */
const SLIPS: [string, ...string[]][] = [
  [">", ">="],
  [">=", ">"],
  ["<", "<="],
  ["<=", "<"],
  ["@>", "&&"],
  ["is distinct from", "<>"],
  ["is not distinct from", "="],
  ["left join", "join"],
  ["full join", "left join"],
  ["select distinct", "select"],
  ["( distinct", "("],
  ["sum (", "sum(distinct "],
  ["max (", "min("],
  ["min (", "max("],
  ["union all", "union"],
  ["union select", "union all select"],
  ["desc", ""],
  ["old .", "new."],
  ["new .", "old."],
  ["( old )", "(new)"],
  ["( new )", "(old)"],
  ["return new", "return null"],
];

/** Functions that can be left out, leaving their first argument. */
const WRAPPERS = ["coalesce", "nullif", "lower", "upper", "trim", "round", "setweight"];

const COMPARISONS = [">", ">=", "<", "<="];
const CLAUSE_ENDS = "group having order limit returning union except intersect do".split(" ");
const BEFORE_CONDITION = "where having on if elsif when before after select , and or".split(" ");
const AFTER_CONDITION = [
  ...CLAUSE_ENDS,
  ..."where on then join left right inner full cross as , and or".split(" "),
];

/** Slips in queries, conditions and the bodies of functions. */
export function expressionEdits(words: Word[]): Edit[] {
  return [slips, boundaries, calls, conditions, clauses, branches].flatMap((find) => find(words));
}

function slips(words: Word[]): Edit[] {
  return SLIPS.flatMap(([phrase, ...others]) =>
    placesOf(words, phrase).flatMap((from) =>
      others.map((text) => ({ from, to: from + phrase.split(" ").length, text })),
    ),
  );
}

/** Moves a number that is compared with, by one each way. */
function boundaries(words: Word[]): Edit[] {
  return words.flatMap(({ kind, text }, from) =>
    kind === "number" && COMPARISONS.includes(words[from - 1]?.text ?? "")
      ? [1, -1].map((step) => ({ from, to: from + 1, text: String(Number(text) + step) }))
      : [],
  );
}

function calls(words: Word[]): Edit[] {
  const unwrapped = WRAPPERS.flatMap((name) => placesOf(words, `${name} (`)).map((at): Edit => {
    const end = reach(words, at + 2, [","]);
    return { from: at, to: closing(words, at + 1) + 1, text: "", keeps: [at + 2, end] };
  });
  const counts = placesOf(words, "count (")
    .filter((at) => words[at + 2]?.text !== "*")
    .map((at) => ({ from: at + 2, to: closing(words, at + 1), text: "*" }));
  return [...unwrapped, ...counts];
}

/** Drops each side of an AND or an OR. A trigger's events are joined by OR too. */
function conditions(words: Word[]): Edit[] {
  // The AND of a BETWEEN joins no conditions.
  const ranges = placesOf(words, "between").map((at) => reach(words, at, ["and"]));
  const plain = words.map((word, at) => (ranges.includes(at) ? { ...word, text: "" } : word));
  const joins = ["and", "or"].flatMap((word) => placesOf(plain, word));
  const sides = joins.flatMap((at) => {
    if (plain[at + 1]?.text === "replace") return [];
    const start = reach(plain, at - 1, BEFORE_CONDITION, -1);
    const right = cut(at, reach(plain, at + 1, AFTER_CONDITION));
    return joins.includes(start) ? [right] : [cut(start + 1, at + 1), right];
  });
  const tests = placesOf(words, "if")
    .filter((at) => words[at]?.inBody && words[at - 1]?.text !== "end")
    .map((at) => ({ from: at + 1, to: reach(words, at + 1, ["then"]), text: "true" }));
  return [...sides, ...tests];
}

function clauses(words: Word[]): Edit[] {
  const whole = ["where", "having", "order by", "on conflict"].flatMap((phrase) =>
    placesOf(words, phrase).map((at) =>
      cut(at, reach(words, at + 1, phrase === "on conflict" ? ["returning"] : CLAUSE_ENDS)),
    ),
  );
  const lists = ["group by", "order by", "set"].flatMap((phrase) =>
    placesOf(words, phrase).flatMap((at) => {
      const from = at + phrase.split(" ").length;
      const isAction = phrase === "set" && words[from + 1]?.text !== "=";
      const to = reach(words, from, [...CLAUSE_ENDS, "where", "from"]);
      return isAction ? [] : cutEach(itemsOf(words, from, to));
    }),
  );
  const bracketed = ["in (", "using (", "array ["].flatMap((phrase) =>
    placesOf(words, phrase)
      .filter((at) => words[at + 2]?.text !== "select")
      .flatMap((at) => cutEach(itemsOf(words, at + 2, closing(words, at + 1)))),
  );
  return [...whole, ...lists, ...bracketed];
}

function branches(words: Word[]): Edit[] {
  const operators = ["union", "except", "intersect"];
  return operators.flatMap((word) =>
    placesOf(words, word).map((at) => cut(at, reach(words, at + 1, [...operators, "order"]))),
  );
}
