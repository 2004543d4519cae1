import { parseTar } from "nanotar";
import type { FileSystem } from "./emscripten.ts";
import { archivesFor } from "./extension-names.ts";

/** The unzipped tar file of one of PGlite's extension archives, if it is at hand. */
export type ReadArchive = (archive: string) => Uint8Array | undefined;

const PREFIX = "/pglite";

/**
 * Gives Postgres the files of each extension that `sql` creates, unless `installed` has its archive.
 * A library, once loaded, cannot be unloaded: an instance that has any must not be used again.
 */
export function installExtensions(
  files: FileSystem,
  sql: string,
  read: ReadArchive,
  installed: Set<string>,
): void {
  for (const archive of archivesFor(sql)) {
    const tar = installed.has(archive) ? undefined : read(archive);
    if (!tar) continue;
    installed.add(archive);
    for (const { name, data } of parseTar(tar)) {
      if (!data) continue;
      const path = `${PREFIX}/${name}`;
      files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      files.writeFile(path, data);
    }
  }
}
