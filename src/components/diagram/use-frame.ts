import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Size } from "./layout/box.ts";

/** A phone, a panel and a window. With only three, a resize seldom moves the tables. */
const FRAMES = [
  { below: 500, frame: { width: 440, height: 520 } },
  { below: 1000, frame: { width: 760, height: 560 } },
  { below: Infinity, frame: { width: 1300, height: 620 } },
];

/** The frame to lay a diagram out for, by an element's width. It is absent until that is known. */
export function useFrame(element: RefObject<HTMLElement>): Size | undefined {
  const [frame, setFrame] = useState<Size>();
  useLayoutEffect(() => {
    function measure(): void {
      const width = element.current?.offsetWidth;
      if (width) setFrame(FRAMES.find(({ below }) => width < below)?.frame);
    }
    // A frame later, since the new layout changes the size of what is observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return frame;
}
