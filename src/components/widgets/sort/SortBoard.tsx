import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { tablesSql } from "../../../features/workbench/table-sql.ts";
import { DataTable } from "../../ui/DataTable.tsx";
import { Badge, Glyph } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { SqlCode } from "../../ui/SqlCode.tsx";
import { Action, Widget } from "../Widget.tsx";
import type { Brief } from "./brief.ts";
import { MOST_SPURIOUS } from "./join.ts";
import { reviewSort } from "./review.ts";
import { TableCard } from "./TableCard.tsx";
import { tableName } from "./tables.ts";
import "./sort.css";

interface Props {
  brief: Brief;
  start: string[][];
}

const SPURIOUS_SHOWN = 5;

export function SortBoard(props: Props): JSX.Element {
  return (
    <Widget title="Sort the columns into tables">
      <Attempt {...props} />
    </Widget>
  );
}

function Attempt({ brief, start }: Props): JSX.Element {
  const [sort, setSort] = useState(start);
  const board = useRef<HTMLDivElement>(null);
  const { tables, points, spurious, passed } = useMemo(
    () => reviewSort(brief, sort),
    [brief, sort],
  );

  /** The card under the focus has come or gone, so the focus moves to a card that is there. */
  function rearrange(next: string[][], focus: number): void {
    setSort(next);
    requestAnimationFrame(() => board.current?.children[focus]?.querySelector("input")?.focus());
  }

  return (
    <>
      <p>
        Reach {brief.target} with tables that join back. A column may be in several tables: that is
        how they join.
      </p>
      <div class="stack">
        <div class="sort-tables" ref={board}>
          {sort.map((_, at) => (
            <TableCard
              brief={brief}
              name={tableName(at)}
              table={tables.find(({ name }) => name === tableName(at))}
              onChange={(columns) => setSort(sort.with(at, columns))}
              onRemove={
                sort.length > 1
                  ? () => rearrange(sort.toSpliced(at, 1), Math.max(at - 1, 0))
                  : undefined
              }
            />
          ))}
        </div>
        <div class="sort-bar actions">
          <Action onClick={() => rearrange([...sort, []], sort.length)}>Add a table</Action>
          {points
            .filter(({ tone }) => tone !== "neutral")
            .map(({ tone, label }) => (
              <span aria-hidden="true">
                <Badge tone={tone} label={label} />
              </span>
            ))}
        </div>
      </div>
      <div class="sort-points" role="status" data-tone={passed ? "ok" : "neutral"}>
        {passed && <strong>This design works.</strong>}
        {points.map(({ tone, text }) => (
          <p>
            <Glyph tone={tone} />
            <span>
              <Prose text={text} />
            </span>
          </p>
        ))}
      </div>
      {spurious && (
        <DataTable
          caption="Rows that the join invents"
          columns={spurious.columns}
          rows={spurious.rows.slice(0, SPURIOUS_SHOWN)}
          rowCount={spurious.rows.length < MOST_SPURIOUS ? spurious.rows.length : undefined}
          markRow={() => ({ tone: "danger", label: "Invented" })}
        />
      )}
      {tables.length > 0 && (
        <details class="sort-code">
          <summary>The statements that build these tables</summary>
          <SqlCode sql={tablesSql(brief, tables)} />
        </details>
      )}
    </>
  );
}
