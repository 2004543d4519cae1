import type { JSX } from "preact";
import type { Finding } from "../../checker/finding.ts";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import { url } from "../ui/url.ts";
import type { ExerciseSession } from "../sessions/exercise-session.ts";
import { MarkedRows, SqlDemonstration } from "./Evidence.tsx";
import { Excerpt } from "./Excerpt.tsx";
import { explanationPath, ownLesson } from "./lesson-links.ts";
import { SqlHelp } from "./SqlHelp.tsx";

interface FindingProps {
  session: ExerciseSession;
  /** The answer that was checked. */
  sql: string;
  finding: Finding;
}

export function FindingCard({ session, sql, finding }: FindingProps): JSX.Element {
  const { rule, headline, explanation, nextStep, suggestion, evidence, place, hint } = finding;
  const lesson = explanationPath(rule, ownLesson());
  const link = lesson && <a href={url(lesson)}>Read the lesson that explains this</a>;
  if (finding.postgres && place) {
    return (
      <SqlHelp
        session={session}
        sql={sql}
        error={finding.postgres}
        place={place}
        hint={hint}
        nextStep={nextStep}
      >
        {link}
      </SqlHelp>
    );
  }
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
      {nextStep && (
        <p>
          <strong class="next-step">Next step</strong> <Prose text={nextStep} />
        </p>
      )}
      {suggestion && <SqlCode sql={suggestion} />}
      {link}
    </article>
  );
}
