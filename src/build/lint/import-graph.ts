import { readFileSync, readdirSync } from "node:fs";
import { join, posix, sep } from "node:path";

/** What each file or folder imports. Paths start inside src/. */
export type Graph = Map<string, Set<string>>;

const IMPORT = /\b(?:from|import)\s*\(?\s*"(\.[^"]+)"/dg;

/** A file's relative imports, of values and of types, each with its place in the text. */
export function importsOf(file: string, text: string): { target: string; at: number }[] {
  return Array.from(text.matchAll(IMPORT), ({ 1: path = "", indices }) => ({
    target: posix.join(posix.dirname(file), path.replace(/\?.*/, "")),
    at: indices?.[1]?.[0] ?? 0,
  }));
}

export function readGraph(src: string): Graph {
  const files = readdirSync(src, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|js|astro)$/.test(file))
    .map((file) => file.replaceAll(sep, "/"));
  return new Map(
    files.map((file) => {
      const imports = importsOf(file, readFileSync(join(src, file), "utf8"));
      return [file, new Set(imports.map(({ target }) => target))];
    }),
  );
}

/** The graph between groups of files. A file with no group is left out. */
export function groupGraph(graph: Graph, groupOf: (file: string) => string | undefined): Graph {
  const groups: Graph = new Map();
  for (const [file, targets] of graph) {
    const from = groupOf(file);
    for (const to of Array.from(targets, groupOf)) {
      if (from && to && from !== to) groups.set(from, (groups.get(from) ?? new Set()).add(to));
    }
  }
  return groups;
}

/** The shortest chain of imports from `start` to `end`, with both ends. */
export function chainOf(graph: Graph, start: string, end: string): string[] | undefined {
  const chains = new Map([[start, [start]]]);
  for (const [node, chain] of chains) {
    if (node === end) return chain;
    for (const next of graph.get(node) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}
