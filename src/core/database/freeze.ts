import { MemoryFS, PGlite } from "@electric-sql/pglite";
import { type Runtime, allNodes, runtimeOf } from "./emscripten.ts";
import { LIMITED_HEAP } from "./memory.ts";
import { START_PARAMETERS } from "./settings.ts";
import { type Contents, LENGTH_BYTES, loadLibrary } from "./thaw.ts";

const SLIMMING = [
  "update pg_database set datistemplate = false",
  "drop database template0",
  "drop database template1",
  "checkpoint",
];

/** Fills the catalog caches, so that every start and reset has them. */
const WARM_UP = `begin;
  create table warm (id serial primary key, name text unique, parent int references warm);
  insert into warm (name) select distinct 'warm';
  rollback`;

const INITDB_PARAMETERS = ["--wal-segsize=1"];

const PAGE_BYTES = 4096;
const WORD_BYTES = 4;
const STANDARD_STREAMS = 3;

/** A PGlite as it is once loaded, before Postgres starts in it. */
interface Unstarted {
  heap: Buffer;
  paths: Set<string>;
  library: number;
}

/** Starts an empty Postgres, and returns it as a snapshot for `thaw`. */
export async function freeze(): Promise<Uint8Array<ArrayBuffer>> {
  let unstarted: Unstarted | undefined;
  // PGlite makes this call between loading and starting.
  class Watching extends MemoryFS {
    override async initialSyncFs(): Promise<void> {
      if (!this.pg) return;
      const runtime = runtimeOf(this.pg);
      const paths = new Set(allNodes(runtime.FS).map((node) => runtime.FS.getPath(node)));
      const library = loadLibrary(runtime);
      unstarted = { heap: Buffer.from(runtime.HEAPU8), paths, library };
    }
  }
  const pglite = await PGlite.create({
    fs: new Watching(),
    loadDataDir: await dataDirectory(),
    startParams: START_PARAMETERS,
    extensions: { LIMITED_HEAP },
  });
  if (!unstarted?.library) throw new Error("PGlite started before PL/pgSQL could be loaded.");
  await dropSpareWal(pglite);
  await pglite.exec(WARM_UP);
  const snapshot = pack(runtimeOf(pglite), unstarted);
  await pglite.close();
  return snapshot;
}

async function dataDirectory(): Promise<Blob> {
  const pglite = await PGlite.create({
    initDbStartParams: INITDB_PARAMETERS,
    startParams: START_PARAMETERS,
  });
  for (const statement of SLIMMING) await pglite.exec(statement);
  const tar = await pglite.dumpDataDir("none", false);
  await pglite.close();
  return tar;
}

/** Segments after the current one are old ones, renamed for reuse and full of dead records. */
async function dropSpareWal(pglite: PGlite): Promise<void> {
  const { rows } = await pglite.query<{ name: string }>(
    "select name from pg_ls_waldir() where name > pg_walfile_name(pg_current_wal_insert_lsn())",
  );
  for (const { name } of rows) runtimeOf(pglite).FS.unlink(`pg_wal/${name}`);
}

function pack(runtime: Runtime, unstarted: Unstarted): Uint8Array<ArrayBuffer> {
  const { FS, HEAPU8 } = runtime;
  const files = allNodes(FS)
    .filter(({ mode }) => !FS.isFIFO(mode))
    .map((node) => ({ path: FS.getPath(node), mode: node.mode }))
    .filter(({ path }) => !unstarted.paths.has(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((file) => ({ ...file, bytes: FS.isDir(file.mode) ? undefined : FS.readFile(file.path) }));
  const contents: Contents = {
    library: unstarted.library,
    stackPointer: runtime.stackSave(),
    folder: FS.cwd(),
    files: files.map(({ bytes, ...file }) => ({ ...file, length: bytes?.length })),
    streams: FS.streams.slice(STANDARD_STREAMS).flatMap((stream) => {
      if (!stream) return [];
      const { fd, path, flags, position, seekable } = stream;
      return { fd, flags, position, path: seekable ? path : undefined };
    }),
    heap: changedSpans(unstarted.heap, HEAPU8),
  };
  const json = Buffer.from(JSON.stringify(contents));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(json.length);
  return Buffer.concat([
    length,
    json,
    ...files.flatMap(({ bytes }) => (bytes ? [bytes] : [])),
    ...contents.heap.map(({ start, length }) => HEAPU8.subarray(start, start + length)),
  ]);
}

/**
 * Only what Postgres changed. The loader's own words must be left alone: they hold the numbers of
 * functions, which WebKit gives out differently.
 */
function changedSpans(before: Buffer, after: Uint8Array): Contents["heap"] {
  const spans: Contents["heap"] = [];
  function keepIfChanged(start: number, length: number): void {
    const end = start + length;
    if (before.compare(after, start, end, start, end) === 0) return;
    const last = spans.at(-1);
    if (last && last.start + last.length === start) last.length += length;
    else spans.push({ start, length });
  }

  const blank = Buffer.alloc(PAGE_BYTES);
  for (let page = 0; page < after.length; page += PAGE_BYTES) {
    const step = blank.equals(before.subarray(page, page + PAGE_BYTES)) ? PAGE_BYTES : WORD_BYTES;
    for (let start = page; start < page + PAGE_BYTES; start += step) keepIfChanged(start, step);
  }
  return spans;
}
