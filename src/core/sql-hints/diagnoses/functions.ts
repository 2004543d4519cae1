import { lineAndColumn } from "../../database/statements.ts";
import { code } from "../../prose/words.ts";
import type { Diagnosis, Situation } from "../finding.ts";
import { nameOf } from "../names.ts";
import { type Place, find } from "../span.ts";
import { plainRefusal } from "./plain.ts";

/** The innermost function in Postgres's CONTEXT. A DO block is `inline_code_block`. */
const FRAME = /^(?:PL\/pgSQL|SQL) function "?([^\s("]+)"?(?:\(.*?\))?(?: line (\d+))?/m;
const RAISED = / at RAISE$/;

/** An error in a function is not about the statement that called it, so that is not blamed. */
export const insideFunction: Diagnosis = (situation) => {
  const { failure, script, statement } = situation;
  const [, written, line] = FRAME.exec(failure.context ?? "") ?? [];
  if (written === undefined || failure.position !== undefined) return undefined;
  const name = nameOf(written);
  const isBlock = name === "inline_code_block";
  const subject = isBlock ? "the `do` block" : `the function ${code(name)}`;
  const place = line ? lineOf(situation, isBlock ? undefined : name, Number(line)) : undefined;
  const caller = `the statement on line ${lineAndColumn(script.text, statement.start).line}`;
  const where = `${subject}${line && !place ? `, at line ${line} of its body` : ""}`;
  const when = isBlock ? "" : ` It was called while ${caller} ran.`;

  if (RAISED.test(failure.context?.split("\n")[0] ?? "") && !failure.code.startsWith("42")) {
    return {
      cause: `This error was raised on purpose, by a \`raise\` in ${where}.${when}`,
      fix: "If the statement should be refused, the function works, so change or remove the statement. If not, check the condition that leads to the `raise`.",
      ...place,
    };
  }
  const plain = plainRefusal(situation);
  return {
    cause: `${plain ? `${plain.cause} ` : ""}The error is inside ${where}.${when}`,
    fix:
      plain?.fix ??
      "Fix that part of the body. To see a value there, add a line such as `raise notice 'value: %', x;` before it.",
    ...place,
  };
};

/** A line of the body of a function that the script creates, or of the block that failed. */
function lineOf(
  { scope, statement }: Situation,
  name: string | undefined,
  line: number,
): Place | undefined {
  const creates = /^create (?:or replace )?(?:function|procedure) (TABLE)/;
  const source =
    name === undefined
      ? statement
      : scope.statements.findLast(
          (it) =>
            it.start <= statement.start && nameOf(find(it, creates)?.group(1).text ?? "") === name,
        );
  const body = source && find(source, /\b(?:as|do(?: language \w+)?) ?('_*')/)?.group(1);
  const lines = body?.text.split("\n") ?? [];
  const text = lines[line - 1];
  if (!body || text === undefined) return undefined;
  const start = lines.slice(0, line - 1).reduce((at, { length }) => at + length + 1, body.start);
  return {
    start: start + text.length - text.trimStart().length,
    end: start + text.trimEnd().length,
  };
}
