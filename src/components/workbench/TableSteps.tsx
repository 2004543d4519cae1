import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ReadOptions } from "../../features/workbench/read/read.ts";
import type { Source } from "../../features/workbench/worker/source.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { passFocusOn } from "../ui/focus.ts";
import { Notice } from "../ui/Notice.tsx";
import { plural } from "../../core/prose/words.ts";
import { Notes, Step } from "./parts.tsx";
import { ReadSettings } from "./ReadSettings.tsx";
import { RuleSteps } from "./RuleSteps.tsx";
import { Status } from "./Status.tsx";
import { PAUSE_MS, useAnalysis } from "./use-analysis.ts";

type Settings = Pick<Source, "options" | "unpacked">;

const AS_IT_IS: Settings = { options: {}, unpacked: [] };
let sources = 0;

/** The table as it was read, and all that follows from it. */
export function TableSteps({ name, content }: Pick<Source, "name" | "content">): JSX.Element {
  const [chosen, setChosen] = useState({ content, settings: AS_IT_IS });
  const settings = chosen.content === content ? chosen.settings : AS_IT_IS;
  const { options, unpacked } = settings;
  const source = useMemo(
    () => ({ id: (sources += 1), name, content, ...settings }),
    [content, settings],
  );
  const read = useAnalysis("preview", source, typeof content === "string" ? PAUSE_MS : 0);
  const table = read.value;
  const size =
    table && `${plural(table.rowCount, "row")} and ${plural(table.columns.length, "column")}`;

  const change = (next: Partial<Settings>): void =>
    setChosen({ content, settings: { ...settings, ...next } });
  const setOptions = (next: ReadOptions): void =>
    change({ options: { ...options, ...next }, unpacked: [] });

  return (
    <>
      <Step title="The table">
        <Status of={read} doing="Reading" done={`Read ${size}.`} />
        {table && (
          <>
            <DataTable
              columns={table.columns}
              rows={table.rows}
              rowCount={table.rowCount}
              label="Preview"
              caption={size}
            />
            <Notes notes={table.notes} />
            {table.offers.map(({ packed, text }) => (
              <Notice
                tone="warning"
                action={
                  <button
                    type="button"
                    class="button small"
                    ref={passFocusOn}
                    aria-disabled={read.busy}
                    onClick={() => read.busy || change({ unpacked: [...unpacked, packed] })}
                  >
                    Unpack
                  </button>
                }
              >
                {text} First normal form gives each item a row of its own.
              </Notice>
            ))}
          </>
        )}
        {unpacked.length > 0 && (
          <div class="actions" ref={passFocusOn}>
            <button
              type="button"
              class="button small"
              onClick={() => change({ unpacked: unpacked.slice(0, -1) })}
            >
              Undo the unpacking
            </button>
          </div>
        )}
        <ReadSettings
          options={options}
          sheets={table?.sheets}
          isText={typeof content === "string"}
          onChange={setOptions}
        />
      </Step>
      {table && !read.busy && <RuleSteps key={source.id} source={source} columns={table.columns} />}
    </>
  );
}
