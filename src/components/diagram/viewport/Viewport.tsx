import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Camera, type Rect } from "./camera.ts";
import { addGestures } from "./gestures.ts";

interface Props {
  /** The extent of what is drawn. */
  bounds: Rect;
  /** Says what is drawn, for someone who cannot see it. */
  label: string;
  onReady(camera: Camera): void;
  /** A click or a tap that was not a drag, with the element that it was on. */
  onPick(element: Element): void;
  children: ComponentChildren;
}

/** An `svg` that can be panned and zoomed. It knows nothing of what it shows. */
export function Viewport({ bounds, label, onReady, onPick, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const help = useId();

  useLayoutEffect(() => {
    if (!frame.current || !svg.current) return undefined;
    const camera = new Camera(frame.current, svg.current);
    const removeGestures = addGestures(frame.current, camera);
    const observer = new ResizeObserver(() => camera.resized());
    observer.observe(frame.current, { box: "border-box" });
    onReady(camera);
    return () => {
      observer.disconnect();
      removeGestures();
    };
  }, [onReady]);

  return (
    <div
      ref={frame}
      class="diagram-frame"
      role="group"
      aria-label="Diagram"
      aria-describedby={help}
      tabIndex={0}
      style={{ "--full-height": `${bounds.height + 4}px` }}
    >
      <div class="diagram-paper" onClick={({ target }) => onPick(target as Element)}>
        <svg
          ref={svg}
          role="img"
          aria-label={label}
          viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`}
        >
          {children}
        </svg>
      </div>
      <span id={help} hidden>
        The arrow keys move the diagram. Plus and minus zoom, and 0 shows all of it.
      </span>
    </div>
  );
}
