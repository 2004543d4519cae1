import { tokenize } from "../../database/lexer.ts";
import { code, someNames } from "../../prose/words.ts";
import { readDefinition } from "../definitions.ts";
import { type Diagnosis, finding, insert, replace } from "../finding.ts";
import { startsWithType } from "../habits/types.ts";
import { nearest } from "../names.ts";
import { find, findAll, has, part, piecesOf, type Span, trim } from "../span.ts";
import { COMMANDS, FUNCTIONS, KEYWORDS, RESERVED, TYPES } from "../../database/vocabulary.ts";
import { excerpt } from "../wording.ts";

export const unclosedQuote: Diagnosis = ({ statement, failure }) => {
  if (failure.message.startsWith("unterminated /*")) {
    return { cause: "This comment is never closed.", fix: "End it with `*/`." };
  }
  const quoted = tokenize(statement.text)
    .filter(
      ({ kind, text }) => kind === "quoted-name" || (kind === "string" && !text.startsWith("$")),
    )
    .map(({ start, end }) => part(statement, statement.start + start, statement.start + end));
  const isUnpaired = ({ text, code }: Span): boolean => text.split(code.charAt(0)).length % 2 === 0;
  const unterminated = failure.message.startsWith("unterminated");
  // After one lost quote, every string is inside out: what was between two is now within one.
  const swallowing = quoted.find(
    ({ start, end, text }) =>
      start < failure.start &&
      /[\n’”]|[,(=]\s*['"]$/.test(text) &&
      has(part(statement, end), /^\w/),
  );
  const justClosed = quoted.some(isUnpaired)
    ? quoted.findLast(({ start }) => start <= failure.start)
    : undefined;
  const culprit = swallowing ?? justClosed;
  if (!culprit) {
    return unterminated
      ? {
          cause: "This quoted text is never closed.",
          fix: "End it with the same mark that opens it.",
        }
      : undefined;
  }
  const mark = culprit.code.charAt(0);
  const [firstLine = ""] = culprit.text.split(/\r?\n/);
  const place = { start: culprit.start, end: culprit.start + firstLine.length };
  if (/[’”]\s*(?:[,);]|$)/.test(firstLine)) {
    return finding(place, {
      cause: `${excerpt(firstLine)} opens with a straight quote, but closes with a curly one.`,
      fix: `Close it with a straight ${code(mark)}.`,
    });
  }
  return finding(place, {
    cause: `The quotes do not pair up, from ${excerpt(firstLine)} onwards: a closing quote is missing, or there is one too many.`,
    fix: `Close it with ${code(mark)}. A quote that belongs to the text is written twice, as in ${code(mark === "'" ? "'it''s'" : '"a ""b"""')}.`,
  });
};

export const misspeltKeyword: Diagnosis = ({ statement, failure, scope }) => {
  // A mistyped `foreign key (a)` reads as a column of the type `key`.
  if (!/^(?:syntax error|type "key")/.test(failure.message)) return undefined;
  const known = [
    KEYWORDS,
    RESERVED,
    TYPES,
    FUNCTIONS,
    scope.tableNames,
    scope.otherNames,
    new Set(scope.tables.flatMap(({ columns }) => columns)),
  ];
  const columns = readDefinition(statement)?.columns ?? [];
  const defined = columns
    .filter(({ rest }) => startsWithType(rest, scope))
    .map(({ name }) => name.code);
  // A mistyped keyword is often taken for a name, and Postgres stumbles a word or two later.
  const suspects = piecesOf(part(statement, statement.start, failure.end))
    .slice(-3)
    .reverse();
  for (const word of suspects) {
    if (
      !/^[a-z]+$/.test(word.code) ||
      defined.includes(word.code) ||
      known.some((names) => names.has(word.code))
    )
      continue;
    // What begins an item of a list is a name or a value, unless it begins a constraint.
    const beginsItem = has(part(statement, statement.start, word.start), /[(,.] ?$/);
    const beginsConstraint =
      columns.length > 0 &&
      has(part(statement, word.end), /^ ?(?:key\b|\(|NAME (?:primary|foreign|unique|check)\b)/);
    if (beginsItem && !beginsConstraint) continue;
    const meant = nearest(word.code, word.start === statement.start ? COMMANDS : KEYWORDS);
    const [keyword] = meant;
    if (!keyword) continue;
    const advice = {
      cause: `${code(word.text)} looks like a misspelt keyword.`,
      fix: `Write ${someNames(meant, "or")}.`,
    };
    if (meant.length > 1 || word.code.length < 4) return finding(word, advice);
    const spelling = word.text === word.text.toUpperCase() ? keyword.toUpperCase() : keyword;
    const repeats = findAll(statement, /\w+/).filter(
      ({ code, start }) => code === word.code && start >= word.start,
    );
    return finding(
      word,
      advice,
      repeats.map((repeat) => replace(repeat, spelling)),
    );
  }
  return undefined;
};

export const malformedName: Diagnosis = ({ statement, failure, scope }) => {
  const at = part(statement, failure.start, failure.end);
  const before = part(statement, statement.start, failure.start);
  const isDefinition = has(statement, /^(?:create|alter)\b/);
  if (
    at.code.startsWith("'") &&
    has(
      before,
      isDefinition
        ? /(?:\btable|\breferences|[(,]) ?$/
        : /(?:\b(?:into|from|join|update|as) |^insert into TABLE ?\([^()]*)$/,
    )
  ) {
    return {
      cause: `Single quotes mark text, so ${excerpt(at.text)} cannot be a name.`,
      fix: "Write the name without quotes, or in double quotes.",
    };
  }
  if (!isDefinition) return undefined;
  const columns = readDefinition(statement)?.columns ?? [];
  const column = columns.find(({ start, end }) => start <= failure.start && failure.start < end);
  const candidate = column
    ? find(column, /^\w+(?:-\w+)+|^\d\w*|^\w+ \w+(?= \w)/)
    : find(statement, /^create table (\w+(?:(?:-| )\w+)+|\d\w*) ?\(/)?.group(1);
  if (
    !candidate ||
    (column &&
      ((startsWithType(column.rest, scope) && !/^\d/.test(column.code)) ||
        !startsWithType(trim(part(column, candidate.end)), scope)))
  )
    return undefined;
  const joined = candidate.text
    .replace(/[\s-]+/g, "_")
    .replace(/^(\d[^_]*)_(.+)/, "$2_$1")
    .replace(/^\d/, "n$&");
  return finding(candidate, {
    cause: `${excerpt(candidate.text)} cannot be a name: a name has no space or hyphen, and does not begin with a digit.`,
    fix: `Write ${code(joined)}.`,
  });
};

export const unbalancedParentheses: Diagnosis = ({ statement, failure }) => {
  const open: Span[] = [];
  let semicolon: Span | undefined;
  for (const piece of findAll(statement, /[();]/)) {
    if (piece.code === "(") open.push(piece);
    else if (piece.code === ";") semicolon ??= piece;
    else if (!open.pop()) {
      const advice = {
        cause: "This closing parenthesis has no opening one to match.",
        fix: "Remove it, or add the `(` that is missing before it.",
      };
      return finding(
        piece,
        advice,
        piece.end === statement.end && piece.start === failure.start ? "" : undefined,
      );
    }
  }
  const [unclosed] = open;
  if (!unclosed) {
    if (semicolon?.start !== failure.start) return undefined;
    return {
      cause: "A semicolon ends the whole statement, but the parentheses are still open here.",
      fix: "Separate the items with commas, and put the `;` after the closing parenthesis.",
    };
  }
  const advice = {
    cause: "An opening parenthesis is never closed.",
    fix: "Add the missing `)`, so that each `(` has its partner.",
  };
  // If Postgres read to the end of a list without complaint, the list only wants closing.
  const reachedEnd = semicolon
    ? semicolon.start === failure.start
    : failure.message.endsWith("end of input");
  const { end } = trim(part(statement, statement.start, semicolon?.start));
  const certain =
    reachedEnd &&
    open.length === 1 &&
    has(statement, /^(?:create table TABLE ?\(|insert\b[^;]*\bvalues\b)/);
  return finding(unclosed, advice, certain ? [insert(end, ")")] : undefined);
};
