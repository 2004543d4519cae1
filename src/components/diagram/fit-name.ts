import { ADVANCE, FONT_SIZE, type Size, lettersIn } from "./layout/box.ts";

/** The share of a box that a name may fill. */
const FILL = 0.92;
/** After an underscore, a dot or a space, and before the capital in `orderLine`. */
const BETWEEN_WORDS = /(?<=[_. ])|(?<=\p{Ll})(?=\p{Lu})/u;

/** A name broken between its words, at the largest size up to `fontSize` that fits a box. */
export function fitName(
  name: string,
  box: Size,
  fontSize: number,
): { lines: string[]; fontSize: number } {
  const room = (box.width * FILL) / (fontSize * ADVANCE);
  const lines: string[] = [];
  for (const word of name.split(BETWEEN_WORDS)) {
    const last = lines.at(-1);
    if (last && lettersIn(last + word) <= room) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  const fits =
    lines.every((line) => lettersIn(line) <= room) && lines.length * fontSize <= box.height * FILL;
  return fits || fontSize <= FONT_SIZE.name
    ? { lines, fontSize }
    : fitName(name, box, fontSize * 0.9);
}
