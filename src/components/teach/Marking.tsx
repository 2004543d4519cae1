import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { fragmentOf } from "../../features/classroom/fragment.ts";
import { LARGEST_HAND_IN } from "../../features/classroom/hand-in.ts";
import { readLinkOf } from "../../features/classroom/links.ts";
import { Gradebook } from "../../features/classroom/gradebook.ts";
import {
  type Received,
  namedAssignments,
  receive,
  roster,
} from "../../features/classroom/roster.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field } from "../ui/Field.tsx";
import { FileButton, bytesOf } from "../ui/FileButton.tsx";
import { openEntry } from "../classroom/open-entry.ts";
import { useAsync } from "../ui/use-async.ts";
import { useFragment } from "../links/use-fragment.ts";
import { passFocusOn } from "../ui/focus.ts";
import { plural } from "../../core/prose/words.ts";
import { type Named, chosenFiles } from "../ui/dropped.ts";
import { useFileDrop } from "../ui/use-file-drop.ts";
import { Marks } from "./Marks.tsx";
import "./teach.css";

interface Setting {
  fragment: string;
  title: string;
  book: Gradebook;
}

/** The first of these assignments that opens, so that one file's bad link holds up no other. */
async function openFirst(fragments: string[]): Promise<Setting | undefined> {
  const errors: unknown[] = [];
  for (const fragment of fragments) {
    try {
      const { title, exercises } = await readLinkOf("assignment", fragment);
      const opened = await Promise.all(exercises.map(openEntry));
      return { fragment, title, book: new Gradebook(opened.map(({ exercise }) => exercise)) };
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
  return undefined;
}

export function Marking(): JSX.Element {
  const inAddress = useFragment();
  const [typed, setTyped] = useState<string>();
  const [received, setReceived] = useState<Received[]>([]);
  const link = typed ?? (inAddress ? location.href : "");
  const fragments = link.trim() ? [fragmentOf(link)] : namedAssignments(received);
  const { value: setting, error } = useAsync(() => openFirst(fragments), [fragments.join()]);
  const rows = useMemo(() => {
    const ids = setting?.book.exercises.map(({ id }) => id) ?? [];
    return setting ? roster(received, setting.fragment, ids) : [];
  }, [received, setting]);

  async function add(files: Named[]): Promise<void> {
    const added: Received[] = [];
    for (const { path, file } of files) {
      added.push(await receive(path, async () => bytesOf(await file(), LARGEST_HAND_IN)));
    }
    setReceived((before) => [...before, ...added]);
  }

  useFileDrop(add);

  return (
    <fieldset class="fields" disabled={inAddress === undefined} role="none">
      <div class="card-pair">
        <section class="card stack drop-zone">
          <h2>The class's files</h2>
          <p>Drop them, or their folder, anywhere on this page.</p>
          <div class="actions">
            <FileButton label="Choose files" takes="files" onFiles={(it) => add(chosenFiles(it))} />
            <FileButton
              label="Choose a folder"
              takes="folder"
              onFiles={(it) => add(chosenFiles(it))}
            />
            {received.length > 0 && (
              <button
                type="button"
                class="button quiet"
                ref={passFocusOn}
                onClick={() => setReceived([])}
              >
                Clear {plural(received.length, "file")}
              </button>
            )}
            <span role="status" class="visually-hidden">
              {received.length > 0 && `${plural(received.length, "file")} chosen.`}
            </span>
          </div>
        </section>
        <section class="card stack">
          <Field
            code
            label="The assignment's link"
            help="Without it, the assignment that most files name is used. A learner could alter that, so give the link when marks count."
            value={link}
            onInput={setTyped}
          />
          <ErrorMessage error={error} />
        </section>
      </div>
      {setting && <Marks title={setting.title} book={setting.book} rows={rows} />}
      {!setting &&
        received
          .filter(({ problem }) => problem)
          .map(({ file, problem }) => <ErrorMessage error={new Error(`${file}: ${problem}`)} />)}
    </fieldset>
  );
}
