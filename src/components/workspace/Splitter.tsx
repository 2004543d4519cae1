import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Session } from "../sessions/session.ts";

const [MIN, MAX, STEP] = [20, 80, 5];

const chosenShare = signal(50);

/** The editor's height, as a percentage of the pane's. */
export function editorShare(session: Session): number {
  return session.expanded.value ? MIN : chosenShare.value;
}

/** Shares the pane's height between the editor and the panels, by dragging or by arrow keys. */
export function Splitter({ session }: { session: Session }): JSX.Element {
  const handle = useRef<HTMLDivElement>(null);
  const share = editorShare(session);

  function resize(percent: number): void {
    chosenShare.value = Math.round(Math.min(MAX, Math.max(MIN, percent)));
    session.expanded.value = false;
  }

  function drag({ pointerId, clientY }: PointerEvent): void {
    const pane = handle.current?.parentElement?.getBoundingClientRect();
    const editor = handle.current?.previousElementSibling?.getBoundingClientRect();
    if (!pane || !editor || !handle.current?.hasPointerCapture(pointerId)) return;
    resize((100 * (clientY - editor.top)) / pane.height);
  }

  function nudge(event: KeyboardEvent): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    resize(share + (event.key === "ArrowUp" ? -STEP : STEP));
  }

  return (
    <div
      ref={handle}
      class="editor-pane-splitter"
      role="separator"
      tabIndex={0}
      aria-label="Height of the editor"
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      aria-valuenow={share}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
