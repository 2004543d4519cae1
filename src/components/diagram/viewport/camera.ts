import { signal } from "@preact/signals";
import type { Point, Size } from "../layout/box.ts";

export type Rect = Point & Size;

export const ZOOM_STEP = 1.4;
/** The smallest scale at which columns are easy to read. */
export const READABLE = 0.66;
const SCROLLED = 0.8;
const LARGEST = 2.5;
const SCROLL_BAR = 16;

/**
 * Looks at a drawing through a frame that scrolls. Scrolling is left to the browser, so the wheel,
 * a finger and the arrow keys all pan, and hand over to the page at the drawing's edge.
 */
export class Camera {
  readonly scale = signal(1);
  readonly #frame: HTMLElement;
  readonly #svg: SVGSVGElement;
  /** Set while the scale follows the frame's size: the smallest that it may become. */
  #floor?: number;

  constructor(frame: HTMLElement, svg: SVGSVGElement) {
    this.#frame = frame;
    this.#svg = svg;
  }

  /** Shows the whole drawing, or as much as `floor` allows, and keeps to that until a zoom. */
  fit(floor = 0): void {
    const fitting = this.#fitting();
    // If it must be scrolled anyway, then only downward, and a little larger.
    const widest = (this.#frame.offsetWidth - SCROLL_BAR) / this.#svg.viewBox.baseVal.width;
    this.#setScale(fitting >= floor ? fitting : Math.max(floor, Math.min(widest, SCROLLED)));
    this.#floor = floor;
  }

  resized(): void {
    if (this.#floor !== undefined) this.fit(this.#floor);
  }

  /** What is under `at`, a point of the window, stays there. The default is the frame's middle. */
  zoomBy(factor: number, at: Point = this.#middle()): void {
    const was = this.scale.peek();
    const scale = Math.min(LARGEST, Math.max(this.#fitting(), was * factor));
    const before = this.#svg.getBoundingClientRect();
    this.#setScale(scale);
    const after = this.#svg.getBoundingClientRect();
    this.panBy(
      after.x + ((at.x - before.x) * scale) / was - at.x,
      after.y + ((at.y - before.y) * scale) / was - at.y,
    );
  }

  panBy(x: number, y: number): void {
    this.#frame.scrollBy(x, y);
  }

  /** Puts a part of the drawing in the middle, or its top in view if it is too tall for that. */
  center(part: Rect): void {
    const scale = this.scale.peek();
    const { x, y } = this.#svg.viewBox.baseVal;
    const { clientWidth, clientHeight } = this.#frame;
    this.#frame.scrollTo(
      (part.x - x) * scale - Math.max(8, (clientWidth - part.width * scale) / 2),
      (part.y - y) * scale - Math.max(8, (clientHeight - part.height * scale) / 2),
    );
  }

  /** Centers a part of the drawing, large enough to read. */
  reveal(part: Rect): void {
    if (this.scale.peek() < READABLE) this.#setScale(1);
    this.center(part);
  }

  #fitting(): number {
    const { width, height } = this.#svg.viewBox.baseVal;
    // Scroll bars are not taken off, since a drawing that fits has none. The border is.
    const room = (outer: number): number => Math.max(1, outer - 4);
    const { offsetWidth, offsetHeight } = this.#frame;
    return Math.min(1, room(offsetWidth) / width, room(offsetHeight) / height);
  }

  #middle(): Point {
    const { x, y, width, height } = this.#frame.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  }

  #setScale(scale: number): void {
    const { width, height } = this.#svg.viewBox.baseVal;
    Object.assign(this.#svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    this.#floor = undefined;
    this.scale.value = scale;
  }
}
