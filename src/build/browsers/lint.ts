// Part of `npm run lint`: fails if code that a browser may run uses a built-in that is too new.
import { relative } from "node:path";
import ts from "typescript";
import { findTooNew } from "./too-new.ts";

/** Everything else is taken to run in a page or a worker. */
const NODE_ONLY = /^src[\\/](build|cli|pages)[\\/]/;

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
const paths = fileNames.map((it) => relative(".", it)).filter((it) => !NODE_ONLY.test(it));
const program = ts.createProgram(paths, options);

for (const path of paths) {
  const file = program.getSourceFile(path);
  if (!file || file.isDeclarationFile || /from "node:/.test(file.text)) continue;
  for (const { line, name, browsers } of findTooNew(program, file)) {
    console.error(`${path}:${line}: ${name} is missing from ${browsers.join(", ")}.`);
    process.exitCode = 1;
  }
}
if (process.exitCode) console.error("The oldest browsers supported are in docs/limits.md.");
