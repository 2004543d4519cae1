import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { combine, contested } from "../../features/saved-work/combine.ts";
import type { Reading } from "../../features/saved-work/format.ts";
import { plural } from "../../core/prose/words.ts";
import { save, saved } from "./saved.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { FileButton, bytesOf } from "../ui/FileButton.tsx";
import { Modal } from "../ui/Modal.tsx";

interface State {
  error?: Error;
  /** An import that waits for the learner's word on these drafts. */
  asking?: { reading: Reading; drafts: string[] };
  done?: string;
}

export function ImportWork({ titleOf }: { titleOf(id: string): string }): JSX.Element {
  const [{ error, asking, done }, setState] = useState<State>({});

  function finish({ work, state }: Reading, takeNewerDrafts: boolean): void {
    save((ours) => combine(ours, work, takeNewerDrafts));
    const count = plural(Object.keys(work.exercises).length, "exercise");
    const damage = state === "damaged" ? " Parts of the file were damaged, and left out." : "";
    setState({ done: `Imported the work on ${count}.${damage}` });
  }

  async function read([file]: File[]): Promise<void> {
    if (!file) return;
    try {
      const { LARGEST_WORK_FILE, readWorkFile } =
        await import("../../features/classroom/work-file.ts");
      const reading = readWorkFile(await bytesOf(file, LARGEST_WORK_FILE));
      const { ids, playground } = contested(saved.value.work, reading.work);
      const drafts = [...ids.map(titleOf), ...(playground ? ["Playground"] : [])];
      if (drafts.length > 0) setState({ asking: { reading, drafts } });
      else finish(reading, false);
    } catch (error) {
      setState({ error: new Error(`${(error as Error).message} Nothing was changed.`) });
    }
  }

  return (
    <>
      <p>Adds a backup to your work. It keeps every pass, and asks before it replaces a draft.</p>
      <div class="actions">
        <FileButton label="Import a file" takes="file" onFiles={read} />
        <span role="status">{done}</span>
      </div>
      <ErrorMessage error={error} />
      {asking && (
        <Modal title="The file has newer drafts" onClose={() => setState({})}>
          <p>
            These drafts differ from yours, and were written later. The rest is added either way.
          </p>
          <ul>
            {asking.drafts.map((title) => (
              <li>{title}</li>
            ))}
          </ul>
          <div class="actions">
            <button
              type="button"
              class="button primary"
              onClick={() => finish(asking.reading, true)}
            >
              Take the newer drafts
            </button>
            <button type="button" class="button" onClick={() => finish(asking.reading, false)}>
              Keep my drafts
            </button>
          </div>
        </Modal>
      )}
    </>
  );
}
