import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Table } from "../../core/database/catalog.ts";
import { plural } from "../../core/prose/words.ts";
import { Prose } from "../ui/Prose.tsx";
import { describeTable, keyLabel } from "./keys.ts";
import { type Box, HEAD, PAD, layOut, rowCentre, shortType } from "./layout.ts";

/** Below this the text is too small to read, so the drawing scrolls instead. */
const SMALLEST_SCALE = 0.75;

export function ErDrawing({ tables }: { tables: Table[] }): JSX.Element {
  const { width, height, boxes, links } = useMemo(() => layOut(tables), [tables]);
  const summary = `${plural(boxes.length, "table")} and ${plural(links.length, "foreign key")}`;
  return (
    <>
      <div class="diagram" role="group" aria-label="Diagram" tabIndex={0}>
        <svg
          role="img"
          aria-label={`Entity-relationship diagram of ${summary}`}
          viewBox={`0 0 ${width} ${height}`}
          style={{ maxWidth: `${width}px`, minWidth: `${width * SMALLEST_SCALE}px` }}
        >
          <defs>
            <EndMark id="er-many" path="M0 -5L9 0L0 5" />
            <EndMark id="er-one" path="M6 -5V5" />
            <EndMark id="er-target" path="M-6 -5V5" />
          </defs>
          {links.map(({ path, many }) => (
            <path
              class="diagram-link"
              d={path}
              marker-start={many ? "url(#er-many)" : "url(#er-one)"}
              marker-end="url(#er-target)"
            />
          ))}
          {boxes.map((box) => (
            <TableBox box={box} />
          ))}
        </svg>
      </div>
      <p class="diagram-legend">
        <b>PK</b> primary key <b>UQ</b> unique <b>FK</b> foreign key, forked at its “many” end
      </p>
      <details class="diagram-words">
        <summary>The diagram in words</summary>
        <ul>
          {tables.map((table) => (
            <li>
              <Prose text={describeTable(table, tables)} />
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}

function EndMark({ id, path }: { id: string; path: string }): JSX.Element {
  return (
    <marker id={id} orient="auto" markerUnits="userSpaceOnUse" overflow="visible">
      <path class="diagram-link" d={path} />
    </marker>
  );
}

function TableBox({ box }: { box: Box }): JSX.Element {
  const { table, x, y, width, height, keysWidth } = box;
  return (
    <g transform={`translate(${x} ${y})`} data-kind={table.kind}>
      <rect class="diagram-box" width={width} height={height} rx={6} />
      <path
        class="diagram-head"
        d={`M0.5 ${HEAD}V6q0-5.5 5.5-5.5H${width - 6}q5.5 0 5.5 5.5V${HEAD}z`}
      />
      <text class="diagram-name" x={PAD} y={HEAD / 2}>
        {table.name}
        {table.kind === "view" && <tspan class="diagram-type"> view</tspan>}
      </text>
      {table.columns.map(({ name, type }, index) => (
        <g transform={`translate(0 ${rowCentre(index)})`}>
          <text class="diagram-key" x={PAD}>
            {keyLabel(table, name)}
          </text>
          <text x={PAD + keysWidth}>{name}</text>
          <text class="diagram-type" x={width - PAD} text-anchor="end">
            {shortType(type)}
          </text>
        </g>
      ))}
    </g>
  );
}
