import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Most of the tests' Postgres instances end before optimising their code has paid for itself. */
export const NODE_FLAGS = ["--wasm-tiering-budget=200000000"];

/** For a command that a test starts. */
export const COMMAND_FLAGS = [
  ...NODE_FLAGS,
  `--import=${new URL("hold-limits.js", import.meta.url)}`,
];

const MAIN = join(import.meta.dirname, "../../../src/cli/main.ts");

export function run(cwd: string, command: string, args: string[]) {
  return spawnSync(command, args, { cwd, encoding: "utf8", timeout: 590_000, maxBuffer: 2 ** 26 });
}

/** Calls the command line from a folder, in a process of its own. */
export function nflab(cwd: string, ...args: string[]) {
  return run(cwd, process.execPath, [...COMMAND_FLAGS, MAIN, ...args]);
}
