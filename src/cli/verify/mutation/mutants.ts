import type { Table } from "../../../core/database/catalog.ts";
import { definitionEdits } from "./definitions.ts";
import { expressionEdits } from "./expressions.ts";
import { type Edit, type Word, wordsIn } from "./source.ts";

/** A solution with one small change. */
export interface Mutant {
  /** The change and the words before it, as `rent numeric [-not null-]` or `[-after-]{+before+}`. */
  name: string;
  sql: string;
}

const CONTEXT_WORDS = 6;
const LONGEST_CUT = 60;

/** `tables` are those that the solution leaves. Postgres may refuse a mutant. */
export function mutantsOf(solution: string, tables: Table[]): Mutant[] {
  const words = wordsIn(solution);
  const edits = [...definitionEdits(words, tables), ...expressionEdits(words)]
    .filter(({ from, to, text }) => to > from || (to === from && text))
    .sort((a, b) => a.from - b.from);
  const made = new Map(
    edits.map((edit) => mutate(solution, words, edit)).map((it) => [it.sql, it]),
  );
  const counts = new Map<string, number>();
  return [...made.values()].map(({ name, sql }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { name: count > 1 ? `${name} (${count})` : name, sql };
  });
}

function mutate(sql: string, words: Word[], { from, to, text, keeps }: Edit): Mutant {
  /** Some words on one line, as they were written. */
  const written = (first: number, last: number): string =>
    words
      .slice(first, last)
      .map(({ start, end }, at, all) => {
        const isApart = at > 0 && all[at - 1]?.end !== start;
        return (isApart ? " " : "") + sql.slice(start, end).replace(/\s+/g, " ");
      })
      .join("");
  const added = text + (keeps ? written(...keeps) : "");
  const start = to > from ? (words[from]?.start ?? 0) : (words[from - 1]?.end ?? 0);
  const end = words[to - 1]?.end ?? start;

  const sentence = words.findLastIndex((it, at) => at < from && it.text === ";") + 1;
  const before = written(Math.max(sentence, from - CONTEXT_WORDS), from);
  const removed = written(from, to);
  const short =
    removed.length > LONGEST_CUT ? `${removed.slice(0, LONGEST_CUT).trim()}...` : removed;
  return {
    name: `${before} ${short && `[-${short}-]`}${added && `{+${added}+}`}`.trim(),
    sql: `${sql.slice(0, start)} ${added} ${sql.slice(end)}`,
  };
}
