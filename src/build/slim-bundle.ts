import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { allNodes, runtimeOf } from "../core/database/emscripten.ts";
import { PGLITE_FOLDER } from "../core/database/snapshot.ts";

const UNREAD = [
  // These need functions that pglite.wasm does not export, so they cannot work.
  /^\/pglite\/lib\/postgresql\/utf8_and_(?!iso8859_1\.so)/,
  // Only initdb, a compiler of extensions or a replica reads these.
  /^\/pglite\/share\/postgresql\/[^/]+\.(bki|sql|sample|txt)$/,
  /^\/pglite\/lib\/postgresql\/(pgxs\/|libpqwalreceiver\.so$)/,
];

/** pglite.data, with zeros for the files that a browser never reads. Its length must not change. */
export async function slimBundle(): Promise<Uint8Array<ArrayBuffer>> {
  const { buffer } = new Uint8Array(await readFile(join(PGLITE_FOLDER, "pglite.data")));
  const pglite = await PGlite.create({
    noInitDb: true,
    fsBundle: { arrayBuffer: async () => buffer } as Blob,
  });
  const { FS } = runtimeOf(pglite);
  // Each file's contents are a view of the bundle.
  for (const node of allNodes(FS)) {
    const isUnread = UNREAD.some((pattern) => pattern.test(FS.getPath(node)));
    if (isUnread && ArrayBuffer.isView(node.contents)) node.contents.fill(0);
  }
  return new Uint8Array(buffer);
}
