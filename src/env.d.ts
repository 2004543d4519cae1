declare namespace App {
  interface Locals {
    /** The ids of the exercises in the lesson being rendered, in order. */
    stages?: string[];
  }
}

declare module "monaco-editor/languages/definitions/pgsql/pgsql.js" {
  import type { languages } from "monaco-editor/editor.js";

  export const conf: languages.LanguageConfiguration;
  export const language: languages.IMonarchLanguage & { keywords: string[] };
}

/** Made by src/build/postgres-files.ts. */
declare module "virtual:postgres-files" {
  export interface PackedFile {
    url: string;
    /** Its size gzipped, as it is stored. */
    packedBytes: number;
    bytes: number;
  }

  export const wasm: PackedFile;
  export const bundle: PackedFile;
  export const snapshot: PackedFile;
}

/** Made by src/build/postgres-files.ts. */
declare module "virtual:postgres-extensions" {
  import type { PackedFile } from "virtual:postgres-files";

  export const archives: Record<string, PackedFile>;
}
