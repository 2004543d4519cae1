/** Has the browser save a file. */
export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // A browser may ask where to save before it reads the content.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

/** Words as a part of a file's name that every system accepts. */
export function fileWords(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["untitled"];
  return [...words.join("-")].slice(0, 36).join("");
}
