import type { JSX } from "preact";
import { LIMITS } from "../../core/database/limits.ts";
import type { Concern, Topic } from "../../features/review/concern.ts";
import type { Review } from "../../features/review/review.ts";
import { MarkedRows } from "../feedback/Evidence.tsx";
import { Notice } from "../ui/Notice.tsx";
import { plural } from "../../core/prose/words.ts";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import { url } from "../ui/url.ts";
import type { PlaygroundSession } from "../sessions/playground-session.ts";
import "../feedback/feedback.css";
import "./review.css";

/** Where in the site each topic is taught. */
export type TopicPaths = Partial<Record<Topic, string>>;

export function ReviewPanel(props: { session: PlaygroundSession; paths: TopicPaths }): JSX.Element {
  const { session, paths } = props;
  const review = session.reviewed.value;
  return (
    <div class="review stack">
      <div class="review-start">
        <button
          type="button"
          class="button"
          aria-disabled={session.busy.value}
          onClick={() => session.review()}
        >
          Review my schema
        </button>
        <p class="muted">
          Looks for <a href={url("anti-patterns/")}>anti-patterns</a> in the tables that you have
          made, and in the first {LIMITS.reviewRows} rows of each. It changes nothing.
        </p>
      </div>
      <div role="status">{review && <Summary review={review} />}</div>
      {typeof review === "object" &&
        review.concerns.map((it) => <ConcernCard concern={it} path={paths[it.topic]} />)}
    </div>
  );
}

function Summary({ review }: { review: Review | "unreadable" }): JSX.Element {
  if (review === "unreadable") {
    return (
      <Notice tone="warning">
        <Prose text="Postgres will not list your tables. If a transaction has failed, run `rollback` first." />
      </Notice>
    );
  }
  const { tables, concerns } = review;
  if (tables === 0)
    return <Notice tone="neutral">There are no tables yet. Make some first.</Notice>;
  if (concerns.length === 0) {
    return (
      <Notice tone="ok">
        Nothing stands out in {plural(tables, "table")}. A review cannot see your queries, or know
        your business’s rules.
      </Notice>
    );
  }
  return (
    <Notice tone="warning">
      {plural(concerns.length, "thing")} to look at, in {plural(tables, "table")}.
      {concerns.some(({ guess }) => guess) && " A guess rests on names and rows, and may be wrong."}
    </Notice>
  );
}

function ConcernCard({ concern, path }: { concern: Concern; path?: string }): JSX.Element {
  const { guess, headline, explanation, evidence, nextStep, suggestion } = concern;
  return (
    <article class="finding stack">
      <h2>
        <Prose text={headline} />{" "}
        {guess && (
          <span class="badge" data-tone="neutral">
            A guess
          </span>
        )}
      </h2>
      <p>
        <Prose text={explanation} />
      </p>
      <MarkedRows evidence={evidence} />
      <p>
        <strong class="next-step">Next step</strong> <Prose text={nextStep} />
      </p>
      {suggestion && <SqlCode sql={suggestion} />}
      {path && <a href={url(path)}>Read the lesson that explains this</a>}
    </article>
  );
}
