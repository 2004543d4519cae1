import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ExerciseForm } from "../../features/classroom/exercise-form.ts";
import { NORMAL_FORMS } from "../../core/theory/normal-form.ts";
import { Field, type Option, Select } from "../ui/Field.tsx";

const TARGETS: Option[] = [
  ...NORMAL_FORMS.map((name): Option => [name, name]),
  ["", "None: only the probes under More settings"],
];

interface Props {
  form: ExerciseForm;
  change(fields: Partial<ExerciseForm>): void;
}

export function ExerciseFields({ form, change }: Props): JSX.Element {
  // Once open, it must not close under an author who empties its box.
  const [isMoreOpen, setMoreOpen] = useState(false);
  const bind = (key: keyof ExerciseForm): { value: string; onInput(value: string): void } => ({
    value: form[key],
    onInput: (value) => change({ [key]: value }),
  });
  return (
    <div class="maker">
      <section class="fields">
        <h2>1. The table and its rules</h2>
        <Field code label="Table name" {...bind("tableName")} />
        <Field
          code
          label="Rows"
          rows={8}
          help="Paste cells from a spreadsheet, or CSV, with the headings first. Or write the SQL that makes the table. Repeat the facts that a good design stores once."
          {...bind("table")}
        />
        <Field
          code
          label="Rules"
          rows={4}
          help={
            <>
              One on each line. <code>a, b -&gt; c</code> says that a and b together decide c. Write{" "}
              <code>-&gt;&gt;</code> for a multivalued rule.
            </>
          }
          {...bind("rules")}
        />
        <Select label="Normal form to reach" options={TARGETS} {...bind("target")} />
        <details
          class="fold"
          open={isMoreOpen || form.more !== ""}
          onToggle={(event) => setMoreOpen(event.currentTarget.open)}
        >
          <summary>More settings</summary>
          <Field
            code
            label="Further keys of exercise.yaml"
            rows={5}
            help="Such as probes, mayLose, or a facts query that unpacks lists for 1NF. They are described in docs/exercises.md."
            {...bind("more")}
          />
        </details>
      </section>
      <section class="fields">
        <h2>2. What the learner sees</h2>
        <Field label="Title" maxLength={200} {...bind("title")} />
        <Field
          label="Task"
          rows={6}
          help="Say the rules in words, as the learner does not see the arrows. Backticks mark code."
          {...bind("task")}
        />
        <Field label="Hints" rows={2} help="Optional. One on each line." {...bind("hints")} />
        <Field
          code
          label="Starter"
          rows={2}
          help="Optional. What the editor opens with."
          {...bind("starter")}
        />
        <Field
          code
          label="Solution"
          rows={6}
          help="Optional for a link. You can write it while you try the exercise. Answers are never compared with it."
          {...bind("solution")}
        />
      </section>
    </div>
  );
}
