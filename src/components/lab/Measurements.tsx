import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Lab } from "../../features/lab/lab.ts";
import { numeral } from "../../core/prose/words.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Bars, timeBar } from "./Bars.tsx";
import { DecisionForm } from "./DecisionForm.tsx";
import { type Measurement, entriesOf, sayBytes, sayInterval, sayTime } from "./figures.ts";
import { MixSlider } from "./MixSlider.tsx";
import { Plans } from "./Plans.tsx";

interface Props {
  lab: Lab;
  latest: Measurement;
  measurements: Measurement[];
}

export function Measurements({ lab, latest, measurements }: Props): JSX.Element {
  const [power, setPower] = useState(1);
  const entries = entriesOf(latest);
  const { repeats, interval } = latest.input;
  const refreshes = entries.some(({ sql }) => sql.refresh.trim());
  return (
    <>
      <Bars title="Read time" entries={entries} bar={(it) => timeBar(it.read, it.times.read)} />
      <Bars title="Write time" entries={entries} bar={(it) => timeBar(it.write, it.times.write)} />
      <p class="muted lab-small">
        A bar is the median of {repeats} repeats, and the dots are repeats. The line, and the
        figures in brackets, are the spread: their range without the fastest and the slowest.
        {refreshes && ` Write time includes a refresh after ${sayInterval(interval)}.`}
      </p>
      <Bars
        title="Storage"
        entries={entries}
        bar={({ bytes: { tables, indexes } }) => ({
          value: tables + indexes,
          figure: sayBytes(tables + indexes),
          note: `${sayBytes(indexes)} of indexes`,
        })}
      />
      <MixSlider entries={entries} power={power} onSlide={setPower} />
      <Plans entries={entries} />
      {measurements.length > 1 && <History lab={lab} measurements={measurements} />}
      <DecisionForm lab={lab} measurement={latest} power={power} />
    </>
  );
}

function History({ lab, measurements }: Omit<Props, "latest">): JSX.Element {
  const rows = measurements.flatMap((measurement, turn) =>
    entriesOf(measurement).map(({ name, sql, read, write }, at) => [
      `${turn + 1}`,
      numeral(measurement.input.rows),
      [
        name,
        JSON.stringify(sql) !== JSON.stringify(lab.designs[at]?.sql) && "edited",
        sql.refresh && sayInterval(measurement.input.interval),
      ]
        .filter(Boolean)
        .join(", "),
      sayTime(read.median),
      sayTime(write.median),
    ]),
  );
  return (
    <details class="lab-more">
      <summary>Your measurements so far</summary>
      <DataTable columns={["try", "size", "design", "read", "write"]} rows={rows} label="Medians" />
    </details>
  );
}
