import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DataTable } from "../ui/DataTable.tsx";
import { Icon } from "../ui/Icon.tsx";
import { plural } from "../../core/prose/words.ts";
import { useHydrated } from "../ui/use-hydrated.ts";
import { prepareAnimation } from "./animate-moves.ts";
import { type Move, type NamedGrid, findMoves } from "./moves.ts";
import "./split.css";

interface Props {
  before: NamedGrid[];
  after: NamedGrid[];
  /** What the button says, such as "Split the table". */
  action: string;
}

/** Tables that turn into others, with each value sliding to its new home. */
export function SplitFigure({ before, after, action }: Props): JSX.Element {
  const [isSplit, setSplit] = useState(false);
  const live = useHydrated();
  const stage = useRef<HTMLDivElement>(null);
  const animate = useRef<() => void>();
  useLayoutEffect(() => animate.current?.(), [isSplit]);

  function toggle(): void {
    const moves = findMoves(before, after).map(([from, to]): Move =>
      isSplit ? [to, from] : [from, to],
    );
    animate.current = stage.current ? prepareAnimation(stage.current, moves) : undefined;
    setSplit(!isSplit);
  }

  const tables = isSplit ? after : before;
  const cells = tables.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
  return (
    <figure class="split-figure">
      <figcaption>
        <button
          type="button"
          class={isSplit ? "button" : "button primary"}
          aria-disabled={!live}
          onClick={toggle}
        >
          {isSplit && <Icon name="undo" />}
          {isSplit ? "Put it back" : action}
        </button>
        <span role="status">
          {plural(tables.length, "table")}, {plural(cells, "cell")}
        </span>
      </figcaption>
      <div class="split-stage" ref={stage}>
        <div class="split-tables" key={isSplit}>
          {tables.map(({ name, key, columns, rows }) => (
            <DataTable
              columns={columns}
              rows={rows}
              keyColumns={key}
              label={name}
              caption={<code>{name}</code>}
            />
          ))}
        </div>
      </div>
    </figure>
  );
}
