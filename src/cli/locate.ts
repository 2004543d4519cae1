import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { closest } from "fastest-levenshtein";
import { REQUIRED_FILES, exerciseFolders } from "../core/exercises/folder.ts";
import { UsageError } from "./status.ts";

export const PROJECT: string = fileURLToPath(new URL("../..", import.meta.url));
export const BUILT_IN: string = join(PROJECT, "content", "exercises");

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Whether a folder holds any of the files that every exercise has. */
export function isExercise(folder: string): boolean {
  return REQUIRED_FILES.some((it) => existsSync(join(folder, it)));
}

/** A path as it is best shown: relative when it is under the working folder. */
export function nearby(path: string): string {
  const route = relative("", path);
  return route.startsWith("..") ? path : route || ".";
}

export function isBuiltIn(folder: string): boolean {
  return dirname(realpathSync(folder)) === realpathSync(BUILT_IN);
}

/** The folder that an argument names. A folder of answers may share a built-in exercise's id. */
export async function locateFolder(argument: string): Promise<string> {
  if (isFolder(argument) && isExercise(argument)) return argument;
  const ids = (await exerciseFolders(BUILT_IN)).map((folder) => basename(folder));
  if (ids.includes(argument)) return nearby(join(BUILT_IN, argument));
  if (isFolder(argument)) return argument;
  if (existsSync(argument)) {
    throw new UsageError(`${argument} is a file. Name an exercise by its folder or built-in id.`);
  }
  throw new UsageError(
    `"${argument}" is neither a folder nor a built-in exercise. The nearest id is "${closest(argument, ids)}".`,
  );
}
