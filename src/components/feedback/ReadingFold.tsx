import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAsync } from "../ui/use-async.ts";
import type { ReadingProps } from "./Reading.tsx";

/** The reading, folded away. It loads with the first verdict, to keep a lesson's script small. */
export function ReadingFold(props: ReadingProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const { value: module, error } = useAsync(() => import("./Reading.tsx"), []);
  return (
    <details class="advice" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How the checker read your columns</summary>
      {open && module && <module.Reading {...props} />}
      {error && <p class="panel-intro">This part did not load. Reload the page to try again.</p>}
    </details>
  );
}
