import type { JSX } from "preact";
import type { RuleId } from "../../checker/finding.ts";
import type { Cell, Mistake } from "../../features/classroom/gradebook.ts";
import { plural } from "../../core/prose/words.ts";

const SHOWN = 10;

/** Any rule can fail an answer, since an exercise may set its severity. */
const NAMES: Record<RuleId, string> = {
  "sql-error": "The SQL has an error",
  timeout: "The time limit was reached",
  "missing-attribute": "A column's values are not stored",
  "not-atomic": "Lists in cells, or numbered columns (1NF)",
  "partial-dependency": "A fact depends on part of the key (2NF)",
  "transitive-dependency": "A fact depends on a column that is not the key (3NF)",
  "determinant-not-key": "A determinant is not a key (BCNF)",
  "multivalued-dependency": "Independent lists share a table (4NF)",
  "lossy-join": "The tables do not join back to the original",
  "lost-dependency": "A rule can no longer be enforced",
  "lost-data": "Rows or values are lost",
  "missing-primary-key": "A table has no primary key",
  "unenforced-key": "A real-world key is not unique",
  "missing-foreign-key": "A foreign key is missing",
  "failed-probe": "One of the exercise's goals is not met",
  "cannot-judge": "The answer could not be judged",
  "open-transaction": "A transaction is left open",
  "own-rows": "Rows were added that are not in the data",
  "needless-split": "Two tables have the same key",
  "needless-table": "A table is not needed",
  "unique-as-primary-key": "A unique column is used in place of a primary key",
  "strict-key": "A key is stricter than the rules",
  "lookup-without-unique": "A lookup table can list a value twice",
  "misleading-name": "A column's name does not match its values",
  "nullable-column": "A required column allows NULL",
  "poor-type": "A column has an unsuitable type",
  "mixed-naming": "Names mix two styles",
  "unindexed-foreign-key": "A foreign key has no index",
};

export function Mistakes(props: {
  mistakes: Mistake[];
  onOpen(cell: Cell): void;
}): JSX.Element | null {
  if (props.mistakes.length === 0) return null;
  return (
    <section class="stack mistakes" aria-label="The commonest mistakes">
      <h2>The commonest mistakes</h2>
      {props.mistakes.slice(0, SHOWN).map(({ exercise, rule, cells }) => (
        <details class="fold">
          <summary>
            {NAMES[rule]}{" "}
            <span class="muted">
              {plural(cells.length, "answer")} to “{exercise.title}”
            </span>
          </summary>
          <div class="actions">
            {cells.map((cell) => (
              <button type="button" class="button small" onClick={() => props.onOpen(cell)}>
                {cell.row.handIn?.name}
              </button>
            ))}
          </div>
        </details>
      ))}
    </section>
  );
}
