// Pieces of sentences, for findings, widgets and the terminal. `Backticks` mark code.

/** On one line, and with no backtick that would end it early. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "").replace(/\s+/g, " ")}\``;
}

/** "a", "a and b", "a, b and c". */
export function list(items: readonly string[], conjunction = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function names(items: readonly string[]): string {
  return list(items.map(code));
}

const MOST_NAMES = 12;

/** The first few names, of what may be a whole catalog. */
export function someNames(items: readonly string[], conjunction = "and"): string {
  const shown = items.slice(0, MOST_NAMES).map(code);
  return list(items.length > shown.length ? [...shown, "others"] : shown, conjunction);
}

/** One column, or several that act as one: `a`, or `(a, b)`. */
export function together(items: readonly string[]): string {
  return code(items.length === 1 ? items.join("") : `(${items.join(", ")})`);
}

/** "2,000". It is for amounts: the number of a line or a row has no comma. */
export function numeral(number: number): string {
  return number.toLocaleString("en");
}

/** "1 row", "2,000 rows". A noun that does not just add an s needs its `many`: "index", "indexes". */
export function plural(number: number, one: string, many = `${one}s`): string {
  return `${numeral(number)} ${number === 1 ? one : many}`;
}

/** The word for one item, or for several. */
export function agree(items: readonly unknown[], one: string, many: string): string {
  return items.length === 1 ? one : many;
}

export function values(cells: readonly (string | null)[]): string {
  return cells.map((cell) => (cell === null ? "NULL" : `“${cell}”`)).join(", ");
}
