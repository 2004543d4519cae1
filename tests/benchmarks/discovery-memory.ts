import { readFile } from "node:fs/promises";
import { discover } from "../../src/features/workbench/discover/discover.ts";
import { readTable } from "../../src/features/workbench/read/read.ts";

// Prints the MiB of resident memory that reading and searching one file add to a new process.
const before = process.memoryUsage.rss();
let most = before;
const sample = (): void => {
  most = Math.max(most, process.memoryUsage.rss());
};
discover(await readTable(await readFile(process.argv[2]!)), { onProgress: sample });
sample();
console.log(String((most - before) / 2 ** 20));
