import { AnalysisError } from "../limits.ts";
import { quoted } from "../table.ts";
import { ANY_ARROW, ARROW, BOTH, type Line, MANY } from "./lines.ts";

/** A relation as it was written: R(A, B). */
export interface WrittenRelation {
  line: number;
  name: string;
  list: string;
}

export interface WrittenRule {
  line: number;
  from: string;
  to: string;
  multivalued: boolean;
}

/** A list in brackets, whose names may have brackets of their own: R(id, mass (g)). */
const RELATION =
  /(?<![\p{L}\p{N}_])([\p{L}\p{N}_']+) *[=:]? *[({[<]((?:[^(){}[\]<>→↠↔]|\([^()→↠↔]*\))*)[)}\]>](?! *[→↠↔])/gu;
const BARE_RELATION =
  /^(?:let +)?(r\d*|u|relation(?: r)?|schema|attributes|columns) *[=:] *([^→↠↔(){};=:]+?)(?:;|$|,? +(?=(?:and |let )?\w+ *[=:]|with |where ))/i;
const ANSWER = /^(the )?((candidate|primary|super) ?)?(keys?|pk|ck)\b *(is|are|[=:({])/i;
const LEAD_IN =
  /^.*(?:[=:]|(?:^|\s)(?:let|with|where|given that|fds|dependenc(?:y|ies))(?: +(?:are|is))?(?= +[^ ,→↠↔]| *[{(]))/i;
const REMARK =
  /(?<=[^\s,→↠↔]) *[([](?:[^()[\]→↠↔]*\b(?:[1-5]NF|BCNF|PK|key|partial|transitive|full|given|trivial|is|fd ?\d*)\b[^()[\]→↠↔]*|\d+)[)\]](?! *[→↠↔])/gi;

/** Finds the relations and the rules on each line. Names are not yet interpreted. */
export function readStatements(
  lines: Line[],
  notes: string[],
): { relations: WrittenRelation[]; rules: WrittenRule[] } {
  const relations: WrittenRelation[] = [];
  const rules: WrittenRule[] = [];
  for (const { number: line, text } of lines) {
    const skip = (part: string): string => {
      notes.push(`Line ${line}: ${quoted(part.trim())} was taken as a remark, and left out.`);
      return "";
    };
    if (ANSWER.test(text) && !ANY_ARROW.test(text)) {
      skip(text);
      continue;
    }
    const before = relations.length;
    const declare = (name: string, list: string): string => {
      if (list.trim()) relations.push({ line, name, list });
      return ";";
    };
    const rest = text
      .replace(BARE_RELATION, (_, name: string, list: string) => declare(name, list))
      .replace(RELATION, (whole, name: string, list: string, at: number, all: string) => {
        const isOnRight = /[→↠↔][^;}]*$/.test(all.slice(0, at));
        const isOnLeft =
          !/,|^[A-Z ]+$/.test(list) && /^ *,[^;:={]*[→↠↔]/.test(all.slice(at + whole.length));
        return isOnRight || isOnLeft ? whole : declare(name, list);
      });
    for (const part of rest.split(/;|(?<=[^\s.])\.(?: +|$)/)) {
      if (ANY_ARROW.test(part)) {
        const plain = part.replace(REMARK, skip).replace(/(?<=\})  ?\p{L}[^{}→↠↔]*$/u, skip);
        rules.push(...readRules(plain, line, notes));
      } else if (relations.length > before || !/[\p{L}\p{N}]/u.test(part)) continue;
      else if (/[:={] *$|^(f|fds?|(functional )?dependencies)\b[ :=]*(none|\{\})?$/i.test(part))
        continue;
      else if (relations.length + rules.length === 0 && isList(part)) declare("R", part);
      else if (isProse(part)) skip(part);
      else {
        throw new AnalysisError(
          `${quoted(part.trim())} has no arrow. Write a rule as A, B -> C, or the relation as R(A, B, C).`,
          line,
        );
      }
    }
  }
  return { relations, rules };
}

function isList(text: string): boolean {
  return /,|^[A-Z ]{3,}$/.test(text) && !isProse(text);
}

function isProse(text: string): boolean {
  return (
    /\b(the|is|are|what|which|find|following|this|all)\b/i.test(text) && /\S+ \S+ \S/.test(text)
  );
}

/** Cuts "A -> B, B -> C" at each arrow, and then between one rule and the next. */
function readRules(text: string, line: number, notes: string[]): WrittenRule[] {
  const arrows = text.match(/[→↠↔]/g) ?? [];
  const [head = "", ...parts] = text.split(ANY_ARROW);
  const first = head.replace(LEAD_IN, "");
  const last = parts.at(-1) ?? "";
  let from = first;
  return arrows.flatMap((arrow, at) => {
    const part = parts[at] ?? "";
    const [to, next] = at + 1 < parts.length ? divide(part, first, last, line, notes) : [part, ""];
    if (!/[^\s,(){}[\]]/.test(to)) {
      throw new AnalysisError("An arrow has nothing on its right. Write A -> B.", line);
    }
    if (!/[^\s,{(]/.test(from)) {
      notes.push(
        `Line ${line}: with nothing on its left, the arrow says that its right is constant.`,
      );
    }
    const rule = { line, from, to, multivalued: arrow === MANY };
    from = next;
    return arrow === BOTH ? [rule, { ...rule, from: to, to: rule.from }] : [rule];
  });
}

/** The right side of one rule, and the left side of the next. */
function divide(
  between: string,
  first: string,
  last: string,
  line: number,
  notes: string[],
): [string, string] {
  const text = between.trim();
  const cut = (mark: RegExpExecArray | undefined): [string, string] => [
    text.slice(0, mark?.index),
    text.slice((mark?.index ?? 0) + (mark?.[0].length ?? 0)),
  ];
  // From the surest sign of a boundary to the least.
  for (const boundary of [
    /,? +\w+ *[:=] */g,
    /(?<=^[{([][^{}()[\]]*[})\]]) *,? *(?:and )?(?=\S)/g,
    /,? *(?:and )?(?<=[ ,])(?=[{([][^{}()[\]]*[})\]]$)/g,
    /, *and /g,
    /(?<=[^,]) {2}(?=[^,])/g,
    /(?<=^[^,]+),(?=[^,]+$)/g,
    /, /g,
    /(?<=^[^ ,]+(?:, ?[^ ,]+)*) (?!and )(?=[^ ,]+(?:(?:, ?| and )[^ ,]+)*$)/g,
    / and /g,
  ]) {
    const marks = [...text.matchAll(boundary)];
    if (marks.length === 1) return cut(marks[0]);
  }
  const commas = [...text.matchAll(/,/g)];
  if (commas.length === 0 && !text.includes(" ") && text) {
    notes.push(
      `Line ${line}: the chain through ${quoted(text)} was read as one rule for each arrow.`,
    );
    return [text, text];
  }
  const [singleLeft, singleRight] = [first, last].map((side) => !/,\s*\S/.test(side));
  if (commas.length > 0 && singleLeft !== singleRight) {
    const sides = cut(singleRight ? commas[0] : commas.at(-1));
    notes.push(
      `Line ${line}: a new rule was taken to start at ${quoted(sides[1].trim())}. If not, put each rule on its own line.`,
    );
    return sides;
  }
  throw new AnalysisError(
    `It is not clear where one rule ends and the next starts in ${quoted(`${ARROW} ${text} ${ARROW}`)}. Put each rule on its own line, or a semicolon between them.`,
    line,
  );
}
