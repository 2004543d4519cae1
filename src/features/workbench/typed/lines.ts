import { AnalysisError } from "../limits.ts";

export const ARROW = "→";
export const MANY = "↠";
export const BOTH = "↔";
export const ANY_ARROW = /[→↠↔]/;

export interface Line {
  number: number;
  text: string;
}

/** Each way of writing something, and the one way that the parser knows. */
const SPELLINGS: [RegExp, string][] = [
  [/[\u200b\uFEFF`]|\*\*|<\/?(sub|b|i|u)>/g, ""],
  [/&gt;/g, ">"],
  [/\\(?:text|mathrm|mathit|textit|underline)\{([^{}]*)\}/g, "$1"],
  [/\\twoheadrightarrow|\b(multi-?determines)\b/gi, MANY],
  [/\\(long)?leftrightarrow|<[-=]{1,3}>|[⟷⇔]/gi, BOTH],
  [/\\(long)?rightarrow|\\(to|implies|mapsto)(?![a-z])|&rarr;/gi, ARROW],
  [/\b(functionally )?(determines?|implies)\b/gi, ARROW],
  [/[-–—−‐=]{1,5} ?>|[⟶⇒⟹➔➜➝➞➡⇾⭢↦⇨🡒🡪\uf0e0\uf0ae\uf0e8]\uFE0F?/gu, ARROW],
  [/→>|→ ?→/g, MANY],
  [/\\(emptyset|varnothing)|∅/g, "{}"],
  [/\\\\|\\q?quad/g, ";"],
  [/\\[,; ()[\]]|\$/g, " "],
  [/\\([{}_])/g, "$1"],
  [/、/g, ","],
  [/[“”]/g, '"'],
  [/(^|\s)(#\s|--\s|\/\/).*/, ""],
  [/^\s*([•◦▪●·‣*+>–—-]\s|[•◦▪●·‣]|\(?\d{1,3}[.):]|\(?([a-z]|[ivx]{1,4})[.)]\s(?!\s*[→↠↔,]))/, ""],
  [/(^|[\s,;])\(?fd ?\d{1,3}([.):]| (?=[\p{L}{(]))/giu, "$1;"],
  [/ \| /g, ";"],
  [/ [-–—] (?=partial|transitive|full|[1-5]NF|BCNF).*/i, ""],
];

/** What an arrow becomes in the wrong font or code page. */
const LOST_ARROW = /(?<=[\p{L}\p{N})}] ?)(\?{1,3}|\uFFFD+|â†’|®|>|(?<= )à(?= ))(?= ?[\p{L}({])/gu;

/** The lines that say something, with one kind of arrow and no bullets or comments. */
export function plainLines(source: string, notes: string[]): Line[] {
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/).map((written, at) => ({
    number: at + 1,
    text: SPELLINGS.reduce(
      (text, [form, plain]) => text.replace(form, plain),
      written.normalize("NFKC").replace(/\s{2,}|\t/g, "  "),
    ).trim(),
  }));
  const hasArrows = lines.some(({ text }) => ANY_ARROW.test(text));
  const joined: Line[] = [];
  for (const line of lines) {
    if (/←|<-/.test(line.text)) {
      throw new AnalysisError(
        "An arrow points left. Write the determinant first: A -> B.",
        line.number,
      );
    }
    const lost = hasArrows ? undefined : line.text.match(LOST_ARROW)?.[0];
    if (lost) {
      line.text = line.text.replace(LOST_ARROW, ARROW);
      notes.push(`Line ${line.number}: “${lost}” was read as an arrow.`);
    }
    const last = joined.at(-1);
    if (last && runsOn(last.text, line.text)) last.text += ` ${line.text}`;
    else if (line.text) joined.push(line);
  }
  return joined;
}

/** Whether a rule or a list of attributes goes on from one line to the next. */
function runsOn(before: string, after: string): boolean {
  if (ANY_ARROW.test(before)) return /[,→↠]$/.test(before) && !ANY_ARROW.test(after);
  return !ANY_ARROW.test(after) && /,$|[({][^)}]*$/.test(before);
}
