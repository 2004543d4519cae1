import { pick } from "./state.ts";
import type { Write } from "./writes.ts";

/** A series that fails at its last write, less some of its writes, or part of one. */
export function smallerWalks(writes: Write[]): Write[][] {
  const [earlier, last] = [writes.slice(0, -1), writes.slice(-1)];
  // Most faults show in one write, or in one more that prepares for it.
  const shortest =
    earlier.length > 1 ? [last, ...earlier.map((it) => [it, ...last]).reverse()] : [];
  const halves = earlier.length > 3 ? [writes.slice(earlier.length / 2)] : [];
  const shorter = earlier.map((_, at) => writes.toSpliced(at, 1));
  const plainer = writes.flatMap((write, at) => partsOf(write).map((it) => writes.with(at, it)));
  return [...shortest, ...halves, ...shorter, ...plainer];
}

/** The write with one row fewer, or setting only one of its columns. */
function partsOf(write: Write): Write[] {
  const { rows, set = {} } = write;
  const names = Object.keys(set);
  return [
    ...(rows.length > 1 ? rows.map((_, at) => ({ ...write, rows: rows.toSpliced(at, 1) })) : []),
    ...(names.length > 1 ? names.map((name) => ({ ...write, set: pick(set, [name]) })) : []),
  ];
}
