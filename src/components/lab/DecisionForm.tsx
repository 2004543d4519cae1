import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Lab } from "../../features/lab/lab.ts";
import { download } from "../ui/download.ts";
import { Field, type Option, Select } from "../ui/Field.tsx";
import { Action } from "../widgets/Widget.tsx";
import type { Measurement } from "./figures.ts";
import { type Decision, QUESTIONS, UNDECIDED, writeRecord } from "./record.ts";

interface Props {
  lab: Lab;
  measurement: Measurement;
  power: number;
}

export function DecisionForm({ lab, measurement, power }: Props): JSX.Element {
  const [decision, setDecision] = useState(UNDECIDED);

  function saveRecord(): void {
    const markdown = writeRecord(lab, measurement, power, decision, new Date());
    download(`decision-${lab.id}.md`, markdown, "text/markdown;charset=utf-8");
  }

  const bind = (key: keyof Decision): { value: string; onInput(value: string): void } => ({
    value: decision[key],
    onInput: (value) => setDecision({ ...decision, [key]: value }),
  });

  return (
    <details class="lab-more">
      <summary>Write a decision record</summary>
      <Select
        label="The design you choose"
        options={[["", "Not decided yet"], ...lab.designs.map(({ name }): Option => [name, name])]}
        {...bind("choice")}
      />
      {Object.entries(QUESTIONS).map(([key, question]) => (
        <Field label={question} rows={2} {...bind(key as keyof Decision)} />
      ))}
      <p class="muted lab-small">
        The file adds your latest figures, the mix that you chose and the SQL. Download it before
        you leave, since this page does not save your answers.
      </p>
      <div>
        <Action onClick={saveRecord}>Download the record</Action>
      </div>
    </details>
  );
}
