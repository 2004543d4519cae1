import type { JSX } from "preact";
import { TRIALS } from "../../features/lab/lab.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Said } from "../widgets/Widget.tsx";
import { AGREEMENTS, type Entry } from "./figures.ts";

/** Whether the designs return the same rows. */
export function Agreements({ entries }: { entries: Entry[] }): JSX.Element {
  if (entries.every(({ agreement }) => agreement.state === "same")) {
    const text = `The designs return the same rows for ${TRIALS} reads, before and after ${TRIALS} writes.`;
    return <Said tone="ok" text={text} />;
  }
  return (
    <>
      {entries.map(({ name, agreement }, at) => {
        const text = `“${name}” ${AGREEMENTS[agreement.state]}.`;
        if (agreement.state === "same") return at > 0 && <Said tone="ok" text={text} />;
        return (
          <>
            <Said tone={agreement.state === "stale" ? "warning" : "danger"} text={text} />
            <DataTable {...agreement.actual} caption={`Only “${name}” returned`} />
            <DataTable {...agreement.expected} caption={`Where “${entries[0]?.name}” has`} />
          </>
        );
      })}
    </>
  );
}
