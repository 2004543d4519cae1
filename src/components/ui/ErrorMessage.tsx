import type { JSX } from "preact";
import { Notice } from "./Notice.tsx";
import { Prose } from "./Prose.tsx";
import "./error-message.css";

/** An error, announced when it comes. */
export function ErrorMessage({ error }: { error?: Error }): JSX.Element | null {
  if (!error) return null;
  return (
    <div role="alert" class="error-message">
      <Notice tone="danger">
        <Prose text={error.message.slice(0, 2000)} />
      </Notice>
    </div>
  );
}
