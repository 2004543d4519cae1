import { strToU8, zipSync } from "fflate";
import type { OwnExercise } from "./links.ts";

/** An exercise's folder, zipped. */
export function folderZip({ id, files }: OwnExercise): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, text]) => [`${id}/${name}`, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
