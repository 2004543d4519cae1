import type { JSX } from "preact";
import type { Finding } from "../../checker/finding.ts";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import { url } from "../ui/url.ts";
import type { ExerciseSession } from "../sessions/exercise-session.ts";
import { MarkedRows, SqlDemonstration } from "./Evidence.tsx";
import { Excerpt } from "./Excerpt.tsx";
import { explanationPath, ownLesson } from "./lesson-links.ts";
import { ApplyFix } from "./SqlHelp.tsx";

interface FindingProps {
  session: ExerciseSession;
  /** The answer that was checked. */
  sql: string;
  finding: Finding;
}

export function FindingCard({ session, sql, finding }: FindingProps): JSX.Element {
  const { rule, headline, explanation, nextStep, suggestion, evidence, place, hint } = finding;
  const lesson = explanationPath(rule, ownLesson());
  // The checker may already have worded the finding from its hint.
  const unsaid = [hint?.cause, hint?.fix].filter(
    (text) => text && !`${explanation} ${nextStep}`.includes(text),
  );
  return (
    <article class="finding stack" data-rule={rule}>
      <h3>
        <Prose text={headline} />
      </h3>
      {explanation && (
        <p>
          <Prose text={explanation} />
        </p>
      )}
      {place && <Excerpt session={session} sql={sql} span={place} />}
      {evidence.map((item) =>
        item.kind === "rows" ? (
          <MarkedRows evidence={item} />
        ) : (
          <SqlDemonstration session={session} answer={sql} evidence={item} />
        ),
      )}
      {unsaid.length > 0 && (
        <p>
          <Prose text={unsaid.join(" ")} />
        </p>
      )}
      {nextStep && (
        <p>
          <strong class="next-step">Next step</strong> <Prose text={nextStep} />
        </p>
      )}
      {suggestion && <SqlCode sql={suggestion} />}
      {hint && <ApplyFix session={session} sql={sql} hint={hint} />}
      {lesson && <a href={url(lesson)}>Read the lesson that explains this</a>}
    </article>
  );
}
