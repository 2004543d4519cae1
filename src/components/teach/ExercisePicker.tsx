import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readLinkOf } from "../../features/classroom/links.ts";
import { openOwn } from "../../features/classroom/own-exercise.ts";
import type { ExerciseGroup } from "../../build/exercise-groups.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field, Checkbox } from "../ui/Field.tsx";
import { url } from "../ui/url.ts";
import { addExercise, removeExercise } from "./assignment-form.ts";

/** The course's exercises under their lessons, and a way in for the instructor's own. */
export function ExercisePicker(props: { groups: ExerciseGroup[]; chosen: string[] }): JSX.Element {
  const { groups, chosen } = props;
  return (
    <div class="stack">
      {[...new Set(groups.map(({ track }) => track))].map((track) => (
        <details class="fold">
          <summary>{track}</summary>
          {groups
            .filter((group) => group.track === track)
            .map(({ lesson, exercises }) => (
              <div role="group" aria-label={lesson}>
                <p class="eyebrow">{lesson}</p>
                {exercises.map(({ id, title }) => (
                  <div class="picker-item">
                    <Checkbox
                      checked={chosen.includes(id)}
                      onChange={(on) => (on ? addExercise(id) : removeExercise(id))}
                    >
                      {title}
                    </Checkbox>
                    <a href={url(`exercises/${id}/`)} aria-label={`See ${title}`}>
                      See
                    </a>
                  </div>
                ))}
              </div>
            ))}
        </details>
      ))}
      <OwnPicker />
    </div>
  );
}

function OwnPicker(): JSX.Element {
  const [link, setLink] = useState("");
  const [error, setError] = useState<Error>();

  async function add(event: Event): Promise<void> {
    event.preventDefault();
    try {
      const { exercise } = await readLinkOf("exercise", link);
      openOwn(exercise);
      addExercise(exercise);
      setLink("");
      setError(undefined);
    } catch (error) {
      setError(error as Error);
    }
  }

  return (
    <details class="fold">
      <summary>Your own exercises</summary>
      <form class="stack" onSubmit={add}>
        <Field code label="An exercise's link" value={link} onInput={setLink} />
        <div class="actions">
          <button class="button">Add it</button>
          <a href={url("teach/exercise/")}>Write an exercise</a>
        </div>
        <ErrorMessage error={error} />
      </form>
    </details>
  );
}
