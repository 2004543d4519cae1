import type { JSX } from "preact";
import type { Reply } from "../../features/demos/expectation.ts";
import type { Watch } from "../../features/demos/watch.ts";
import { DataTable, type Mark, Value } from "../ui/DataTable.tsx";
import { Badge } from "../ui/Glyph.tsx";
import { plural } from "../../core/prose/words.ts";
import { Prose } from "../ui/Prose.tsx";
import { type ChangedRow, changes } from "./changes.ts";

const CHANGED: Mark = { tone: "group-4", label: "Changed:" };
const DAMAGE: Mark = { tone: "danger", label: "Damage:" };
const ROW_MARKS: Record<ChangedRow["state"], Mark | undefined> = {
  kept: undefined,
  new: { tone: "group-1", label: "New:" },
  gone: { tone: "neutral", label: "Gone:" },
};

interface Props {
  watches: Watch[];
  now: Reply[];
  /** What to mark the changes from. */
  before?: Reply[];
}

export function Watches({ watches, now, before }: Props): JSX.Element | null {
  if (watches.length === 0) return null;
  return (
    <div class="demo-watches">
      {watches.map((watch, at) => (
        <Watched watch={watch} now={now[at]} before={before?.[at]} />
      ))}
    </div>
  );
}

function Watched(props: { watch: Watch; now?: Reply; before?: Reply }): JSX.Element {
  const { title, alarm } = props.watch;
  const { result, error } = props.now ?? {};
  const heading = (
    <span class="demo-watch-title">
      <Prose text={title} />
    </span>
  );
  if (!result) {
    return (
      <p class="muted">
        {heading} Cannot be read: {error?.message}.
      </p>
    );
  }
  if (alarm && result.rowCount === 0) {
    return (
      <p>
        {heading} <Badge tone="ok" label="None" />
      </p>
    );
  }

  const rows = changes(alarm ? undefined : props.before?.result, result);
  const tally = (mark: Mark | undefined, word: string, some: ChangedRow[]): JSX.Element | false =>
    !!mark && some.length > 0 && <Badge tone={mark.tone} label={`${some.length} ${word}`} />;
  const changed = rows.filter(({ was }) => was.size > 0);
  return (
    <DataTable
      {...result}
      rows={rows.map(({ cells }) => cells)}
      rowCount={Math.max(result.rowCount, rows.length)}
      label={title.replaceAll("`", "")}
      caption={
        <>
          {heading} {alarm && <Badge tone="danger" label={plural(result.rowCount, "row")} />}
          {tally(CHANGED, "changed", changed)}
          {(["new", "gone"] as const).map((state) =>
            tally(
              ROW_MARKS[state],
              state,
              rows.filter((row) => row.state === state),
            ),
          )}
        </>
      }
      markRow={(row) => (alarm ? DAMAGE : ROW_MARKS[rows[row]?.state ?? "kept"])}
      markCell={(row, column) => (rows[row]?.was.has(column) ? CHANGED : undefined)}
      renderCell={(value, row, column) => {
        const was = rows[row]?.was.get(column);
        const shown = <Value value={value} />;
        if (rows[row]?.state === "gone") return <del>{shown}</del>;
        if (was === undefined) return shown;
        return (
          <>
            {shown}{" "}
            <small>
              was <Value value={was} />
            </small>
          </>
        );
      }}
    />
  );
}
