import { list, plural } from "../../../core/prose/words.ts";
import { type NotedTable, columnAt, quoted } from "../table.ts";

export function isNumber(cell: string): boolean {
  return /^[-+]?\d+([.,]\d+)*(e[-+]?\d+)?$/i.test(cell);
}

/** Removes the differences that nobody can see, which would hide a rule. It works in place. */
export function cleanCells(rows: string[][], notes: string[]): string[][] {
  let trimmed = 0;
  let respelt = 0;
  for (const row of rows) {
    row.forEach((cell, at) => {
      const plain = /[^ -~]/.test(cell)
        ? cell
            .replace(/[\0\u200b\uFEFF]/g, "")
            .replace(/[\u00a0\u202f]/g, " ")
            .normalize("NFC")
        : cell;
      const clean = plain.trim();
      if (plain !== cell) respelt += 1;
      if (clean !== plain) trimmed += 1;
      row[at] = clean;
    });
  }
  if (trimmed > 0) notes.push(`Spaces were trimmed from the ends of ${plural(trimmed, "cell")}.`);
  if (respelt > 0) {
    notes.push(
      `In ${plural(respelt, "cell")}, invisible characters were removed, or no-break spaces and separate accents were made ordinary.`,
    );
  }
  return rows;
}

/** Writes 1,5 as 1.5, in columns where that is the only way to read the commas. */
export function pointDecimals(table: NotedTable, separator: string): void {
  const changed = table.columns.filter((_, at) => {
    if (!table.rows.some((row) => row[at]?.includes(","))) return false;
    const digits = columnAt(table, at).filter((cell) => /[\d,]/.test(cell));
    if (!digits.every((cell) => /^[-+]?\d+(,\d+)?$/.test(cell))) return false;
    // Semicolons are the mark of a country with decimal commas. Elsewhere 1,234 may be thousands.
    const mayBeThousands = digits.every((cell) => /^[-+]?(\d+|[1-9]\d{0,2},\d{3})$/.test(cell));
    if (mayBeThousands && separator !== ";") return false;
    for (const row of table.rows) row[at] = (row[at] ?? "").replace(",", ".");
    return true;
  });
  if (changed.length === 0) return;
  table.notes.push(`Commas in ${list(changed.map(quoted))} were read as decimal points.`);
}

const MOST_SPELLINGS = 2_000;

/** Points out values that are probably one value typed in two ways. They stay different. */
export function noteSpellings(table: NotedTable): void {
  table.columns.forEach((name, at) => {
    const seen = new Set<string>();
    const byFolded = new Map<string, string>();
    for (const row of table.rows) {
      const cell = row[at] ?? "";
      if (seen.has(cell)) continue;
      if (seen.add(cell).size > MOST_SPELLINGS) return;
      const folded = cell.normalize("NFKC").toLowerCase().replace(/\.0*$/, "");
      const other = byFolded.get(folded);
      if (other !== undefined) {
        table.notes.push(
          `${quoted(name)} has both ${quoted(other)} and ${quoted(cell)}, which count as different values.`,
        );
        return;
      }
      byFolded.set(folded, cell);
    }
  });
}
