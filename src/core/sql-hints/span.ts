import { tokenize } from "../database/lexer.ts";

export interface Place {
  start: number;
  end: number;
}

/** A stretch of a script. */
export interface Span extends Place {
  text: string;
  /**
   * The text as patterns see it, of the same length: in lower case, with comments blanked and
   * with `_` for whatever is between quotes. So no pattern can match in a string or a comment.
   */
  code: string;
}

export interface Match extends Span {
  /** A group that took no part in the match is empty. */
  group(index: number): Span;
}

export function spanOf(script: string): Span {
  let code = "";
  for (const { kind, text, start } of tokenize(script)) {
    code += script.slice(code.length, start);
    if (kind === "comment") code += text.replace(/[^\n]/g, " ");
    else if (kind === "string") code += filled("'", text.length);
    else if (kind === "quoted-name") code += filled('"', text.length);
    else if (kind === "word") code += text.replace(/\W/g, "_").toLowerCase();
    else code += text;
  }
  return { start: 0, end: script.length, text: script, code: code.padEnd(script.length) };
}

function filled(quote: string, length: number): string {
  return length < 2 ? quote : quote + "_".repeat(length - 2) + quote;
}

/** The part of a span between two offsets of the script. */
export function part(span: Span, start: number, end = span.end): Span {
  const [from, to] = [start - span.start, end - span.start];
  return { start, end, text: span.text.slice(from, to), code: span.code.slice(from, to) };
}

export function trim(span: Span): Span {
  const start = span.end - span.code.trimStart().length;
  return part(span, start, start + span.code.trim().length);
}

const NAME = String.raw`(?:\b\w+\b|"_*")`;
const compiled = new Map<string, RegExp>();

/**
 * In a pattern, a space stands for any white space and ` ?` for optional white space. `NAME` is a
 * name, quoted or not, and `TABLE` a name that may have a schema.
 */
function compile({ source, flags }: RegExp): RegExp {
  const key = `${source}/${flags}`;
  let pattern = compiled.get(key);
  if (!pattern) {
    const expanded = source
      .replaceAll(" ?", "\\s*")
      .replaceAll(" ", "\\s+")
      .replaceAll("TABLE", "(?:NAME\\.)?NAME")
      .replaceAll("NAME", NAME);
    compiled.set(key, (pattern = new RegExp(expanded, `${flags}dg`)));
  }
  pattern.lastIndex = 0;
  return pattern;
}

function toMatch(span: Span, found: RegExpExecArray): Match {
  const group = (index: number): Span => {
    const [from, to] = found.indices?.[index] ?? [found.index, found.index];
    return part(span, span.start + from, span.start + to);
  };
  return { ...group(0), group };
}

export function find(span: Span, pattern: RegExp): Match | undefined {
  const found = compile(pattern).exec(span.code);
  return found ? toMatch(span, found) : undefined;
}

export function findAll(span: Span, pattern: RegExp): Match[] {
  if (!has(span, pattern)) return [];
  return [...span.code.matchAll(compile(pattern))].map((found) => toMatch(span, found));
}

export function has(span: Span, pattern: RegExp): boolean {
  return compile(pattern).test(span.code);
}

/** The span with whatever is inside parentheses or brackets hidden from patterns. */
export function outermost(span: Span): Span {
  let depth = 0;
  const code = span.code.replace(/[()[\]]|[^()[\]]+/g, (piece) => {
    if (piece === "(" || piece === "[") return depth++ === 0 ? piece : "_";
    if (depth > 0 && (piece === ")" || piece === "]")) return --depth === 0 ? piece : "_";
    return depth === 0 ? piece : "_".repeat(piece.length);
  });
  return { ...span, code };
}

/** What lies between the parenthesis that ends at `start` and its partner, if it has one. */
export function enclosed(span: Span, start: number): Span | undefined {
  let depth = 1;
  for (let at = start; at < span.end; at += 1) {
    const character = span.code[at - span.start];
    if (character === "(") depth += 1;
    else if (character === ")" && --depth === 0) return part(span, start, at);
  }
  return undefined;
}

/** The items of a list with commas. */
export function items(list: Span): Span[] {
  return findAll(outermost(list), /[^,]+/)
    .map(({ start, end }) => trim(part(list, start, end)))
    .filter(({ code }) => code !== "");
}

/** Words, quoted things and single symbols. */
export function piecesOf(span: Span): Span[] {
  return findAll(span, /\w+|'_*'|"_*"|\S/);
}
