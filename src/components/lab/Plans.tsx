import type { JSX } from "preact";
import type { PlanNode } from "../../features/lab/lab.ts";
import { Glyph } from "../ui/Glyph.tsx";
import { numeral, plural } from "../../core/prose/words.ts";
import type { Entry } from "./figures.ts";

/** What EXPLAIN ANALYZE found for each design's read, and for its write. */
export function Plans({ entries }: { entries: Entry[] }): JSX.Element {
  return (
    <>
      {(["read", "write"] as const).map((part) => (
        <details class="lab-more">
          <summary>Plans of the {part}</summary>
          <p class="muted lab-small">
            Each step is fed by those indented under it, and its pages include theirs. A page is 8
            kB of a table or an index. A design’s total includes its triggers, but no refresh.
          </p>
          {entries.map(({ name, tone, plans, pages }) => (
            <div>
              <p>
                <Glyph tone={tone} /> <b>{name}</b> touches{" "}
                {plural(Math.round(pages[part]), "page")} for an average {part}.
              </p>
              <ul class="lab-plan" aria-label={`Plan of the ${part} of ${name}`}>
                {plans[part].map(({ root, triggers }) => (
                  <Step node={root} triggers={triggers} />
                ))}
              </ul>
            </div>
          ))}
        </details>
      ))}
    </>
  );
}

function Step({ node, triggers = [] }: { node: PlanNode; triggers?: string[] }): JSX.Element {
  const { label, conditions, rows, discarded, loops, pages, children } = node;
  const counts = [
    `${plural(rows, "row")} out`,
    discarded > 0 && `${numeral(discarded)} thrown away`,
    loops > 1 && plural(loops, "loop"),
    plural(pages, "page"),
  ];
  return (
    <li>
      <b>{label}</b>{" "}
      <span class="muted">{loops === 0 ? "never needed" : counts.filter(Boolean).join(", ")}</span>
      {[...conditions, ...triggers].map((line) => (
        <samp>{line}</samp>
      ))}
      {children.length > 0 && (
        <ul>
          {children.map((child) => (
            <Step node={child} />
          ))}
        </ul>
      )}
    </li>
  );
}
