import { numeral } from "../../core/prose/words.ts";

/** A smaller batch is over before progress could help. */
const LARGE_BATCH = 20;

/** How many lines of progress a log gets for a whole batch. */
const LOG_LINES = 10;

export interface ProgressLine {
  show(done: number): void;
  /** Makes way for other output. */
  clear(): void;
}

/** Progress on standard error: one line that is rewritten on a terminal, and a few in a log. */
export function progressLine(total: number): ProgressLine {
  const { stderr } = process;
  const step = Math.ceil(total / LOG_LINES);
  const isLarge = total >= LARGE_BATCH;
  return {
    show(done) {
      if (!isLarge) return;
      const line = `Graded ${numeral(done)} of ${numeral(total)}`;
      if (stderr.isTTY) stderr.write(line);
      else if (done % step === 0 || done === total) stderr.write(`${line}\n`);
    },
    clear() {
      if (isLarge && stderr.isTTY) stderr.write("\r\x1b[K");
    },
  };
}
