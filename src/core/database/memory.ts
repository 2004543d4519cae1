import type { Extension } from "@electric-sql/pglite";
import type { ErrorFields } from "./connection.ts";
import { type FileNode, type Runtime, allNodes } from "./emscripten.ts";
import { LIMITS } from "./limits.ts";

const MIB = 2 ** 20;
const PAGES_PER_MIB = 16;
const ENOSPC = 51;

/** The smallest memory that PGlite's WebAssembly module accepts. */
const INITIAL_MIB = 128;

/** PGlite would let its heap grow to 2 GiB, which a small laptop does not survive. */
export const LIMITED_HEAP: Extension = {
  name: "limited heap",
  async setup(_, options: object) {
    const wasmMemory = new WebAssembly.Memory({
      initial: INITIAL_MIB * PAGES_PER_MIB,
      maximum: LIMITS.heapMiB * PAGES_PER_MIB,
    });
    return { emscriptenOpts: { ...options, wasmMemory } };
  },
};

/** Files are in memory too. Past their limit the disk is full, which Postgres takes in its stride. */
export function limitFiles({ FS, MEMFS }: Runtime): void {
  const room = ({ contents }: FileNode): number =>
    ArrayBuffer.isView(contents) ? contents.length : 0;
  let used = 0;

  for (const name of ["expandFileStorage", "resizeFileStorage"] as const) {
    const grow = MEMFS[name];
    MEMFS[name] = (node, bytes) => {
      const before = room(node);
      // The tally only rises, so the files are counted afresh before any is refused.
      if (bytes > before && used > LIMITS.filesMiB * MIB) {
        used = allNodes(FS).reduce((sum, file) => sum + room(file), 0);
        // Postgres panics when it cannot write its log.
        const isLog = FS.getPath(node).includes("/pg_wal/");
        if (used > LIMITS.filesMiB * MIB && !isLog) throw new FS.ErrnoError(ENOSPC);
      }
      grow(node, bytes);
      used += Math.max(0, room(node) - before);
    };
  }
}

/** Postgres's own words blame the machine, and do not say what the limit is. */
export function withLimitNamed(error: ErrorFields): ErrorFields {
  const advice = "Try fewer rows or shorter values, and look for a join with no condition.";
  if (error.code === "53200" && error.message === "out of memory") {
    return { ...error, hint: `Postgres has ${LIMITS.heapMiB} MiB to work in here. ${advice}` };
  }
  if (error.code !== "53100") return error;
  return { ...error, hint: `The database may take ${LIMITS.filesMiB} MiB here. ${advice}` };
}
