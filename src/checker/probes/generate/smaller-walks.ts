import { pick } from "./state.ts";
import type { Write } from "./writes.ts";

/** A series that fails at its last write, less some of its writes, or part of one. */
export function smallerWalks(writes: Write[]): Write[][] {
  const earlier = writes.length - 1;
  const shorter: Write[][] = [];
  for (let size = earlier; size > 0; size = Math.floor(size / 2)) {
    for (let at = 0; at + size <= earlier; at += size) shorter.push(writes.toSpliced(at, size));
  }
  const plainer = writes.flatMap((write, at) => partsOf(write).map((it) => writes.with(at, it)));
  return [...shorter, ...plainer];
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
