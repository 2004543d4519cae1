import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Assignment, readLinkOf } from "../../features/classroom/links.ts";
import { withheld } from "../../features/classroom/own-exercise.ts";
import { PassedBadge } from "../saved-work/PassedBadge.tsx";
import { exerciseWork } from "../saved-work/saved.ts";
import { AssignmentView, Paragraphs } from "./AssignmentView.tsx";
import { HandInForm } from "./HandInForm.tsx";
import { type Opened, openEntry } from "./open-entry.ts";
import { Unopened } from "./Unopened.tsx";
import { useAsync } from "../ui/use-async.ts";
import { useFragment } from "../links/use-fragment.ts";

interface Sheet {
  fragment: string;
  assignment: Assignment;
  all: Opened[];
}

async function open(fragment: string): Promise<Sheet> {
  const assignment = await readLinkOf("assignment", fragment);
  const all = (await Promise.all(assignment.exercises.map(openEntry))).map((it) => ({
    ...it,
    exercise: withheld(it.exercise, assignment),
  }));
  return { fragment, assignment, all };
}

/** An assignment, from its link, as the learner works on it. */
export function LinkedAssignment(): JSX.Element {
  const fragment = useFragment();
  const { value, error } = useAsync(
    async () => (fragment ? open(fragment) : undefined),
    [fragment],
  );
  if (!value) return <Unopened noun="assignment" fragment={fragment} error={error} />;
  return <Worksheet {...value} />;
}

function Worksheet({ fragment, assignment, all }: Sheet): JSX.Element | null {
  const [current, setCurrent] = useState(
    () => all.find(({ exercise }) => !exerciseWork(exercise.id).passed) ?? all[0],
  );
  if (!current) return null;
  const exercises = all.map(({ exercise }) => exercise);
  return (
    <AssignmentView
      opened={current}
      after={<HandInForm title={assignment.title} fragment={fragment} exercises={exercises} />}
    >
      <header>
        <div class="eyebrow-row">
          <span class="eyebrow">Assignment</span>
          <PassedBadge ids={exercises.map(({ id }) => id)} />
          <a href="#hand-in">Hand in</a>
        </div>
        <h1>{assignment.title}</h1>
      </header>
      {assignment.note && <Paragraphs text={assignment.note} />}
      <div role="radiogroup" aria-label="Exercises" class="assignment-exercises">
        {all.map((it, index) => (
          <label>
            <input
              type="radio"
              name="exercise"
              checked={it === current}
              onChange={() => setCurrent(it)}
            />
            <span>
              {index + 1}. {it.exercise.title}
            </span>
            <PassedBadge ids={[it.exercise.id]} />
          </label>
        ))}
      </div>
      <h2>{current.exercise.title}</h2>
    </AssignmentView>
  );
}
