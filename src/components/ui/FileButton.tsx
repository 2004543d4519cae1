import type { JSX } from "preact";
import "./file-button.css";

interface Props {
  label: string;
  takes: "file" | "files" | "folder";
  onFiles(files: File[]): void;
}

export function FileButton({ label, takes, onFiles }: Props): JSX.Element {
  return (
    <label class="button file-button">
      {label}
      <input
        type="file"
        class="visually-hidden"
        multiple={takes !== "file"}
        {...(takes === "folder" && { webkitdirectory: true })}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          // So that choosing the same file again is a change.
          input.value = "";
        }}
      />
    </label>
  );
}

/** Enough of a file to read it, or to see that it is larger than `most`. */
export async function bytesOf(file: File, most: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, most + 1).arrayBuffer());
}
