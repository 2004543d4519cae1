import FlatQueue from "flatqueue";
import { type Box, type Point, type Port, STEP, snap } from "./box.ts";

/** A line leaves a box by this much before it may turn, which leaves room for its mark. */
const STUB = 2 * STEP;
/** How far beyond the outermost boxes a line may go. */
const BORDER = 6 * STEP;
/** What a line avoids, each as the number of steps that is as bad. */
const COST = { turn: 4, crossing: 5, doorway: 8, overlap: 150 };
/** Above 1, the search gives up a little length for much speed. */
const HASTE = 1.3;
const [ACROSS, DOWN] = [0, 1];

/**
 * The points that lines may pass through, each known by a number. Lines that end at one column
 * form a net, and may share their way. Nets are numbered from 1.
 */
export class Grid {
  readonly #origin: Point;
  readonly #width: number;
  readonly #blocked: Uint8Array;
  /** The net that may yet need a cell to reach its port. */
  readonly #doorway: Int32Array;
  /** These three have two entries for each cell: for going across it, and for going down it. */
  readonly #net: Int32Array;
  readonly #cost: Float32Array;
  readonly #previous: Int32Array;

  constructor(boxes: Box[]) {
    const x = Math.min(...boxes.map((box) => box.x)) - BORDER;
    const y = Math.min(...boxes.map((box) => box.y)) - BORDER;
    const right = Math.max(...boxes.map((box) => box.x + box.width)) + BORDER;
    const bottom = Math.max(...boxes.map((box) => box.y + snap(box.height))) + BORDER;
    this.#origin = { x, y };
    this.#width = (right - x) / STEP + 1;
    const cells = this.#cellAt(right, bottom) + 1;
    this.#doorway = new Int32Array(cells);
    this.#net = new Int32Array(2 * cells);
    this.#cost = new Float32Array(2 * cells);
    this.#previous = new Int32Array(2 * cells);
    // The rim stays blocked, so that no step leaves the grid.
    this.#blocked = new Uint8Array(cells).fill(1);
    this.#block(0, x + STEP, right - STEP, y + STEP, bottom - STEP);
    for (const box of boxes) {
      this.#block(1, box.x - STEP, box.x + box.width + STEP, box.y, box.y + snap(box.height));
    }
  }

  pointAt(cell: number): Point {
    return {
      x: this.#origin.x + (cell % this.#width) * STEP,
      y: this.#origin.y + Math.floor(cell / this.#width) * STEP,
    };
  }

  /** The cells to the left and to the right of a port. */
  doorways({ box, y }: Port): number[] {
    return [box.x - STUB, box.x + box.width + STUB].map((x) => this.#cellAt(x, box.y + y));
  }

  distance(a: number, b: number): number {
    const width = this.#width;
    const rows = Math.floor(a / width) - Math.floor(b / width);
    return Math.abs((a % width) - (b % width)) + Math.abs(rows);
  }

  reserve(port: Port, net: number): void {
    for (const cell of this.doorways(port)) this.#doorway[cell] = net;
  }

  /** Records a line, for later ones to keep off. It enters and leaves its ends across. */
  occupy(cells: number[], net: number): void {
    cells.forEach((cell, at) => {
      for (const next of [cells[at - 1] ?? cell + 1, cells[at + 1] ?? cell + 1]) {
        this.#net[2 * cell + (Math.abs(next - cell) === 1 ? ACROSS : DOWN)] = net;
      }
    });
  }

  /** A cheap way from one of `starts` to one of `goals`, by A* search. Empty if there is none. */
  search(starts: number[], goals: Set<number>, net: number): number[] {
    const away = (cell: number): number => Math.min(...starts.map((it) => this.distance(it, cell)));
    const aim = [...goals].reduce((a, b) => (away(b) < away(a) ? b : a));
    const queue = new FlatQueue<number>();
    const costs = this.#cost.fill(Infinity);
    const reach = (cell: number, axis: number, spent: number, from: number): void => {
      if (this.#blocked[cell]) return;
      const state = 2 * cell + axis;
      // A line that joins its net on another's path would seem to join that one.
      const join = goals.has(cell) ? this.#toll(cell, 1 - axis, net) : 0;
      const cost = spent + this.#toll(cell, axis, net) + join;
      if (cost >= (costs[state] ?? 0)) return;
      costs[state] = cost;
      this.#previous[state] = from;
      queue.push(state, cost + HASTE * this.distance(cell, aim));
    };

    for (const cell of starts) reach(cell, ACROSS, 0, -1);
    const settled = new Set<number>();
    for (let state = queue.pop(); state !== undefined; state = queue.pop()) {
      if (settled.has(state)) continue;
      settled.add(state);
      const cell = state >> 1;
      if (goals.has(cell)) return this.#wayTo(state);
      for (const axis of [ACROSS, DOWN]) {
        const turn = axis === state % 2 ? 0 : COST.turn + this.#toll(cell, axis, net);
        const spent = (costs[state] ?? 0) + turn + 1;
        const stride = axis === ACROSS ? 1 : this.#width;
        reach(cell - stride, axis, spent, state);
        reach(cell + stride, axis, spent, state);
      }
    }
    return [];
  }

  /** What it costs a net to go through a cell, beyond the step. */
  #toll(cell: number, axis: number, net: number): number {
    const isOther = (owner = 0): boolean => owner !== 0 && owner !== net;
    if (isOther(this.#net[2 * cell + axis])) return COST.overlap;
    const crossing = isOther(this.#net[2 * cell + 1 - axis]) ? COST.crossing : 0;
    return crossing + (axis === ACROSS && isOther(this.#doorway[cell]) ? COST.doorway : 0);
  }

  #wayTo(last: number): number[] {
    const cells: number[] = [];
    for (let state = last; state >= 0; state = this.#previous[state] ?? -1) cells.push(state >> 1);
    return cells.reverse();
  }

  #cellAt(x: number, y: number): number {
    return ((y - this.#origin.y) * this.#width + x - this.#origin.x) / STEP;
  }

  #block(value: 0 | 1, left: number, right: number, top: number, bottom: number): void {
    for (let y = top; y <= bottom; y += STEP) {
      this.#blocked.fill(value, this.#cellAt(left, y), this.#cellAt(right, y) + 1);
    }
  }
}
