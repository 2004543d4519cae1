import type { JSX } from "preact";
import { Glyph } from "../ui/Glyph.tsx";
import { type Entry, type Spread, saySpread, sayTime } from "./figures.ts";
import "./bars.css";

export interface Bar {
  value: number;
  figure: string;
  note: string;
  spread?: Spread;
  /** Each repeat, drawn as a dot. */
  samples?: number[];
}

export function timeBar(spread: Spread, samples?: number[]): Bar {
  const { median } = spread;
  return { value: median, figure: sayTime(median), note: saySpread(spread), spread, samples };
}

interface Props {
  title: string;
  entries: Entry[];
  bar(entry: Entry): Bar;
}

/** A bar chart from zero. Its labels are a list that says all that the bars do. */
export function Bars({ title, entries, bar }: Props): JSX.Element {
  const bars = entries.map((entry) => ({ entry, ...bar(entry) }));
  const most = Math.max(...bars.map(({ value, spread }) => spread?.high ?? value)) || 1;
  const share = (value: number): string => `${(100 * value) / most}%`;
  return (
    <figure class="lab-chart" aria-label={title}>
      <figcaption class="lab-label">{title}</figcaption>
      <ul>
        {bars.map(({ entry, value, figure, note, spread, samples = [] }) => (
          <li data-tone={entry.tone}>
            <span>
              <Glyph tone={entry.tone} /> {entry.name}
            </span>{" "}
            <span class="lab-figure">
              <b>{figure}</b> <span class="muted">({note})</span>
            </span>
            <span class="lab-track" aria-hidden="true">
              <i class="lab-bar" style={{ width: share(value) }} />
              {spread && (
                <i
                  class="lab-whisker"
                  style={{ left: share(spread.low), width: share(spread.high - spread.low) }}
                />
              )}
              {samples.map(
                (sample) => sample <= most && <i class="lab-dot" style={{ left: share(sample) }} />,
              )}
            </span>
          </li>
        ))}
      </ul>
    </figure>
  );
}
