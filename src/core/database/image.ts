import { type FileNode, type Runtime, allNodes } from "./emscripten.ts";

/**
 * A copy of a running Postgres: its WebAssembly memory, its files and its open file handles.
 * The learner is a superuser and can change roles, settings and the catalog itself, so no list of
 * DROP statements gives a clean database. Copying the image back does, and is quicker too.
 */
export interface Image {
  /** Returns false, having changed nothing, when only a new instance will do. */
  restore(): boolean;
}

type Undo = () => void;

const PAGE_BYTES = 65_536;

/** The heap must be blank from `heapEnd` on. */
export function captureImage(runtime: Runtime, heapEnd: number): Image {
  const files = runtime.FS;
  const heapBytes = runtime.HEAPU8.length;
  const nodes = allNodes(files);
  const libraryWasLoaded = watchLibraries(nodes);
  const undos = [
    saveHeap(runtime.HEAPU8, heapEnd),
    saveList(files.nameTable),
    saveList(files.streams),
    ...nodes.map(saveNode),
    ...files.streams.flatMap((stream) => (stream ? [stream, stream.shared].map(saveFields) : [])),
  ];
  return {
    restore() {
      // Memory that grew is only given back with its instance, and the loader keeps its own list
      // of shared libraries, which would outlive their data.
      if (runtime.HEAPU8.length !== heapBytes || libraryWasLoaded()) return false;
      for (const undo of undos) undo();
      return true;
    },
  };
}

/** Tells whether any shared library has been read since this call. */
function watchLibraries(nodes: FileNode[]): () => boolean {
  let read = false;
  for (const node of nodes.filter(isLibrary)) {
    const { contents } = node;
    Object.defineProperty(node, "contents", {
      enumerable: false,
      get: () => ((read = true), contents),
      set: () => (read = true),
    });
  }
  return () => read;
}

function isLibrary(node: FileNode): boolean {
  return node.name.endsWith(".so");
}

/** Keeps the pages in use. What lies above the last of them is not yet the allocator's. */
function saveHeap(heap: Uint8Array, end: number): Undo {
  const pages: (Uint8Array | undefined)[] = [];
  for (let start = 0; start < end; start += PAGE_BYTES) {
    if (isBlank(new Int32Array(heap.buffer, start, PAGE_BYTES / 4))) continue;
    pages[start / PAGE_BYTES] = heap.slice(start, start + PAGE_BYTES);
  }
  return () => {
    for (const [index, page] of pages.entries()) {
      if (page) heap.set(page, index * PAGE_BYTES);
      else heap.fill(0, index * PAGE_BYTES, (index + 1) * PAGE_BYTES);
    }
  };
}

function isBlank(words: Int32Array): boolean {
  for (let index = 0; index < words.length; index += 1) if (words[index] !== 0) return false;
  return true;
}

function saveNode(node: FileNode): Undo {
  const restoreFields = saveFields(node);
  if (isLibrary(node) || !node.contents) return restoreFields;
  const { contents } = node;
  if (ArrayBuffer.isView(contents)) {
    const bytes = contents.slice();
    return () => {
      restoreFields();
      contents.set(bytes);
    };
  }
  const children = { ...contents };
  return () => {
    restoreFields();
    node.contents = { ...children };
  };
}

function saveFields(object: object): Undo {
  const fields = { ...object };
  return () => Object.assign(object, fields);
}

function saveList<T>(list: T[]): Undo {
  const items = [...list];
  return () => list.splice(0, list.length, ...items);
}
