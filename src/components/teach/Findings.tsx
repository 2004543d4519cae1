import type { JSX } from "preact";
import type { Finding } from "../../checker/finding.ts";
import { MarkedRows } from "../feedback/Evidence.tsx";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import "../feedback/feedback.css";

/** Findings to read, where there is no editor to act in. */
export function Findings({ findings }: { findings: Finding[] }): JSX.Element {
  return (
    <>
      {findings.map(({ severity, headline, explanation, place, evidence }) => (
        <article class="finding stack">
          <h3>
            {severity === "advice" && "Advice: "}
            <Prose text={headline} />
          </h3>
          <p>
            {place && `Line ${place.line}. `}
            <Prose text={explanation} />
          </p>
          {evidence.map((item) =>
            item.kind === "rows" ? (
              <MarkedRows evidence={item} />
            ) : (
              <>
                <p class="muted">
                  <Prose text={item.caption} />
                </p>
                <SqlCode sql={item.sql} />
              </>
            ),
          )}
        </article>
      ))}
    </>
  );
}
