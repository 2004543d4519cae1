import type { JSX } from "preact";
import type { AnomalyKind } from "../../features/anomalies/scenarios.ts";
import type { Sheet } from "../../features/anomalies/sheet.ts";
import { Glyph } from "../ui/Glyph.tsx";
import { Prose } from "../ui/Prose.tsx";
import { COPY } from "./copy.ts";
import { Exchanges } from "./Exchanges.tsx";

interface Props {
  sheet: Sheet;
  kind: AnomalyKind;
  /** The learner's prediction, as an index. */
  prediction?: number;
}

/** The SQL of the last edit, and what harm the table is in now. */
export function EditOutcome({
  sheet: { exchange, damage },
  kind,
  prediction,
}: Props): JSX.Element | null {
  if (!exchange) return null;
  const [first] = damage;
  const guess = first?.kind === kind ? COPY[kind].predictions[prediction ?? -1] : undefined;
  const tone = first ? "danger" : "neutral";
  return (
    <>
      <div class="notice" data-tone={tone}>
        <Glyph tone={tone} />
        {first ? (
          <div>
            <strong>{COPY[first.kind].name}.</strong>{" "}
            {guess && (guess.comesTrue ? "As you predicted." : "Not what you predicted.")}
            {damage.map(({ text }) => (
              <p>
                <Prose text={text} />
              </p>
            ))}
          </div>
        ) : (
          <p>
            {exchange.refusal
              ? "Postgres refused that, so the table is as it was."
              : "No fact is lost or in dispute now. Try one that the table stores more than once, or only in passing."}
          </p>
        )}
      </div>
      <Exchanges exchanges={[exchange]} />
    </>
  );
}
