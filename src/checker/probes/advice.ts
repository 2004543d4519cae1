import { tokenize } from "../../core/database/lexer.ts";
import type { Advice } from "../../core/exercises/advice.ts";
import type { Shortfall } from "./compare.ts";

/** What holds in any exercise. It is tried after the exercise's own. */
const GENERAL: Advice[] = [
  {
    when: ["ignored"],
    has: ["trigger ... before ... row"],
    say: "A `before` row trigger decides what is written. It must return `new`, or `old` in a delete. Returning NULL cancels the write.",
  },
];

/** After these, the probe never got to what its advice is about. */
const BESIDE_THE_POINT = ["broken", "columns", "ignored"];

/** The first advice that is true of this answer and this failure. */
export function adviceFor(own: Advice[], shortfall: Shortfall, answer: string): string {
  const { sign = "different", error, statement = "" } = shortfall;
  const [written, run] = [spaced(answer), spaced(statement)];
  const isSo = (it: string): boolean => it === sign || !!error?.fields.code.startsWith(it);
  const fits = ({ when, tried = [], has = [], lacks = [] }: Advice): boolean =>
    (when ? when.some(isSo) : !BESIDE_THE_POINT.includes(sign)) &&
    tried.every((phrase) => holds(run, phrase)) &&
    has.every((phrase) => holds(written, phrase)) &&
    !lacks.some((phrase) => holds(written, phrase));
  return [...own, ...GENERAL].find(fits)?.say ?? "";
}

/** SQL with no comments, capitals or quoted names, and a space on each side of every token. */
function spaced(sql: string): string {
  const words = (text: string): string[] =>
    tokenize(text).flatMap(({ kind, text: token }) => {
      if (kind === "comment") return [];
      const body = kind === "string" && /^(\$\w*\$)(.*)\1$/s.exec(token)?.[2];
      if (body) return words(body);
      return (kind === "quoted-name" ? token.slice(1, -1) : token).toLowerCase();
    });
  return ` ${words(sql).join(" ")} `;
}

/** In a phrase, ` | ` separates alternatives, and `...` stands for anything within one statement. */
function holds(sql: string, phrase: string): boolean {
  return phrase.split(" | ").some((option) => {
    const parts = option.split("...").map(spaced);
    return sql.split(";").some((statement) => {
      let from = 0;
      return parts.every((part) => {
        const at = statement.indexOf(part, from);
        from = at + part.length - 1;
        return at >= 0;
      });
    });
  });
}
