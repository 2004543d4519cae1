import type { JSX } from "preact";
import { type Design, type Lab, PARTS } from "../../features/lab/lab.ts";
import { Badge, Glyph, groupTone } from "../ui/Glyph.tsx";
import { EditableSql } from "../demos/EditableSql.tsx";
import { Prose } from "../ui/Prose.tsx";
import { SqlCode } from "../ui/SqlCode.tsx";

export const PART_NAMES = {
  generate: "Generated rows",
  build: "Changes to the tables",
  indexes: "Indexes",
  read: "Read",
  write: "Write",
  refresh: "Refresh",
};

interface Props {
  lab: Lab;
  designs: Design[];
  onEdit(designs: Design[]): void;
  onSubmit(): void;
}

/** Each design, opening on to its SQL, which the learner may edit. */
export function DesignEditor({ lab, designs, onEdit, onSubmit }: Props): JSX.Element {
  function draw(design: Design, at: number): JSX.Element {
    const written = lab.designs[at]?.sql ?? design.sql;
    const isEdited = PARTS.some((part) => design.sql[part] !== written[part]);
    return (
      <details>
        <summary>
          <Glyph tone={groupTone(at)} /> <b>{design.name}</b>{" "}
          {isEdited && <Badge tone="neutral" label="Edited" />}
          <span class="muted">
            <Prose text={design.about} />
          </span>
        </summary>
        {PARTS.filter((part) => written[part] || part === "indexes").map((part) => (
          <div key={part}>
            <p class="lab-label">
              {PART_NAMES[part]}
              {!design.sql[part] && ": none added"}
            </p>
            <EditableSql
              label={`${PART_NAMES[part]} of ${design.name}`}
              sql={design.sql[part]}
              written={written[part]}
              onEdit={(sql) =>
                onEdit(designs.with(at, { ...design, sql: { ...design.sql, [part]: sql } }))
              }
              onSubmit={onSubmit}
            />
          </div>
        ))}
        <p class="muted">
          <Prose text="`{{n}}` counts the reads or writes from 1, and `{{rows}}` is the size." />
        </p>
      </details>
    );
  }

  return (
    <div class="lab-designs">
      {designs.map(draw)}
      <details>
        <summary class="muted">The tables and rows that every design starts from</summary>
        <SqlCode sql={lab.generate} />
      </details>
    </div>
  );
}
