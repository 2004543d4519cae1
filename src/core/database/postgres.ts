import { PGlite } from "@electric-sql/pglite";
import {
  type Caps,
  type Connection,
  DatabaseCrash,
  type Result,
  SqlError,
  type TransactionState,
} from "./connection.ts";
import { type Runtime, runtimeOf } from "./emscripten.ts";
import { withExtensionNamed } from "./extension-names.ts";
import { type ReadArchive, installExtensions } from "./extensions.ts";
import { type Image, captureImage } from "./image.ts";
import { LIMITED_HEAP, limitFiles, withLimitNamed } from "./memory.ts";
import { thaw } from "./thaw.ts";
import { exchange } from "./wire.ts";

/** What Postgres starts from. In Node, PGlite finds its own code, so the snapshot is enough. */
export interface PostgresFiles {
  snapshot: Uint8Array;
  /** pglite.wasm, compiled. */
  module?: WebAssembly.Module;
  /** pglite.data. */
  bundle?: Uint8Array<ArrayBuffer>;
}

/** PGlite loads initdb unless it is given one, though the snapshot makes it needless. */
const EMPTY_MODULE = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));

export interface Instance {
  pglite: PGlite;
  image: Image;
}

export async function boot({ snapshot, module, bundle }: PostgresFiles): Promise<Instance> {
  const pglite = await PGlite.create({
    noInitDb: true,
    extensions: { LIMITED_HEAP },
    initdbWasmModule: EMPTY_MODULE,
    pgliteWasmModule: module,
    // PGlite asks nothing else of it, and a real Blob's bytes would go through another process.
    fsBundle: bundle && ({ arrayBuffer: async () => bundle.slice().buffer } as Blob),
  });
  const runtime = runtimeOf(pglite);
  const heapEnd = thaw(runtime, snapshot);
  limitFiles(runtime);
  return { pglite, image: captureImage(runtime, heapEnd) };
}

/** Postgres's timer would keep a discarded instance in memory, and then fire into a broken one. */
function stopTimer(runtime: Runtime): void {
  try {
    runtime._clear_setitimer();
  } catch (error) {
    // An instance that trapped may trap again, and is about to be replaced.
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
  }
}

/** Without `readArchive` there are no extensions. */
export async function startPostgres(
  files: PostgresFiles,
  readArchive?: ReadArchive,
): Promise<Connection> {
  let instance = await boot(files);
  let transaction: TransactionState = "idle";
  let crash: DatabaseCrash | undefined;
  const installed = new Set<string>();

  function query(sql: string, caps?: Caps, input?: string): Result {
    if (crash) throw crash;
    if (readArchive) installExtensions(runtimeOf(instance.pglite).FS, sql, readArchive, installed);
    const reply = exchange(instance.pglite, sql, caps, input);
    transaction = reply.transaction;
    if (reply.error && !reply.fatal)
      throw new SqlError(withExtensionNamed(withLimitNamed(reply.error)));
    if (reply.result && !reply.error) return reply.result;
    // Firefox's own stack is too small for Postgres to notice a runaway recursion first.
    const silence = "it gave no answer, as when a function or a trigger calls itself without end";
    crash = new DatabaseCrash(reply.error?.message ?? silence);
    throw crash;
  }

  /** The snapshot and the image hold the state of random() too. */
  const seed = (): Result => query(`select setseed(${Math.random()})`);

  seed();
  return {
    query,
    get transaction() {
      return transaction;
    },
    async reset() {
      stopTimer(runtimeOf(instance.pglite));
      if (crash || installed.size > 0 || !instance.image.restore()) instance = await boot(files);
      installed.clear();
      crash = undefined;
      seed();
    },
  };
}
