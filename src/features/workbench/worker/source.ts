import { requireSize } from "../limits.ts";
import { type ReadOptions, type ReadTable, readPasted, readTable } from "../read/read.ts";
import { type Packed, unpack } from "../unpack.ts";

/** All that is needed to get the user's table, so that a new worker can get it again. */
export interface Source {
  /** Differs whenever any of the rest does. */
  id: number;
  name: string;
  content: Blob | string;
  options: ReadOptions;
  unpacked: Packed[];
}

let last: { id: number; table: ReadTable } | undefined;

/** The rows stay in the worker: a page is sent only those that it shows. */
export async function tableOf({ id, content, options, unpacked }: Source): Promise<ReadTable> {
  if (last?.id === id) return last.table;
  last = undefined;
  let table: ReadTable;
  if (typeof content === "string") table = readPasted(content, options);
  else {
    requireSize(content.size);
    table = await readTable(new Uint8Array(await content.arrayBuffer()), options);
  }
  for (const packed of unpacked) table = { ...table, ...unpack(table, packed) };
  last = { id, table };
  return table;
}
