import type { Address, Move } from "./moves.ts";

const SLIDE_MS = 900;
const STAGGER_MS = 250;

function cellAt(stage: HTMLElement, [table, row, column]: Address): HTMLElement | undefined {
  return stage.querySelectorAll("tbody")[table]?.rows[row]?.cells[column];
}

/** Where a cell is within the stage, or nothing if its table has scrolled it out of sight. */
function placeOf(stage: HTMLElement, address: Address): DOMRect | undefined {
  const outer = stage.getBoundingClientRect();
  const inner = cellAt(stage, address)?.getBoundingClientRect();
  if (!inner || inner.left > outer.right || inner.right < outer.left) return undefined;
  return new DOMRect(inner.left - outer.left, inner.top - outer.top, inner.width, inner.height);
}

/**
 * Call it before the tables on the stage are swapped, and call what it returns after: each value
 * then slides from its old cell to its new one.
 */
export function prepareAnimation(stage: HTMLElement, moves: Move[]): () => void {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return () => undefined;
  const starts = moves.map(([from]) => placeOf(stage, from));

  return () => {
    const slides = moves.map(([, to], at) => ({
      start: starts[at],
      end: placeOf(stage, to),
      cell: cellAt(stage, to),
      timing: {
        duration: SLIDE_MS,
        delay: to[0] * STAGGER_MS,
        easing: "ease-in-out",
        fill: "backwards" as const,
      },
    }));
    for (const { start, end, cell, timing } of slides) {
      if (!start || !end || !cell) continue;
      const ghost = document.createElement("span");
      ghost.className = "split-ghost";
      ghost.ariaHidden = "true";
      ghost.textContent = cell.textContent;
      const { font, padding, textAlign } = getComputedStyle(cell);
      Object.assign(ghost.style, { font, padding, textAlign, width: `${end.width}px` });
      stage.append(ghost);
      const at = ({ x, y }: DOMRect): string => `${x}px ${y}px`;
      const slide = ghost.animate({ translate: [at(start), at(end)] }, timing);
      slide.onfinish = slide.oncancel = () => ghost.remove();
      cell.animate({ color: ["transparent", "transparent"] }, timing);
    }
  };
}
