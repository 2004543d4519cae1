import { code } from "../../prose/words.ts";
import { readDefinition } from "../definitions.ts";
import { type Diagnosis, finding } from "../finding.ts";
import { startsWithType } from "../habits/types.ts";
import { excessOf, unpaired, PARENTHESES } from "../repairs/brackets.ts";
import { runawayQuotes } from "../repairs/quotes.ts";
import { tokensIn } from "../repairs/repair.ts";
import { find, has, part, trim } from "../span.ts";
import { excerpt } from "../wording.ts";

/** For when no single quote repairs it. */
export const unclosedQuote: Diagnosis = ({ statement, failure }) => {
  if (failure.message.startsWith("unterminated /*")) {
    return { cause: "This comment is never closed.", fix: "End it with `*/`." };
  }
  const [runaway] = runawayQuotes(tokensIn(statement));
  if (!failure.message.startsWith("unterminated") && !/[’”]/.test(runaway?.text ?? ""))
    return undefined;
  if (!runaway || failure.message.includes("dollar")) {
    return {
      cause: "This quoted text is never closed.",
      fix: "End it with the same mark that opens it.",
    };
  }
  const mark = runaway.text.charAt(0);
  const [firstLine = ""] = runaway.text.split(/\r?\n/);
  const place = { start: runaway.start, end: runaway.start + firstLine.length };
  const curly = firstLine.search(/[’”]\s*(?:[,);]|$)/);
  if (curly >= 0) {
    const advice = {
      cause: `${excerpt(firstLine.slice(0, curly + 1))} opens with a straight quote, but closes with a curly one.`,
      fix: `Close it with a straight ${code(mark)}.`,
    };
    return finding({ start: place.start + curly, end: place.start + curly + 1 }, advice, mark);
  }
  return finding(place, {
    cause: "The quotes do not pair up: one is missing, or there is one too many.",
    fix: `Put one ${code(mark)} before each piece of text and one after it. A quote that belongs to the text is written twice, as in ${code(mark === "'" ? "'it''s'" : '"a ""b"""')}.`,
  });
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

/** For when no single parenthesis repairs it. */
export const unbalancedParentheses: Diagnosis = ({ statement }) => {
  const excess = excessOf(tokensIn(statement), PARENTHESES);
  return excess === 0 ? undefined : unpaired(PARENTHESES, excess);
};
