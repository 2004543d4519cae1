import type { Point } from "../layout/box.ts";
import { type Camera, ZOOM_STEP } from "./camera.ts";

/** A press that moves further than this, in pixels, is a drag and not a click. */
const SLIP = 4;

/** Adds what a scrolling frame lacks: dragging, pinching and zoom keys. Returns their removal. */
export function addGestures(frame: HTMLElement, camera: Camera): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  addDrag(frame, camera, options);
  addPinch(frame, camera, options);
  frame.addEventListener("wheel", (event) => zoomByWheel(event, camera), options);
  frame.addEventListener("keydown", (event) => zoomByKey(event, camera), options);
  return () => listening.abort();
}

function addDrag(frame: HTMLElement, camera: Camera, options: AddEventListenerOptions): void {
  let last: Point | undefined;
  function press(event: PointerEvent): void {
    // A finger scrolls by itself, and a press on the frame's own box may be on its scroll bar.
    const drags = event.pointerType === "mouse" && event.button === 0 && event.target !== frame;
    last = drags ? pointOf(event) : undefined;
  }
  function move(event: PointerEvent): void {
    if (!last || event.buttons !== 1) return;
    const now = pointOf(event);
    if (!frame.hasPointerCapture(event.pointerId) && distance(last, now) <= SLIP) return;
    // The click that ends a drag then goes to the frame, and not to a table.
    frame.setPointerCapture(event.pointerId);
    camera.panBy(last.x - now.x, last.y - now.y);
    last = now;
  }
  frame.addEventListener("pointerdown", press, options);
  frame.addEventListener("pointermove", move, options);
  frame.addEventListener("pointerup", () => (last = undefined), options);
}

function addPinch(frame: HTMLElement, camera: Camera, options: AddEventListenerOptions): void {
  let last: { middle: Point; spread: number } | undefined;
  function follow(event: TouchEvent): void {
    const [a, b] = [...event.touches].map(pointOf);
    const before = event.type === "touchmove" ? last : undefined;
    last = a && b && { middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, spread: distance(a, b) };
    if (!last) return;
    if (event.cancelable) event.preventDefault();
    if (!before?.spread) return;
    camera.panBy(before.middle.x - last.middle.x, before.middle.y - last.middle.y);
    camera.zoomBy(last.spread / before.spread, last.middle);
  }
  frame.addEventListener("touchstart", follow, options);
  frame.addEventListener("touchmove", follow, options);
}

/** A pinch on a trackpad arrives as the wheel with Ctrl, in small steps. */
function zoomByWheel(event: WheelEvent, camera: Camera): void {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  const factor = Math.exp(-event.deltaY / 100);
  camera.zoomBy(Math.min(ZOOM_STEP, Math.max(1 / ZOOM_STEP, factor)), pointOf(event));
}

function zoomByKey(event: KeyboardEvent, camera: Camera): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "+" || event.key === "=") camera.zoomBy(ZOOM_STEP);
  else if (event.key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (event.key === "0") camera.fit();
  else return;
  event.preventDefault();
}

function pointOf({ clientX, clientY }: MouseEvent | Touch): Point {
  return { x: clientX, y: clientY };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
