import type { JSX } from "preact";
import { readLinkOf } from "../../features/classroom/links.ts";
import { PassedBadge } from "../saved-work/PassedBadge.tsx";
import { AssignmentView } from "./AssignmentView.tsx";
import { openEntry } from "./open-entry.ts";
import { Unopened } from "./Unopened.tsx";
import { useAsync } from "../ui/use-async.ts";
import { useFragment } from "../links/use-fragment.ts";

/** An instructor's own exercise, from its link. */
export function LinkedExercise(): JSX.Element {
  const fragment = useFragment();
  const { value: opened, error } = useAsync(
    async () =>
      fragment ? openEntry((await readLinkOf("exercise", fragment)).exercise) : undefined,
    [fragment],
  );
  if (!opened) return <Unopened noun="exercise" fragment={fragment} error={error} />;
  return (
    <AssignmentView opened={opened}>
      <header>
        <div class="eyebrow-row">
          <span class="eyebrow">Exercise</span>
          <PassedBadge ids={[opened.exercise.id]} />
        </div>
        <h1>{opened.exercise.title}</h1>
      </header>
    </AssignmentView>
  );
}
