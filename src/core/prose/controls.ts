/** Characters that a terminal obeys, or that reorder or break the text around them. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function spell(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A name or a value, on one line, with its control characters spelt out. */
export function inline(text: string): string {
  return text.replace(CONTROLS, spell);
}

/** Like `inline`, but keeps lines and tabs. Valid JSON stays valid, with the same values. */
export function withoutControls(text: string): string {
  return text.replace(CONTROLS, (it) => (it === "\n" || it === "\t" ? it : spell(it)));
}
