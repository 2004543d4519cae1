import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { plural } from "../../core/prose/words.ts";
import { download } from "../ui/download.ts";
import { type Color, Drawing } from "./Drawing.tsx";
import { type Layout, layOut } from "./layout/layout.ts";
import { svgFile } from "./svg-file.tsx";
import { type Asking, Finder, Tools } from "./Toolbar.tsx";
import { useFrame } from "./use-frame.ts";
import { type Camera, READABLE } from "./viewport/camera.ts";
import { Viewport } from "./viewport/Viewport.tsx";

/** Up to so many tables open large enough to read, even if they must then be scrolled. */
const FEW = 8;
/** Below this scale columns cannot be read, so only names are drawn, at about so many pixels. */
const OVERVIEW = { below: 0.55, nameSize: 12 };

const EMPTY: Layout = { x: 0, y: 0, width: 1, height: 1, boxes: [], lines: [] };

const paint = (color: Color): string => `var(--${color})`;

/** Joins the layout, the drawing and the viewport, under their toolbar. */
export function View(props: Asking & { onEnlarge?: () => void }): JSX.Element {
  const { tables, request, selection, onRequest, onEnlarge } = props;
  const { shown, chosen, narrowed, status } = selection;
  const root = useRef<HTMLDivElement>(null);
  const frame = useFrame(root);
  const [camera, setCamera] = useState<Camera>();
  const layout = useMemo(() => (frame ? layOut(shown, frame) : EMPTY), [shown, frame]);
  const box = layout.boxes.find(({ table }) => table === chosen);
  /** The table that was last clicked, which is in view already. */
  const clicked = useRef<number>();

  // A run that leaves the layout as it was leaves the view alone too.
  useLayoutEffect(() => {
    camera?.fit(shown.length <= FEW ? READABLE : 0);
    if (box) camera?.center(box);
  }, [camera, layout.width, layout.height]);

  useLayoutEffect(() => {
    const isInView = clicked.current === chosen?.id;
    clicked.current = undefined;
    if (box && !narrowed && !isInView) camera?.reveal(box);
  }, [camera, chosen?.id]);

  const scale = camera?.scale.value ?? 1;
  const nameSize = scale < OVERVIEW.below ? Math.round(OVERVIEW.nameSize / scale) : undefined;
  const drawing = useMemo(
    () => <Drawing layout={layout} paint={paint} chosen={chosen?.id} nameSize={nameSize} />,
    [layout, chosen, nameSize],
  );

  function pick(element: Element): void {
    const id = Number(element.closest("[data-table]")?.getAttribute("data-table") ?? NaN);
    const picked = layout.boxes.find(({ table }) => table.id === id);
    if (!picked && narrowed) return;
    if (picked && nameSize) camera?.reveal(picked);
    clicked.current = picked?.table.id;
    onRequest({ ...request, find: picked?.table.name ?? "" });
  }

  const label = describe(layout);
  return (
    <div class="diagram" ref={root}>
      <div class="diagram-toolbar">
        {(tables.length > 3 || request.onlyNeighbors) && <Finder {...props} />}
        <Tools
          camera={camera}
          onEnlarge={onEnlarge}
          onSave={() => download("diagram.svg", svgFile(layout, label), "image/svg+xml")}
        />
      </div>
      <Viewport bounds={layout} label={label} onReady={setCamera} onPick={pick}>
        {drawing}
      </Viewport>
      <p class="diagram-status" aria-live="polite">
        {status}
      </p>
    </div>
  );
}

function describe({ boxes, lines }: Layout): string {
  const views = boxes.filter(({ table }) => table.kind === "view").length;
  const tables = plural(boxes.length - views, "table");
  const things = views > 0 ? `${tables}, ${plural(views, "view")}` : tables;
  return `Entity-relationship diagram of ${things} and ${plural(lines.length, "foreign key")}`;
}
