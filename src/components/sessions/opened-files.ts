import { createStore, delMany, get, keys, set } from "idb-keyval";
import type { SqlFile } from "../../features/sql-files/file.ts";

/** The files opened on this page, for Undo, and for a browser that stores nothing. */
const inMemory = new Map<string, SqlFile>();
const KEPT_IN_MEMORY = 2;

const store = createStore("nflab-files", "files");

/** A file is too large for the saved record, so it is kept beside it. False if it cannot be. */
export async function keepFile(id: string, file: SqlFile): Promise<boolean> {
  inMemory.delete(id);
  inMemory.set(id, file);
  for (const old of [...inMemory.keys()].slice(0, -KEPT_IN_MEMORY)) inMemory.delete(old);
  try {
    await set(id, file, store);
    return true;
  } catch {
    return false;
  }
}

export async function findFile(id: string): Promise<SqlFile | undefined> {
  try {
    return inMemory.get(id) ?? (await get<SqlFile>(id, store));
  } catch {
    return undefined;
  }
}

/** Deletes the stored files other than these. */
export async function keepOnly(...ids: (string | undefined)[]): Promise<void> {
  try {
    const others = (await keys<string>(store)).filter((id) => !ids.includes(id));
    await delMany(others, store);
  } catch {
    // Where nothing can be stored, there is nothing to delete.
  }
}
