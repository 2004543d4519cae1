import type { JSX } from "preact";
import { keyLabel, shortType } from "./keys.ts";
import { type Box, FONT_SIZE, HEAD, PAD, rowCenter } from "./layout/box.ts";
import type { Layout } from "./layout/layout.ts";
import { fitName } from "./fit-name.ts";
import { linePath } from "./line-path.ts";

/** The design tokens that a drawing uses. */
export type Color = "text" | "text-muted" | "accent" | "accent-soft" | "surface" | "border-strong";

/** From the middle of a line of text to its baseline. */
const BASELINE = 4;

interface Props {
  layout: Layout;
  /** Colors and sizes are attributes, not CSS, so that a saved drawing needs no style sheet. */
  paint(color: Color): string;
  /** The id of a table to stand out, with its lines. */
  chosen?: number;
  /** Shows only the tables' names, at up to this size, for when columns are too small to read. */
  nameSize?: number;
}

/** The contents of a diagram's `svg`. */
export function Drawing({ layout, paint, chosen, nameSize }: Props): JSX.Element {
  const lit = layout.lines.filter(({ from, to }) =>
    [from, to].some(({ box }) => box.table.id === chosen),
  );
  return (
    <g font-size={FONT_SIZE.name} fill={paint("text")}>
      {/* One path for all, since lines that merge would darken if drawn over each other. */}
      <g fill="none">
        <path
          class="diagram-lines"
          d={layout.lines.map(linePath).join("")}
          stroke={paint("text-muted")}
          stroke-width={1.25}
        />
        <path class="diagram-lit" d={lit.map(linePath).join("")} stroke={paint("accent")} />
      </g>
      {layout.boxes.map((box) => {
        const { table, x, y, width, height } = box;
        const isChosen = table.id === chosen;
        return (
          <g key={table.id} transform={`translate(${x} ${y})`} data-table={table.id}>
            {nameSize && <title>{table.name}</title>}
            <rect
              width={width}
              height={height}
              rx={6}
              fill={paint(nameSize && table.kind !== "view" ? "accent-soft" : "surface")}
            />
            {nameSize ? <Name box={box} size={nameSize} /> : <Columns box={box} paint={paint} />}
            <rect
              class={isChosen ? "diagram-lit" : undefined}
              width={width}
              height={height}
              rx={6}
              fill="none"
              stroke={paint(isChosen ? "accent" : "border-strong")}
              stroke-dasharray={table.kind === "view" ? "4 3" : undefined}
            />
          </g>
        );
      })}
    </g>
  );
}

function Columns({ box, paint }: { box: Box } & Pick<Props, "paint">): JSX.Element {
  const { table, width, keysWidth } = box;
  const small = { "font-size": FONT_SIZE.type, fill: paint("text-muted") };
  return (
    <>
      <path d={`M0 ${HEAD}V6q0-6 6-6H${width - 6}q6 0 6 6V${HEAD}z`} fill={paint("accent-soft")} />
      <text x={PAD} y={HEAD / 2 + BASELINE}>
        <tspan font-weight={700}>{table.name}</tspan>
        {table.kind === "view" && <tspan {...small}> view</tspan>}
      </text>
      {table.columns.map(({ name, type }, index) => {
        const keys = keyLabel(table, name);
        return (
          <g transform={`translate(0 ${rowCenter(index) + BASELINE})`}>
            {keys && (
              <text x={PAD} font-size={FONT_SIZE.key} font-weight={700} fill={paint("accent")}>
                {keys}
              </text>
            )}
            <text x={PAD + keysWidth}>{name}</text>
            <text x={width - PAD} text-anchor="end" {...small}>
              {shortType(type)}
            </text>
          </g>
        );
      })}
    </>
  );
}

function Name({ box, size }: { box: Box; size: number }): JSX.Element {
  const { lines, fontSize } = fitName(box.table.name, box, size);
  return (
    <text font-size={fontSize} font-weight={600} text-anchor="middle">
      {lines.map((line, at) => (
        <tspan x={box.width / 2} y={box.height / 2 + fontSize * (at - lines.length / 2 + 0.85)}>
          {line}
        </tspan>
      ))}
    </text>
  );
}
