export interface Named {
  path: string;
  file(): Promise<File>;
}

/** A zip made on a Mac has a hidden file beside each real one. */
const CLUTTER = /(^|\/)(\.|Thumbs\.db$|desktop\.ini$)/;

export function chosenFiles(files: File[]): Named[] {
  return files
    .map((file) => ({ path: file.webkitRelativePath || file.name, file: async () => file }))
    .filter(({ path }) => !CLUTTER.test(path));
}

/** The files of a drop, and those in its folders at any depth. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Named[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return chosenFiles([...files]);
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<Named[]> {
  const path = entry.fullPath.slice(1);
  if (CLUTTER.test(path)) return [];
  if (entry.isFile) {
    return [
      { path, file: () => new Promise((...to) => (entry as FileSystemFileEntry).file(...to)) },
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Named[] = [];
  try {
    // A folder gives its entries in batches.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...to) => reader.readEntries(...to));
      if (batch.length === 0) return found;
      for (const child of batch) found.push(...(await filesIn(child)));
    }
  } catch (error) {
    return [...found, { path, file: () => Promise.reject(error) }];
  }
}
