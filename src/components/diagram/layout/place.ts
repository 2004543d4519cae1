import { Dice } from "../../../core/random/dice.ts";
import { type Box, type Link, type Point, STEP, type Size } from "./box.ts";
import { type Columns, center, deal, excess, setOut, widen } from "./columns.ts";

/** What is avoided, each as the length of line in pixels that is as bad. */
const COST = {
  /** A table to the right of one that it references. */
  backward: 90,
  sameColumn: 200,
  /** For each table, each time that the diagram is too large for its frame. */
  excess: 400,
};
const TRIES_PER_TABLE = 800;
/** Each try looks at every table and link. This bounds their product, and so the time. */
const MOST_WORK = 12e6;
const TEMPERATURE = { first: 400, last: 4 };
const LOOSE_GAP = { x: 20, y: 20 };

/**
 * Places the boxes, so that lines are short and the whole has the shape of `frame`.
 * Layering by direction, as graph libraries do, cannot: all the tables that reference `users`
 * would share one tall column.
 */
export function place(boxes: Box[], links: Link[], frame: Size): void {
  const joins = links.filter(({ from, to }) => from.box !== to.box);
  const linked = new Set(links.flatMap(({ from, to }) => [from.box, to.box]));
  // More lines need more room between the tables.
  const lanes = Math.min(4, Math.floor(links.length / 10));
  const gap = { x: 60 + lanes * STEP, y: 20 + Math.ceil(lanes / 2) * STEP };
  const taken = anneal([...linked], joins, gap, frame);
  const loose = boxes.filter((box) => !linked.has(box));
  shelve(loose, taken, gap, frame);
}

/** Simulated annealing: tries small changes, and keeps fewer of the bad ones as it goes. */
function anneal(boxes: Box[], joins: Link[], gap: Point, frame: Size): Size {
  // The lines to one table merge, so that each of many counts for less.
  const arriving = Map.groupBy(joins, ({ to }) => to.box);
  const weighted = joins.map((link) => ({
    link,
    weight: (arriving.get(link.to.box)?.length ?? 1) ** -0.4,
  }));
  function arrange(columns: Columns): { columns: Columns; size: Size; cost: number } {
    const size = setOut(columns, gap);
    center(columns, size.height);
    let cost = COST.excess * boxes.length * Math.max(1, excess(size, frame));
    for (const { link, weight } of weighted) cost += weight * lengthOf(link);
    return { columns, size, cost };
  }

  const dice = new Dice("diagram");
  const tries = Math.min(TRIES_PER_TABLE * boxes.length, MOST_WORK / (boxes.length + joins.length));
  let best = arrange(deal(boxes, Math.ceil(Math.sqrt(boxes.length))));
  let current = best;
  for (let done = 0; done < tries; done += 1) {
    const heat = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (done / tries);
    const next = arrange(vary(current.columns, dice));
    if (next.cost - current.cost < -heat * Math.log(dice.between(1, 1000) / 1000)) current = next;
    if (current.cost < best.cost) best = current;
  }
  widen(best.columns);
  return arrange(best.columns).size;
}

function lengthOf({ from, to }: Link): number {
  const forward = to.box.x - from.box.x - from.box.width;
  const backward = from.box.x - to.box.x - to.box.width;
  const across = forward > 0 ? forward : backward > 0 ? backward + COST.backward : COST.sameColumn;
  return across + Math.abs(from.box.y + from.y - to.box.y - to.y);
}

/** Swaps two boxes, or moves one to another place, which may be a new column. */
function vary(before: Columns, dice: Dice): Columns {
  const columns = before.map((column) => column.slice());
  const source = dice.one(columns);
  const at = dice.between(0, source.length - 1);
  const target = dice.one(columns);
  const place = dice.between(0, target.length);
  const moved = source.splice(at, 1);
  const kind = dice.between(0, 9);
  if (kind === 0) columns.splice(dice.between(0, columns.length), 0, moved);
  else if (kind < 5) target.splice(place, 0, ...moved);
  else source.splice(at, 0, ...target.splice(place, 1, ...moved));
  return columns.filter((column) => column.length > 0);
}

/** Sets the tables that have no line beside or under those that have, whichever fits better. */
function shelve(loose: Box[], taken: Size, gap: Point, frame: Size): void {
  const origins = [
    { x: taken.width && taken.width + gap.x, y: 0 },
    { x: 0, y: taken.height && taken.height + 2 * gap.y },
  ];
  const options = loose.flatMap((_, index) => {
    const columns = deal(loose, index + 1);
    const { width, height } = setOut(columns, LOOSE_GAP);
    return origins.map((origin) => {
      const whole = {
        width: Math.max(taken.width, origin.x + width),
        height: Math.max(taken.height, origin.y + height),
      };
      return { columns, origin, cost: excess(whole, frame) };
    });
  });
  const [best] = options.sort((a, b) => a.cost - b.cost);
  if (!best) return;
  widen(best.columns);
  setOut(best.columns, LOOSE_GAP, best.origin);
}
