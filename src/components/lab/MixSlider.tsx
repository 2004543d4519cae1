import type { JSX } from "preact";
import { Glyph } from "../ui/Glyph.tsx";
import { Bars, timeBar } from "./Bars.tsx";
import type { Entry } from "./figures.ts";
import { REACH, costAt, leads, sayLeads, sayMix, sayWinner } from "./mix.ts";

interface Props {
  entries: Entry[];
  power: number;
  onSlide(power: number): void;
}

/** The mix of reads and writes, over a strip that shows which design leads where. */
export function MixSlider({ entries, power, onSlide }: Props): JSX.Element {
  return (
    <div class="lab-mix">
      <label>
        <span class="lab-label">Mix: {sayMix(power)}</span>
        <input
          type="range"
          min={-REACH}
          max={REACH}
          step={0.25}
          value={power}
          aria-valuetext={sayMix(power)}
          onInput={({ currentTarget }) => onSlide(currentTarget.valueAsNumber)}
        />
      </label>
      <div aria-hidden="true">
        <div class="lab-leads">
          {leads(entries).map(({ entry, from, to }) => (
            <span data-tone={entry.tone} style={{ width: `${(50 * (to - from)) / REACH}%` }}>
              <Glyph tone={entry.tone} />
            </span>
          ))}
        </div>
        <div class="lab-ends muted lab-small">
          <span>Mostly writes</span>
          <span>Mostly reads</span>
        </div>
      </div>
      <p class="muted">{sayLeads(entries)}</p>
      <Bars
        title="An average operation, at this mix"
        entries={entries}
        bar={(entry) => timeBar(costAt(entry, power))}
      />
      <p class="demo-then" role="status">
        {sayWinner(entries, power)}
      </p>
    </div>
  );
}
