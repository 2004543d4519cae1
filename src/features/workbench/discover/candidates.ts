interface Node {
  column: number;
  /** Absent at the end of a left side. No left side contains another, so none runs on from one. */
  children?: Node[];
}

/** The smallest left sides that may still determine one column, as a tree of sorted prefixes. */
export class Candidates {
  size = 1;
  /** Whether a left side was given up for being too long. */
  trimmed = false;
  private root: Node = { column: -1 };
  private readonly allowed: number[];

  constructor(allowed: number[]) {
    this.allowed = allowed;
  }

  /**
   * Two rows agree in the marked columns and differ in this one. So each left side within those
   * columns is false, and gives way to its extensions, up to a length of `longest`.
   */
  refute(agreed: Uint8Array, longest: number): void {
    const refuted = this.remove((column) => agreed[column] === 1, 0);
    if (refuted.length === 0) return;
    const others = this.allowed.filter((column) => agreed[column] === 0);
    const marks = new Uint8Array(agreed.length);
    for (const side of refuted) {
      if (side.length >= longest) {
        this.trimmed ||= others.length > 0;
        continue;
      }
      for (const column of side) marks[column] = 1;
      for (const column of others) {
        marks[column] = 1;
        if (!hasWithin(this.root, marks)) this.add([...side, column].sort((a, b) => a - b));
        marks[column] = 0;
      }
      marks.fill(0);
    }
  }

  /** Gives up the left sides that are longer than `longest`. */
  trim(longest: number): void {
    if (this.remove(() => true, longest + 1).length > 0) this.trimmed = true;
  }

  has(side: readonly number[]): boolean {
    let node: Node | undefined = this.root;
    for (const column of side) node = node?.children?.find((it) => it.column === column);
    return node !== undefined && !node.children;
  }

  ofLength(length: number): number[][] {
    const found: number[][] = [];
    const visit = (node: Node, path: number[]): void => {
      if (path.length < length) node.children?.forEach((it) => visit(it, [...path, it.column]));
      else if (!node.children) found.push(path);
    };
    visit(this.root, []);
    return found;
  }

  get longest(): number {
    const depth = ({ children }: Node): number =>
      children?.reduce((most, child) => Math.max(most, 1 + depth(child)), 0) ?? 0;
    return depth(this.root);
  }

  private add(side: number[]): void {
    let node = this.root;
    for (const column of side) {
      node.children ??= [];
      let child = node.children.find((it) => it.column === column);
      if (!child) node.children.push((child = { column }));
      node = child;
    }
    this.size += 1;
  }

  private remove(isWithin: (column: number) => boolean, shortest: number): number[][] {
    const removed: number[][] = [];
    const path: number[] = [];
    const survives = ({ children }: Node): boolean => {
      if (!children) {
        if (path.length >= shortest) removed.push([...path]);
        return path.length < shortest;
      }
      let kept = 0;
      for (const child of children) {
        path.push(child.column);
        if (!isWithin(child.column) || survives(child)) children[kept++] = child;
        path.pop();
      }
      if (kept < children.length) children.length = kept;
      return kept > 0;
    };
    if (!survives(this.root)) this.root = { column: -1, children: [] };
    this.size -= removed.length;
    return removed;
  }
}

function hasWithin({ children }: Node, marks: Uint8Array): boolean {
  if (!children) return true;
  for (const child of children)
    if (marks[child.column] === 1 && hasWithin(child, marks)) return true;
  return false;
}
