import type { Facts } from "../facts.ts";
import type { Field } from "../matching/fields.ts";
import { plainNumber } from "../matching/formats.ts";
import { remember } from "../remember.ts";

/** What a cell has inside it. */
export interface Contents {
  /** The attribute values found in it. */
  found: string[];
  /** What is left of the cell without them. */
  rest: string;
}

export const SAMPLED_CELLS = 100;
const SAMPLED_LENGTH = 400;
/** A value inside a cell is sought up to this many words and symbols long. */
const LONGEST_VALUE = 24;

/** Every value of the facts, by each way to write it. */
const spellingsIn = remember(({ attributes }: Facts): Map<string, string[]> => {
  const spellings = new Map<string, string[]>();
  for (const value of new Set(attributes.flatMap(({ values }) => values))) {
    for (const form of new Set([value, plainNumber(value)])) {
      spellings.set(form, [...(spellings.get(form) ?? []), value]);
    }
  }
  return spellings;
});

/** Takes the longest value that starts at each word, and never part of a word. */
export function unpack(cell: string, facts: Facts): Contents {
  const pieces = cell.slice(0, SAMPLED_LENGTH).match(/[\p{L}\p{N}]+|[^]/gu) ?? [];
  const [found, spellings] = [new Set<string>(), spellingsIn(facts)];
  let rest = "";
  for (let start = 0; start < pieces.length; start += 1) {
    let [text, longest] = ["", { end: start, values: [] as string[] }];
    for (const [offset, piece] of pieces.slice(start, start + LONGEST_VALUE).entries()) {
      const values = spellings.get((text += piece));
      if (values) longest = { end: start + offset, values };
    }
    rest += longest.values.length > 0 ? " " : pieces[start];
    for (const value of longest.values) found.add(value);
    start = longest.end;
  }
  return { found: [...found], rest };
}

export const contentsOf = remember(({ values }: Field, facts: Facts): Contents[] =>
  values.slice(0, SAMPLED_CELLS).map((cell) => unpack(cell, facts)),
);
