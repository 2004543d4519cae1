import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readLinkOf } from "../../features/classroom/links.ts";
import { openOwn } from "../../features/classroom/own-exercise.ts";
import type { Shelf } from "../../build/shelves.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { Field, Tick } from "../ui/Field.tsx";
import { url } from "../url.ts";
import { addExercise, removeExercise } from "./assignment-form.ts";

/** The course's exercises under their lessons, and a way in for the instructor's own. */
export function ExercisePicker(props: { shelves: Shelf[]; chosen: string[] }): JSX.Element {
  const { shelves, chosen } = props;
  return (
    <div class="stack">
      {[...new Set(shelves.map(({ track }) => track))].map((track) => (
        <details class="shelf">
          <summary>{track}</summary>
          {shelves
            .filter((shelf) => shelf.track === track)
            .map(({ lesson, exercises }) => (
              <div role="group" aria-label={lesson}>
                <p class="eyebrow">{lesson}</p>
                {exercises.map(({ id, title }) => (
                  <div class="shelf-item">
                    <Tick
                      checked={chosen.includes(id)}
                      onChange={(on) => (on ? addExercise(id) : removeExercise(id))}
                    >
                      {title}
                    </Tick>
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
    <details class="shelf">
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
