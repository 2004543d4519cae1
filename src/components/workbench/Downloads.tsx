import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ANALYSIS_LIMITS } from "../../features/workbench/limits.ts";
import type { Format, Move } from "../../features/workbench/worker/migration-jobs.ts";
import { download, fileWords } from "../ui/download.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field } from "../ui/Field.tsx";
import { LinkBox } from "../ui/LinkBox.tsx";
import { usePendingAction } from "../ui/use-pending-action.ts";
import { ask } from "./workers.ts";

const DOWNLOADS: { format: Format; label: string; ending: string; type: string }[] = [
  { format: "sql", label: "SQL script", ending: "sql", type: "application/sql" },
  { format: "csv", label: "A CSV per table", ending: "zip", type: "application/zip" },
  { format: "prisma", label: "Prisma schema", ending: "prisma", type: "application/octet-stream" },
  { format: "mermaid", label: "Mermaid diagram", ending: "mmd", type: "application/octet-stream" },
];

/** The design as files, and as an exercise. */
export function Downloads({ move }: { move: Move }): JSX.Element {
  const { name } = move.source;
  const [title, setTitle] = useState(name.slice(0, 100));
  const saving = usePendingAction();
  const linking = usePendingAction<string>();

  async function makeLink(signal: AbortSignal): Promise<string> {
    const exercise = await ask("exercise", { move, title: title.trim() || "Exercise" }, { signal });
    const { exerciseLink } = await import("../links/addresses.ts");
    return exerciseLink(exercise);
  }

  return (
    <>
      <h3>Download</h3>
      <div class="actions" role="group" aria-label="Download">
        {DOWNLOADS.map(({ format, label, ending, type }) => (
          <button
            type="button"
            class="button"
            aria-disabled={saving.busy}
            onClick={() =>
              saving.start(async (signal) => {
                const file = await ask("write", { move, format }, { signal });
                download(`${fileWords(name)}.${ending}`, file, type);
              })
            }
          >
            {label}
          </button>
        ))}
        <span role="status">{saving.busy && "Writing the file…"}</span>
      </div>
      <ErrorMessage error={saving.error} />

      <h3>Set it for others</h3>
      <Field
        label="Title of the exercise"
        help={`The link holds up to ${ANALYSIS_LIMITS.exerciseRows} of your rows, so whoever has it can read them. This design is the solution.`}
        value={title}
        maxLength={100}
        onInput={(next) => {
          setTitle(next);
          linking.forget();
        }}
      />
      <div class="actions">
        <button
          type="button"
          class="button"
          aria-disabled={linking.busy}
          onClick={() => linking.start(makeLink)}
        >
          Make this an exercise
        </button>
        <span role="status" class="visually-hidden">
          {linking.value && "Its link follows."}
        </span>
      </div>
      <ErrorMessage error={linking.error} />
      {linking.value && (
        <LinkBox label="Link to the exercise" link={linking.value}>
          <a class="button" href={linking.value} target="_blank">
            Open it in a new tab
          </a>
        </LinkBox>
      )}
    </>
  );
}
