import { tokenAt } from "../database/lexer.ts";
import { type Advice, type Finding, finding } from "./finding.ts";

/** Where in its statement a character stands. */
export interface Surroundings {
  /** The token before, in lower case; empty at the start of a statement. */
  previous: string;
  /** The statement's first token. */
  command: string;
  startsLine: boolean;
  inSubscript: boolean;
}

/** Something that changes how text is cut into tokens, and so must be found before all else. */
export interface Mark {
  /** Sticky. It takes in all that the mark quotes or comments out. */
  pattern: RegExp;
  applies?(around: Surroundings): boolean;
  explain(match: RegExpExecArray): Advice & { replacement?: string };
  /** It runs to the end of its line, and is no part of the statement. */
  aside?: boolean;
}

/** Within what Postgres takes for one word, the part that is really letters. */
const LETTERS = /(?:[\p{L}\p{M}\p{N}_$]|(?<=[^\0-\x7f])[\u200c\u200d](?=[^\0-\x7f]))+|[^]/uy;

/** Reads a script as its author meant it, so that a quote in a `#` comment opens no string. */
export function scan(script: string, marks: readonly Mark[]): Finding[] {
  const findings: Finding[] = [];
  const around: Surroundings = { previous: "", command: "", startsLine: true, inSubscript: false };
  let subscripts = 0;

  for (let start = 0, end: number; start < script.length; start = end) {
    if (/[ \t\n\r\f\v]/.test(script.charAt(start))) {
      around.startsLine ||= script[start] === "\n";
      end = start + 1;
      continue;
    }
    const [mark, match] = markAt(script, start, marks, around) ?? [];
    if (mark && match) {
      end = start + match[0].length;
      const { replacement, ...advice } = mark.explain(match);
      findings.push(finding({ start, end }, advice, replacement));
      if (mark.aside || replacement?.trim() === "") continue;
    } else {
      const [kind, tokenEnd] = tokenAt(script, start);
      LETTERS.lastIndex = start;
      end = kind === "word" && LETTERS.test(script) ? LETTERS.lastIndex : tokenEnd;
      if (kind === "comment") continue;
    }
    const text = script.slice(start, end).toLowerCase();
    if (text === "[") subscripts += 1;
    else if (text === "]" && subscripts > 0) subscripts -= 1;
    around.previous = text === ";" ? "" : text;
    around.command = text === ";" ? "" : around.command || text;
    around.startsLine = false;
    around.inSubscript = subscripts > 0;
  }
  return findings;
}

function markAt(
  script: string,
  start: number,
  marks: readonly Mark[],
  around: Surroundings,
): [Mark, RegExpExecArray] | undefined {
  for (const mark of marks) {
    mark.pattern.lastIndex = start;
    const match = mark.pattern.exec(script);
    if (match && (mark.applies?.(around) ?? true)) return [mark, match];
  }
  return undefined;
}
