import type { FileSystem, Runtime } from "./emscripten.ts";

/**
 * What a running Postgres has that a newly loaded one lacks. A snapshot is the length of this as
 * JSON, the JSON, and then the bytes of each file and of each span of the heap, in that order.
 */
export interface Contents {
  /** Where the loader put PL/pgSQL, which the heap points into. */
  library: number;
  stackPointer: number;
  folder: string;
  /** Parents come first. A folder has no length. */
  files: { path: string; mode: number; length?: number }[];
  /** A pipe has no path. */
  streams: { fd: number; path?: string; flags: number; position: number }[];
  heap: { start: number; length: number }[];
}

export const LENGTH_BYTES = 4;

const LIBRARY = "/pglite/lib/postgresql/plpgsql.so";
const RTLD_NOW_GLOBAL = 0x102;
const EAGAIN = 6;

/**
 * The loader's state is in JavaScript, so no snapshot holds it. Done before anything else, loading
 * always gives the same addresses. Postgres then finds the library there when it needs it.
 */
export function loadLibrary(runtime: Runtime): number {
  return runtime._dlopen(runtime.stringToNewUTF8(LIBRARY), RTLD_NOW_GLOBAL);
}

/** Turns a PGlite that has not started into the snapshot's. Returns where its heap's use ends. */
export function thaw(runtime: Runtime, snapshot: Uint8Array): number {
  let place = 0;
  const take = (length: number): Uint8Array => snapshot.subarray(place, (place += length));
  const jsonBytes = new DataView(new Uint8Array(take(LENGTH_BYTES)).buffer).getUint32(0);
  const contents = JSON.parse(new TextDecoder().decode(take(jsonBytes))) as Contents;
  if (loadLibrary(runtime) !== contents.library) {
    throw new Error("The snapshot was made with another version of Postgres.");
  }

  const { FS } = runtime;
  for (const { path, mode, length } of contents.files) {
    if (length === undefined) FS.mkdir(path, mode);
    else {
      const file = FS.open(path, "w", mode);
      FS.write(file, new Uint8Array(take(length)), 0, length, 0, true);
      FS.close(file);
    }
  }
  FS.chdir(contents.folder);
  for (const stream of contents.streams) reopen(FS, stream);

  let end = 0;
  for (const { start, length } of contents.heap) {
    runtime.HEAPU8.set(take(length), start);
    end = start + length;
  }
  runtime.stackRestore(contents.stackPointer);
  return end;
}

function reopen(FS: FileSystem, { fd, path, flags, position }: Contents["streams"][0]): void {
  const stream = FS.open(path ?? "/dev/null", flags);
  FS.streams[stream.fd] = null;
  FS.streams[fd] = Object.assign(stream, { fd, position });
  if (path !== undefined) return;
  // Postgres's one pipe is for a signal to end a wait, and no signal arrives during a query.
  stream.stream_ops = {
    poll: () => 0,
    write: (_to: unknown, _bytes: unknown, _from: unknown, length: number) => length,
    read() {
      throw new FS.ErrnoError(EAGAIN);
    },
  };
}
