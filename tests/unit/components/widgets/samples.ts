import { readRules } from "../../../../src/components/widgets/props.ts";
import type { Sample } from "../../../../src/components/widgets/sample.ts";

const columns = ["loan", "card", "member", "town", "book"];

export function rules(...texts: string[]) {
  return readRules("test", texts, columns);
}

/** Each member happens to have one card, and each card happens to borrow a book once. */
export const loans: Sample = {
  columns,
  rows: [
    ["1", "C1", "Ada", "Leeds", "Emma"],
    ["2", "C1", "Ada", "Leeds", "Kim"],
    ["3", "C2", "Ben", "Leeds", "Emma"],
    ["4", "C3", "Cy", "York", "Dune"],
    ["5", null, null, null, "Kim"],
    ["6", null, null, null, "Dune"],
  ],
  dependencies: rules("loan -> card, book", "card -> member, town"),
  multivalued: [],
};
