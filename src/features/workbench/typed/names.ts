import { AnalysisError } from "../limits.ts";
import { quoted } from "../table.ts";

const LETTERS = /\p{L}\d*'?/gu;

/** A name with its spaces and underscores made alike. */
export function spacing(name: string): string {
  return name.replace(/[\s_]+/g, " ");
}

/** The items of a list, without the brackets round it. Brackets within a name stay: mass (g). */
export function itemsOf(list: string): string[] {
  const items = list.match(/(?:"[^"]*"|[^,])+/g) ?? [];
  return items
    .map((item) => {
      let name = item.replace(/^[\s{([]+|[\s.]+$/g, "").replace(/^and /, "");
      const excess = (open: string, close: string): boolean =>
        name.endsWith(close) && name.split(close).length > name.split(open).length;
      while (name.endsWith("}") || excess("(", ")") || excess("[", "]"))
        name = name.slice(0, -1).trim();
      return name.replace(/\s+/g, " ");
    })
    .filter(Boolean);
}

/** "A and B", "A & B" and "A + B" are two names. */
export function conjuncts(item: string): string[] {
  return item.startsWith('"') ? [item] : item.split(/ and | ?[&+] ?/).filter(Boolean);
}

/** A name without its quotes or its mark as a key. Throws if it has what no name would. */
export function bareName(item: string, line?: number): string {
  const inQuotes = /^"(.+)"$|^'(.+)'$/.exec(item);
  if (inQuotes) return inQuotes[1] ?? inQuotes[2] ?? item;
  const name = item.replace(/^\*|\*$| ?\((pk|fk)\)$| (pk|fk)$/gi, "").trim();
  const stray = /[{}<>=?:;|\\"\p{Cc}]/u.exec(name)?.[0];
  if (!stray && /[\p{L}\p{N}]/u.test(name)) return name;
  throw new AnalysisError(
    `${quoted(item)} is not a name${stray ? `, because of its “${stray}”` : ""}. Write a rule as A, B -> C.`,
    line,
  );
}

export function lettersOf(item: string): string[] {
  return item.match(LETTERS) ?? [];
}

/** Whether AB means A and B, as in textbooks, and is not a word such as ID. */
export function areLetters(items: string[]): boolean {
  const isAll = (pattern: RegExp): boolean => items.every((item) => pattern.test(item));
  const isUpper = isAll(/^(\p{Lu}\d*'? ?)+$/u);
  if (!isUpper && !isAll(/^([a-z]\d* ?)+$/)) return false;
  const runs = items.map(lettersOf);
  const ascends = (run: string[]): boolean => run.every((it, at) => (run[at - 1] ?? "") < it);
  if (runs.some((run) => new Set(run).size < run.length)) return false;
  if (!runs.some((run) => run.length === 1)) {
    return runs.every((run) => ascends(run) || (isUpper && run.length === 2));
  }
  return isUpper || runs.every((run) => ascends(run) || run.length === 2);
}

/** The known name that an item spells. Case matters only where it tells two names apart. */
export function lookUp(item: string, known: readonly string[]): string | undefined {
  if (known.includes(item)) return item;
  const squash = (name: string): string => name.replace(/[\s_-]+/g, "").toLowerCase();
  const wanted = squash(item);
  const alike = known.filter((name) => squash(name) === wanted);
  return (
    alike.find((name) => spacing(name) === spacing(item)) ??
    (alike.length === 1 ? alike[0] : undefined)
  );
}

/** An item as known names, which may be run together or set apart by spaces. */
export function resolve(item: string, known: readonly string[]): string[] | undefined {
  const whole = lookUp(item.replace(/^"(.+)"$/, "$1"), known);
  if (whole) return [whole];
  const parts = conjuncts(item);
  for (const pieces of [parts, parts.flatMap((it) => it.split(" ")), parts.flatMap(lettersOf)]) {
    const names = pieces.flatMap((piece) => lookUp(piece, known) ?? []);
    const isAll = pieces.join("").replaceAll(" ", "") === parts.join("").replaceAll(" ", "");
    if (names.length > 0 && names.length === pieces.length && isAll) return names;
  }
  return undefined;
}

export function resolveList(list: string, known: readonly string[], line?: number): string[] {
  const names = itemsOf(list).flatMap((item) => {
    const found = resolve(item, known) ?? resolve(bareName(item, line), known);
    if (found) return found;
    throw new AnalysisError(
      `${quoted(item)} is not among the attributes, which are ${known.join(", ")}. Check its spelling.`,
      line,
    );
  });
  return [...new Set(names)];
}
