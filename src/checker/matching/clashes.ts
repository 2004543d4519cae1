import { remember } from "../remember.ts";
import { type Node, type Slot, lineOf } from "./tree.ts";

/** A column is a value or a piece of one, and is followed as it was declared or as one guess. */
export function clash(a: Slot, b: Slot): boolean {
  if (a === b) return true;
  const others = usesOf(b);
  return usesOf(a).some(({ node, column, use }) =>
    others.some((it) => it.node === node && it.column === column && it.use !== use),
  );
}

const usesOf = remember((slot: Slot): { node: Node; column: string; use: unknown }[] => [
  ...slot.places.flatMap(({ node, field }) =>
    field.columns.map(({ name }) => ({ node, column: `value ${name}`, use: field })),
  ),
  ...lineOf(slot.first.node).flatMap(({ parent, step }) =>
    parent && step && !step.backwards
      ? step.hereColumns.map((column) => ({
          node: parent,
          column: `link ${column}`,
          use: step.link.guessed && step.link,
        }))
      : [],
  ),
]);
