import { useEffect, useRef, useState } from "preact/hooks";
import { type Named, droppedFiles } from "./dropped.ts";

/**
 * Takes files that are dropped anywhere on the page, since a drop that missed would have the
 * browser leave for the file. Returns whether files are being dragged over it.
 */
export function useFileDrop(onFiles: (files: Named[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onFiles);
  latest.current = onFiles;
  useEffect(() => {
    const listeners = new AbortController();
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // Monaco would insert the file's name.
      event.stopPropagation();
      setOver(event.type === "dragover");
      if (event.type === "drop") void droppedFiles(event.dataTransfer).then(latest.current);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, take, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);
  return isOver;
}
