import type { JSX } from "preact";
import type { StatementResult } from "../../core/database/script.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Glyph } from "../ui/Glyph.tsx";
import { plural } from "../../core/prose/words.ts";
import "./output.css";

/** Each statement's result, in Postgres's own words. */
export function Results({ results }: { results: StatementResult[] }): JSX.Element | null {
  if (results.length === 0) return null;
  return (
    <ol class="results">
      {results.map(({ statement, command, notices, ...grid }) => (
        <li>
          <p class="result-line">
            <Glyph tone="ok" />
            <span class="result-sql">{statement.sql.slice(0, 200)}</span>
            <span>{grid.columns.length > 0 ? plural(grid.rowCount, "row") : command}</span>
          </p>
          {notices.map((notice) => (
            <p class="result-notice">{notice}</p>
          ))}
          {grid.columns.length > 0 && <DataTable {...grid} label="Result" />}
        </li>
      ))}
    </ol>
  );
}
