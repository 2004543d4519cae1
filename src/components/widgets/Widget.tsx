import { type ComponentChildren, Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import type { Remark } from "./words.ts";
import "./widget.css";

/** The frame of a widget. Starting over mounts its children afresh. */
export function Widget(props: { title: string; children: ComponentChildren }): JSX.Element {
  const [attempt, setAttempt] = useState(0);
  return (
    <div class="widget" role="group" aria-label={props.title}>
      <div class="widget-head">
        <span class="eyebrow">{props.title}</span>
        <button type="button" class="button quiet small" onClick={() => setAttempt(attempt + 1)}>
          <Icon name="undo" /> Start over
        </button>
      </div>
      <Fragment key={attempt}>{props.children}</Fragment>
    </div>
  );
}

export function Said({ tone, text }: Remark): JSX.Element {
  return (
    <Notice tone={tone}>
      <Prose text={text} />
    </Notice>
  );
}

/** Feedback that a screen reader announces. It is in the page even while it has nothing to say. */
export function Status({ remarks }: { remarks: (Remark | undefined)[] }): JSX.Element {
  return (
    <div class="widget-status" role="status">
      {remarks.map((remark) => remark && <Said {...remark} />)}
    </div>
  );
}

interface ActionProps {
  onClick(): void;
  primary?: boolean;
  /** It cannot be used for now, but keeps the focus. */
  idle?: boolean;
  children: ComponentChildren;
}

export function Action({ onClick, primary, idle, children }: ActionProps): JSX.Element {
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-disabled={idle}
      onClick={() => idle || onClick()}
    >
      {children}
    </button>
  );
}
