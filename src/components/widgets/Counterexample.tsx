import type { JSX } from "preact";
import type { Grid } from "../../core/database/connection.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { cellsAt } from "./sample.ts";

interface Props {
  grid: Grid;
  rows: [number, number];
  rule: Dependency;
}

/** Two rows that agree on a rule's left side, beside the columns of its right side that differ. */
export function Counterexample({ grid, rows, rule }: Props): JSX.Element {
  const differing = rule.to.filter(
    (name) => new Set(rows.flatMap((row) => cellsAt(grid, row, [name]))).size > 1,
  );
  const columns = [...rule.from, ...differing];
  return (
    <DataTable
      label="Two rows that show it"
      columns={["Row", ...columns]}
      rows={rows.map((row) => [String(row + 1), ...cellsAt(grid, row, columns)])}
      markCell={(_, at) =>
        at > rule.from.length ? { tone: "danger", label: "Differs" } : undefined
      }
    />
  );
}
