import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { numeral } from "../../core/prose/words.ts";
import { type Group, suggestionsOf } from "../../features/review/review.ts";
import type { Concern } from "../../features/review/rule.ts";
import { MarkedRows } from "../feedback/Evidence.tsx";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import { url } from "../ui/url.ts";

/** A longer list is cut to this many, until the rest are asked for. */
const FIRST = 4;

/** All findings of one kind, with what they share said once. `path` leads to its lesson. */
export function GroupCard({ group, path }: { group: Group; path?: string }): JSX.Element {
  const { title, guess, explanation, nextStep, concerns } = group;
  const [all, setAll] = useState(false);
  const isLong = concerns.length > FIRST + 1;
  const sql = suggestionsOf(group);
  return (
    <article class="finding stack">
      <h2>
        {title} <span class="review-count">{numeral(concerns.length)}</span>{" "}
        {guess && (
          <span class="badge" data-tone="neutral">
            A guess
          </span>
        )}
      </h2>
      <p>
        <Prose text={explanation} />
      </p>
      <ul class="review-concerns">
        {(isLong && !all ? concerns.slice(0, FIRST) : concerns).map((concern) => (
          <Item concern={concern} isAlone={concerns.length === 1} />
        ))}
      </ul>
      {isLong && (
        <div>
          <button type="button" class="button small" onClick={() => setAll(!all)}>
            {all ? "Show fewer" : `Show all ${numeral(concerns.length)}`}
          </button>
        </div>
      )}
      <p>
        <strong class="next-step">Next step</strong> <Prose text={nextStep} />
      </p>
      {sql && (
        <details class="review-sql" open={!isLong}>
          <summary>SQL for {concerns.length === 1 ? "this" : "these"}</summary>
          <SqlCode sql={sql} />
        </details>
      )}
      {path && <a href={url(path)}>Read the lesson that explains this</a>}
    </article>
  );
}

function Item({ concern, isAlone }: { concern: Concern; isAlone: boolean }): JSX.Element {
  const { headline, detail, evidence } = concern;
  const [open, setOpen] = useState(isAlone);
  return (
    <li>
      <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <Prose text={[headline, detail].filter(Boolean).join(" ")} />
        </summary>
        {open && <MarkedRows evidence={evidence} />}
      </details>
    </li>
  );
}
