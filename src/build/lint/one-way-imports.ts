// The usual plugins pass over imports of types, and see no cycle between folders.
import { relative, sep } from "node:path";
import type { Rule } from "eslint";
import { type Graph, chainOf, groupGraph, importsOf, readGraph } from "./import-graph.ts";
import { type Layers, folderOf, mayImport } from "./layers.ts";

/** An editor keeps the linter running while other files change. */
const GRAPH_LIFE_MS = 10_000;

const SEE = "See docs/architecture.md.";

function componentFolder(file: string): string | undefined {
  return /^components\/[^/]+\//.exec(file)?.[0];
}

/** An ESLint rule: imports point down the layers, and make no cycle of files or component folders. */
export function oneWayImports(src: string, layers: Layers): Rule.RuleModule {
  let graphs: { files: Graph; folders: Graph; readAt: number } | undefined;

  function cycleThrough(file: string, target: string): string[] | undefined {
    if (!graphs || Date.now() - graphs.readAt > GRAPH_LIFE_MS) {
      const files = readGraph(src);
      graphs = { files, folders: groupGraph(files, componentFolder), readAt: Date.now() };
    }
    const files = chainOf(graphs.files, target, file);
    if (files) return [file, ...files];
    const [from, to] = [file, target].map(componentFolder);
    if (!from || !to || from === to) return undefined;
    const folders = chainOf(graphs.folders, to, from);
    return folders && [from, ...folders];
  }

  function faultIn(file: string, target: string): string | undefined {
    const [from, to] = [file, target].map((it) => folderOf(layers, it));
    if (from && to && !mayImport(layers, from, to)) {
      return `${from} may not import ${to}, which is not in a lower layer. ${SEE}`;
    }
    const cycle = cycleThrough(file, target);
    return cycle && `This import makes a cycle: ${cycle.join(" > ")}. ${SEE}`;
  }

  return {
    create: (context) => ({
      Program() {
        const { filename, sourceCode } = context;
        const file = relative(src, filename).replaceAll(sep, "/");
        const report = (at: number, message: string): void =>
          context.report({ loc: sourceCode.getLocFromIndex(at), message });
        if (file.includes("/") && !folderOf(layers, file)) {
          report(0, "This folder is in no layer. Add it to the table in docs/architecture.md.");
        }
        for (const { target, at } of importsOf(file, sourceCode.text)) {
          const fault = faultIn(file, target);
          if (fault) report(at, fault);
        }
      },
    }),
  };
}
