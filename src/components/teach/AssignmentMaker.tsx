import type { JSX } from "preact";
import type { ExerciseGroup } from "../../build/exercise-groups.ts";
import {
  type Entry,
  LONGEST_NOTE,
  LONGEST_TITLE,
  idOf,
  writeLink,
} from "../../features/classroom/links.ts";
import { openOwn, toOwn, withheld } from "../../features/classroom/own-exercise.ts";
import { addressOf } from "../links/addresses.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field, Checkbox } from "../ui/Field.tsx";
import { LinkBox } from "../ui/LinkBox.tsx";
import { useAsync } from "../ui/use-async.ts";
import { passFocusOn } from "../ui/focus.ts";
import { Icon } from "../ui/Icon.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { BackupNotice } from "../saved-work/Backup.tsx";
import { StorageNotice } from "../saved-work/StorageNotice.tsx";
import {
  type AssignmentForm,
  BLANK,
  assignmentForm,
  moveUp,
  removeExercise,
} from "./assignment-form.ts";
import { ExercisePicker } from "./ExercisePicker.tsx";
import "./teach.css";

async function fragmentFor(form: AssignmentForm): Promise<string | undefined> {
  if (form.exercises.length === 0) return undefined;
  // What an own exercise keeps back is not in the link at all.
  const exercises = form.exercises.map((it) =>
    typeof it === "string" ? it : toOwn(withheld(openOwn(it), form)),
  );
  const title = form.title.trim() || "Assignment";
  return writeLink({ kind: "assignment", ...form, title, exercises });
}

function titleOf(entry: Entry, groups: ExerciseGroup[]): string {
  if (typeof entry === "string") {
    return groups.flatMap((it) => it.exercises).find(({ id }) => id === entry)?.title ?? entry;
  }
  try {
    return openOwn(entry).title;
  } catch {
    // Making the link reports the fault.
    return entry.id;
  }
}

function raise(at: number, button: HTMLElement): void {
  moveUp(at);
  // An element loses the focus when the render moves it.
  queueMicrotask(() => button.focus());
}

export function AssignmentMaker({ groups }: { groups: ExerciseGroup[] }): JSX.Element {
  const live = useHydrated();
  const form = live ? assignmentForm.read() : BLANK;
  const { change } = assignmentForm;
  const { value: fragment, error } = useAsync(() => fragmentFor(form), [JSON.stringify(form)]);

  return (
    <fieldset class="maker" disabled={!live} role="none">
      <section class="fields">
        <h2>1. Pick the exercises</h2>
        <ExercisePicker groups={groups} chosen={form.exercises.map(idOf)} />
      </section>
      <section class="fields">
        <h2>2. Describe it</h2>
        {live && <StorageNotice />}
        {live && <BackupNotice />}
        <Field
          label="Title"
          maxLength={LONGEST_TITLE}
          value={form.title}
          onInput={(title) => change({ title })}
        />
        <Field
          label="Note to the class"
          help="Optional: when it is due, and where to send the file."
          rows={2}
          maxLength={LONGEST_NOTE}
          value={form.note}
          onInput={(note) => change({ note })}
        />
        <div>
          <Checkbox checked={form.hints} onChange={(hints) => change({ hints })}>
            Show hints
          </Checkbox>
          <Checkbox checked={form.solutions} onChange={(solutions) => change({ solutions })}>
            Show solutions
          </Checkbox>
          <p class="aside">
            A static site cannot hide its solutions. Those of the course's exercises are on their
            own pages, whatever you choose here. Those of your own are left out of the link.
          </p>
        </div>
        <h2>3. Send the link</h2>
        <div class="card stack">
          {form.exercises.length === 0 && (
            <p class="muted">Pick an exercise, and it appears here.</p>
          )}
          {form.exercises.length > 0 && (
            <ol class="row-list chosen" aria-label="Chosen exercises">
              {form.exercises.map((entry, at) => {
                const title = titleOf(entry, groups);
                return (
                  <li key={idOf(entry)} ref={passFocusOn}>
                    <span>
                      {at + 1}. {title}
                    </span>
                    <button
                      type="button"
                      class="button quiet small"
                      aria-label={`Move up ${title}`}
                      aria-disabled={at === 0}
                      onClick={({ currentTarget }) => at > 0 && raise(at, currentTarget)}
                    >
                      <Icon name="up" />
                    </button>
                    <button
                      type="button"
                      class="button quiet small"
                      aria-label={`Remove ${title}`}
                      onClick={() => removeExercise(idOf(entry))}
                    >
                      Remove
                    </button>
                  </li>
                );
              })}
            </ol>
          )}
          <ErrorMessage error={error} />
          {form.exercises.length > 0 && !error && (
            <LinkBox
              label="Link for the class"
              link={fragment ? addressOf("assignment/", fragment) : ""}
            >
              <a class="button" href={addressOf("assignment/", fragment ?? "")}>
                Open as a learner
              </a>
              <a class="button" href={addressOf("teach/mark/", fragment ?? "")}>
                Mark it
              </a>
            </LinkBox>
          )}
          {form.exercises.length > 0 && (
            <p class="aside">
              The link is the whole assignment, so keep a copy. Any change here makes a new link.
            </p>
          )}
        </div>
      </section>
    </fieldset>
  );
}
