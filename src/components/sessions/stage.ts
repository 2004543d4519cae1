import { signal } from "@preact/signals";

/** The id of the exercise that the page's workspace shows. */
export const currentStage = signal<string | undefined>(undefined);

export const WORKSPACE_ANCHOR = "workspace";

/** The id of the element that states an exercise's task. */
export function taskAnchor(id: string): string {
  return `exercise-${id}`;
}

/** The id of the place where a lesson goes on after an exercise. */
export function afterAnchor(id: string): string {
  return `after-${id}`;
}

/** Whether the workspace is below the text. The width is that in src/layouts/WithWorkspace.astro. */
export function isStacked(): boolean {
  return matchMedia("(width < 64rem)").matches;
}
