import type { JSX } from "preact";
import { url } from "../ui/url.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";

interface Props {
  noun: "assignment" | "exercise";
  fragment?: string;
  error?: Error;
}

/** A page whose link is being read, is missing, or is unusable. */
export function Unopened({ noun, fragment, error }: Props): JSX.Element {
  return (
    <div class="page prose">
      <h1>{error ? `This ${noun} cannot be opened` : `An ${noun} by link`}</h1>
      <ErrorMessage error={error} />
      {fragment === "" ? (
        <p>
          This page shows the {noun} that is in its link, and this link has none. Open the whole
          link that you were sent. To set one yourself, see <a href={url("teach/")}>Teach</a>.
        </p>
      ) : (
        !error && <p class="muted">Opening it…</p>
      )}
    </div>
  );
}
