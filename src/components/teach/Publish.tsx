import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { toOwn, withheld } from "../../features/classroom/own-exercise.ts";
import { folderZip } from "../../features/classroom/folder-zip.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { exerciseLink } from "../links/addresses.ts";
import { download } from "../ui/download.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Checkbox } from "../ui/Field.tsx";
import { LinkBox } from "../ui/LinkBox.tsx";
import { useAsync } from "../ui/use-async.ts";
import { url } from "../ui/url.ts";
import { addExercise } from "./assignment-form.ts";

/** The ways to hand out a proven exercise. */
export function Publish({ exercise }: { exercise: Exercise }): JSX.Element {
  const [solutions, setSolutions] = useState(false);
  const link = useAsync(
    () => exerciseLink(withheld(exercise, { hints: true, solutions })),
    [exercise, solutions],
  );
  const own = toOwn(exercise);
  return (
    <div class="card-pair">
      <section class="card stack">
        <h2>As a link</h2>
        {exercise.solution && (
          <Checkbox checked={solutions} onChange={setSolutions}>
            Put the solution in the link
          </Checkbox>
        )}
        <ErrorMessage error={link.error} />
        {!link.error && (
          <LinkBox label="Link to the exercise" link={link.value ?? ""}>
            <a class="button" href={url("teach/assign/")} onClick={() => addExercise(own)}>
              Add to an assignment
            </a>
          </LinkBox>
        )}
      </section>
      <section class="card stack">
        <h2>As a folder</h2>
        <p>
          For <code>nflab grade</code> and <code>nflab verify</code>, or for your own copy of the
          course. {!exercise.solution && "It needs a solution: pass the exercise below to get one."}
        </p>
        <div class="actions">
          <button
            type="button"
            class="button"
            disabled={!exercise.solution}
            onClick={() => download(`${own.id}.zip`, folderZip(own), "application/zip")}
          >
            Download the folder
          </button>
        </div>
      </section>
    </div>
  );
}
