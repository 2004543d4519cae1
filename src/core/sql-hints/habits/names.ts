import { quoteLiteral, quoteName } from "../../database/quote.ts";
import { code } from "../../prose/words.ts";
import { readDefinition } from "../definitions.ts";
import { type Advice, type Habit, finding } from "../finding.ts";
import { nameOf, near } from "../names.ts";
import { find, findAll, has, piecesOf } from "../span.ts";
import { RESERVED } from "../../database/vocabulary.ts";
import { excerpt } from "../wording.ts";
import { startsWithType } from "./types.ts";

const BEFORE_TABLE = /^(?:table|into|references|from|join|update|exists|truncate|on)$/;
const BEFORE_VALUE =
  /^(?:[(,=<>+*/|-]|select|distinct|where|and|or|not|by|set|on|when|then|else|column|to|having|returning)$/;
const AFTER_VALUE =
  /^(?:[),.=<>!+/|:]|from|where|as|is|in|like|between|and|or|asc|desc|then|to|type|order|group|limit|)$/;

/** These stand where a name could, so only a column's definition shows that one is a name. */
const VALUES = /^(?:default|null|true|false)$/;

export const reservedNames: Habit = (statement, scope) => {
  const isReserved = (name: string): boolean => RESERVED.has(name);
  if (![...scope.tableNames, ...scope.columnNames].some(isReserved)) return [];
  const columns = readDefinition(statement)?.columns ?? [];
  const defined = columns
    .filter(({ rest }) => startsWithType(rest, scope))
    .map(({ start }) => start);

  return piecesOf(statement)
    .filter(({ code: word, start }, index, pieces) => {
      if (!isReserved(word)) return false;
      if (defined.includes(start)) return true;
      const [before, after] = [pieces[index - 1]?.code ?? "", pieces[index + 1]?.code ?? ""];
      if (scope.tableNames.has(word) && before !== "." && after !== "by" && after !== "-") {
        if (after === "." || BEFORE_TABLE.test(before)) return true;
      }
      const isColumn = scope.columnNames.has(word) && !VALUES.test(word);
      const followsStar = before === "*" && /^(?:select|,|\.)$/.test(pieces[index - 2]?.code ?? "");
      return isColumn && !followsStar && BEFORE_VALUE.test(before) && AFTER_VALUE.test(after);
    })
    .map((word) => finding(word, reservedAdvice(word.code), quoteName(word.code)));
};

export function reservedAdvice(word: string): Advice {
  return {
    cause: `${code(word)} is a reserved word in Postgres, so it cannot be a name without quotes.`,
    fix: `Choose another name, or write ${code(quoteName(word))}, with the double quotes, everywhere that you use it.`,
  };
}

export const doubleQuotedText: Habit = (statement, scope) => {
  if (!statement.code.includes('"')) return [];
  const names = [...scope.columnNames, ...scope.otherNames];
  const mayBeName = (name: string): boolean => names.includes(name) || near(name, names).length > 0;
  const values =
    has(statement, /^insert\b/) && !has(statement, /\b(?:select|conflict|returning)\b/)
      ? find(statement, /\bvalues\b/)
      : undefined;
  const lists = findAll(statement, /\b(?:in|enum) ?\((?! ?select\b)[^()]*\)/);

  return piecesOf(statement)
    .filter(({ code: piece, text, start }, index, pieces) => {
      const [before, after] = [pieces[index - 1]?.code ?? "", pieces[index + 1]?.code ?? ""];
      if (!piece.startsWith('"') || before === "." || after === "." || after === "(") return false;
      if (!/^"[^\n]*"$/.test(text)) return false;
      // No column can be read in these places, so the quotes can only have meant text.
      if (before === "default" || (values && start > values.start && before !== ":")) return true;
      const isCompared =
        /^(?:[=<>|]|i?like|then|else)$/.test(before) ||
        lists.some((list) => list.start < start && start < list.end);
      return isCompared && !mayBeName(nameOf(text));
    })
    .map((quoted) => {
      const literal = quoteLiteral(nameOf(quoted.text));
      const advice = {
        cause: `In Postgres double quotes mark a name, so ${excerpt(quoted.text)} is read as a column. MySQL and SQLite would take it for text.`,
        fix: `Put text in single quotes: ${excerpt(literal)}.`,
      };
      return finding(quoted, advice, literal);
    });
};
