import type { JSX } from "preact";
import { Icon } from "../ui/Icon.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { WORKSPACE_ANCHOR, currentStage, isStacked } from "../sessions/stage.ts";

/** Takes the learner from a task to the workspace, with that exercise open. */
export function StageButton({ id }: { id: string }): JSX.Element {
  const live = useHydrated();
  const current = live && currentStage.value === id;

  function open(): void {
    currentStage.value = id;
    const workspace = document.getElementById(WORKSPACE_ANCHOR);
    workspace?.focus({ preventScroll: true });
    if (isStacked()) workspace?.scrollIntoView();
  }

  return (
    <button
      type="button"
      class={current ? "button" : "button primary"}
      disabled={!live}
      onClick={open}
    >
      {current ? "Go to the workspace" : "Open in the workspace"}
      <Icon name="arrow" />
    </button>
  );
}
