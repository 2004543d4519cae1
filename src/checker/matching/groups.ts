import { type Attribute, type Facts, NULL, attributeNamed } from "../facts.ts";
import { remember } from "../remember.ts";

/** The facts, in groups that agree on some attributes. Splitting by one more is done only once. */
export class Groups {
  /** The group of each fact. */
  readonly ofFact: Int32Array;
  /** For each group, the code of the attribute that it was last split by. */
  readonly codes: number[] = [];
  /** For each group before that split, the groups that it became. */
  readonly children: number[][] = [];
  /** For each group, whether any of its values is NULL. */
  readonly hasNull: boolean[] = [];
  readonly #splits = new Map<Attribute, Groups>();
  readonly #byCode = new Map<number, number>();
  #width = 0;

  constructor(facts: number) {
    this.ofFact = new Int32Array(facts);
  }

  get size(): number {
    return this.codes.length;
  }

  by(attribute: Attribute): Groups {
    const known = this.#splits.get(attribute);
    if (known) return known;
    const split = new Groups(this.ofFact.length);
    split.#width = attribute.values.length + 1;
    this.ofFact.forEach((parent, fact) => {
      const code = Math.max(attribute.codes[fact] ?? NULL, NULL);
      let group = split.find(parent, code);
      if (group === undefined) {
        group = split.codes.push(code) - 1;
        split.#byCode.set(parent * split.#width + code, group);
        split.hasNull.push(code === NULL || this.hasNull[parent] === true);
        (split.children[parent] ??= []).push(group);
      }
      split.ofFact[fact] = group;
    });
    this.#splits.set(attribute, split);
    return split;
  }

  /** The group that has this code, of those that `parent` became. */
  find(parent: number, code: number): number | undefined {
    const isKnown = code >= NULL && code < this.#width;
    return isKnown ? this.#byCode.get(parent * this.#width + code) : undefined;
  }
}

/** All of the facts in one group, numbered 0. */
export const oneGroup = remember(({ rows }: Facts): Groups => new Groups(rows.length));

export function groupsBy(facts: Facts, names: readonly string[]): Groups {
  return names.reduce((groups, name) => groups.by(attributeNamed(facts, name)), oneGroup(facts));
}
