import type { PGlite } from "@electric-sql/pglite";

/** The parts of PGlite's Emscripten runtime that hold state. PGlite's types leave them out. */
export interface Runtime {
  HEAPU8: Uint8Array;
  FS: FileSystem;
  MEMFS: Record<"expandFileStorage" | "resizeFileStorage", (node: FileNode, bytes: number) => void>;
  stackSave(): number;
  stackRestore(pointer: number): void;
  stringToNewUTF8(text: string): number;
  _dlopen(path: number, flags: number): number;
  _clear_setitimer(): void;
}

export interface FileSystem {
  nameTable: (FileNode | undefined)[];
  streams: (Stream | null | undefined)[];
  ErrnoError: new (errno: number) => Error;
  cwd(): string;
  chdir(path: string): void;
  getPath(node: FileNode): string;
  isDir(mode: number): boolean;
  isFIFO(mode: number): boolean;
  mkdir(path: string, mode: number): void;
  mkdirTree(path: string): void;
  writeFile(path: string, bytes: Uint8Array): void;
  readFile(path: string): Uint8Array;
  unlink(path: string): void;
  open(path: string, flags: number | "w", mode?: number): Stream;
  write(to: Stream, bytes: Uint8Array, from: number, length: number, at: number, own: true): void;
  close(stream: Stream): void;
}

export interface FileNode {
  name: string;
  mode: number;
  name_next?: FileNode;
  contents?: Uint8Array | Record<string, FileNode> | null;
}

export interface Stream {
  fd: number;
  path: string;
  flags: number;
  position: number;
  seekable: boolean;
  shared: object;
  stream_ops: object;
}

export function runtimeOf(pglite: PGlite): Runtime {
  return pglite.Module as unknown as Runtime;
}

export function allNodes(files: FileSystem): FileNode[] {
  const nodes: FileNode[] = [];
  for (const first of files.nameTable) {
    for (let node = first; node; node = node.name_next) nodes.push(node);
  }
  return nodes;
}
