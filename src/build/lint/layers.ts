/** Folders of src/, such as "core/theory/", a row for each layer and the top one first. */
export type Layers = string[][];

/** The table under "Layers" in docs/architecture.md, so that the doc and the linter cannot differ. */
export function readLayers(doc: string): Layers {
  const section = doc.split(/^## /m).find((it) => it.startsWith("Layers")) ?? "";
  const layers = section
    .split("\n")
    .map((line) => line.split("|")[1]?.match(/(?<=`)[\w/-]+\/(?=`)/g) ?? [])
    .filter((folders) => folders.length > 0);
  if (layers.length === 0) throw new Error('docs/architecture.md has no table under "Layers".');
  return layers;
}

/** The innermost listed folder that holds a file. Paths start inside src/. */
export function folderOf(layers: Layers, file: string): string | undefined {
  const holders = layers.flat().filter((folder) => file.startsWith(folder));
  return holders.sort((a, b) => b.length - a.length)[0];
}

export function mayImport(layers: Layers, from: string, to: string): boolean {
  const depth = (folder: string): number => layers.findIndex((row) => row.includes(folder));
  return from === to || depth(from) < depth(to);
}
