import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Dependency } from "../../core/theory/dependency.ts";

const PAGE = 40;

export function Step(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="step stack" aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

export function Names({ of }: { of: readonly string[] }): JSX.Element {
  return <code>{of.length > 0 ? of.join(", ") : "∅"}</code>;
}

export function Rule({ rule, arrow = "→" }: { rule: Dependency; arrow?: string }): JSX.Element {
  return (
    <code>
      {rule.from.join(", ") || "∅"} {arrow} {rule.to.join(", ")}
    </code>
  );
}

/** A list that is drawn a part at a time, since some have thousands of items. */
export function Items<T>(props: {
  of: readonly T[];
  class?: string;
  children(item: T, at: number): ComponentChildren;
}): JSX.Element | null {
  const [most, setMost] = useState(PAGE);
  const left = props.of.length - most;
  if (props.of.length === 0) return null;
  return (
    <>
      <ul class={props.class ?? "items"}>
        {props.of.slice(0, most).map((item, at) => (
          <li>{props.children(item, at)}</li>
        ))}
      </ul>
      {props.of.length > PAGE && (
        <div class="actions">
          <button
            type="button"
            class="button small"
            aria-disabled={left <= 0}
            onClick={() => left > 0 && setMost(most + PAGE)}
          >
            {left > 0 ? `Show more (${left} left)` : "All are shown"}
          </button>
        </div>
      )}
    </>
  );
}

/** Its content is drawn only while it is open. */
export function Fold(props: { summary: string; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.summary}</summary>
      {isOpen && <div class="stack">{props.children}</div>}
    </details>
  );
}

export function Notes({ notes }: { notes: string[] }): JSX.Element {
  return (
    <Items of={notes} class="items muted">
      {(note) => note}
    </Items>
  );
}
