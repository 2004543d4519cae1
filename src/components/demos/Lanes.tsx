import type { JSX } from "preact";
import type { Client, Moment, Timeline, Turn } from "../../features/demos/timeline.ts";
import { Badge, Glyph, type Tone } from "../ui/Glyph.tsx";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";
import { Replies } from "./Replies.tsx";

const TONES: Record<Client, Tone> = { A: "group-1", B: "group-2" };

interface Props {
  clients: Timeline["clients"];
  steps: Turn[];
  moments: Moment[];
}

/** The steps taken so far and the next one, each in its client's lane. Time runs down the page. */
export function Lanes({ clients, steps, moments }: Props): JSX.Element {
  return (
    <div class="timeline-lanes">
      <div class="timeline-clients">
        {(["A", "B"] as const).map((client) => (
          <p data-tone={TONES[client]}>
            <Glyph tone={TONES[client]} /> <strong>{client}</strong> {clients[client]}
          </p>
        ))}
      </div>
      <ol aria-label="Steps" aria-live="polite">
        {steps.slice(0, moments.length + 1).map(({ client, say, then, live }, at) => {
          const moment = moments[at];
          return (
            <li data-client={client} data-tone={TONES[client]} aria-current={!moment && "step"}>
              <p>
                <span class="demo-count">
                  <Glyph tone={TONES[client]} /> {client} · step {at + 1} of {steps.length}
                </span>{" "}
                <Prose text={say} />
              </p>
              {!live && (
                <p>
                  <Badge tone="warning" label="Not live: never executed" />
                </p>
              )}
              {moment && <SqlCode sql={moment.sql} />}
              {moment?.run && <Replies {...moment.run} />}
              {moment && then && (
                <p class="muted">
                  <Prose text={then} />
                </p>
              )}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
