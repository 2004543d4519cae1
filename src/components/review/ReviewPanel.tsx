import type { JSX } from "preact";
import { LIMITS } from "../../core/database/limits.ts";
import type { Topic } from "../../features/review/rule.ts";
import { type Review, describeLeftOut, summarize } from "../../features/review/review.ts";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import { url } from "../ui/url.ts";
import type { PlaygroundSession } from "../sessions/playground-session.ts";
import { GroupCard } from "./GroupCard.tsx";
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
        review.groups.map((it) => <GroupCard key={it.rule} group={it} path={paths[it.topic]} />)}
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
  const { tables, groups } = review;
  const leftOut = describeLeftOut(review);
  if (tables === 0 && !leftOut) {
    return <Notice tone="neutral">There are no tables yet. Make some first.</Notice>;
  }
  const sentences = [
    summarize(review),
    groups.length === 0 && "A review cannot see your queries, or know your business’s rules.",
    groups.some(({ guess }) => guess) && "A guess is based on names and rows, and may be wrong.",
    leftOut,
  ];
  return (
    <Notice tone={groups.length === 0 ? "ok" : "warning"}>
      <Prose text={sentences.filter(Boolean).join(" ")} />
    </Notice>
  );
}
