import type { JSX } from "preact";
import { numeral } from "../../core/prose/words.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { passFocusOn } from "../ui/focus.ts";
import { Notice } from "../ui/Notice.tsx";
import type { Analysis } from "./use-analysis.ts";

interface Props {
  of: Analysis<unknown>;
  doing: string;
  /** Announced at the end, for an answer that has no live region of its own. */
  done?: string;
}

/** How a job is going: a way to stop it, a way to start it again, or why it failed. */
export function Status({ of, doing, done }: Props): JSX.Element {
  const { busy, stopped, progress, value } = of;
  const state = busy ? `${doing}…` : stopped && `${doing} was stopped.`;
  const action = (
    <button type="button" class="button small" onClick={busy ? of.stop : of.retry}>
      {busy ? "Stop" : "Start again"}
    </button>
  );
  return (
    <>
      <span role="status" class="visually-hidden">
        {value ? done : state}
      </span>
      <ErrorMessage error={of.error} />
      {state && (
        <div class={value ? "working floating" : "working"} ref={passFocusOn}>
          <Notice tone="neutral" action={action}>
            {state}
            {busy && progress && (
              <>
                {` Left sides of length ${progress.level}: ${numeral(progress.found)} found so far.`}
                <progress
                  max={progress.total || 1}
                  value={progress.checked}
                  aria-label="This length"
                />
              </>
            )}
          </Notice>
        </div>
      )}
    </>
  );
}
