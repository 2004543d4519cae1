import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useHydrated } from "../ui/use-hydrated.ts";
import { releaseWorkers } from "./workers.ts";
import { Choices } from "./Choices.tsx";
import { FromFile, FromPaste } from "./FromRows.tsx";
import { FromTyped } from "./FromTyped.tsx";
import { useKept } from "./use-kept.ts";
import "./workbench.css";

const WAYS = [
  { key: "file", title: "A file", about: "CSV, TSV or xlsx" },
  { key: "paste", title: "Pasted cells", about: "Copied from a spreadsheet" },
  { key: "typed", title: "Typed dependencies", about: "As in a textbook or homework" },
];

export function Workbench(props: {
  examples: Record<"file" | "paste" | "typed", string>;
}): JSX.Element {
  const [kept, setWay] = useKept("way");
  const way = kept || "file";
  const [file, setFile] = useState<File>();
  const live = useHydrated();
  useEffect(() => releaseWorkers, []);

  return (
    <fieldset class="fields" disabled={!live}>
      <Choices legend="Start from" options={WAYS} chosen={way} onChoose={setWay} />
      {way === "file" && <FromFile example={props.examples.file} file={file} onFile={setFile} />}
      {way === "paste" && <FromPaste example={props.examples.paste} />}
      {way === "typed" && <FromTyped example={props.examples.typed} />}
    </fieldset>
  );
}
