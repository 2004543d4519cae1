function quantile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(place)]!, sorted[Math.ceil(place)]!];
  return below + (above - below) * (place % 1);
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

/** The median, with the lower and upper quartiles. */
export function spread(values: number[], digits = 1): string {
  const show = (fraction: number): string => quantile(values, fraction).toFixed(digits);
  return `${show(0.5)} (${show(0.25)}–${show(0.75)})`;
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** One benchmark's results, as Markdown, and whether they meet its targets, if it has any. */
export interface Figures {
  markdown: string;
  met?: boolean;
}
