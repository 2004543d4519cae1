import { splitStatements } from "../database/statements.ts";
import type { Situation } from "./finding.ts";
import { type Place, type Span, findAll, part, spanOf } from "./span.ts";

/** The statement that holds the error, which may be one of those in the body of a function. */
export function innermost({ statement, failure }: Situation): Span {
  const isInside = ({ start, end }: Place): boolean => start <= failure.start && failure.end <= end;
  const string = findAll(statement, /'_*'/).find(isInside);
  const [, tag, text] = /^(\$\w*\$)([^]*)\1$/.exec(string?.text ?? "") ?? [];
  if (!string || !tag || !text) return statement;
  const start = string.start + tag.length;
  const body = { ...spanOf(text), start, end: start + text.length };
  const inner = splitStatements(text).map((it) => part(body, start + it.start, start + it.end));
  return inner.find(isInside) ?? statement;
}
