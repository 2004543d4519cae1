import { type Attribute, type Facts, NULL, attributeNamed } from "../facts.ts";
import { remember } from "../remember.ts";

const NONE = -1;

/** The facts, in groups that agree on some attributes. Splitting by one more is done only once. */
export class Groups {
  /** The group of each fact. */
  readonly ofFact: Int32Array;
  /** For each group, the code of the attribute that it was last split by. */
  readonly codes: number[] = [];
  /** For each group, whether any of its values is NULL. */
  readonly hasNull: boolean[] = [];
  /** For each group before that split, how many groups it became. */
  readonly childCounts: Int32Array;
  readonly #splits = new Map<Attribute, Groups>();
  /** Most groups do not split, so a parent's first child is kept apart from any later ones. */
  readonly #first: Int32Array;
  readonly #later: (Map<number, number> | undefined)[];

  constructor(facts: number, parents = 0) {
    this.ofFact = new Int32Array(facts);
    this.childCounts = new Int32Array(parents);
    this.#first = new Int32Array(parents).fill(NONE);
    this.#later = new Array<undefined>(parents);
  }

  get size(): number {
    return this.codes.length;
  }

  by(attribute: Attribute): Groups {
    const known = this.#splits.get(attribute);
    if (known) return known;
    const { ofFact, hasNull } = this;
    const split = new Groups(ofFact.length, this.size || 1);
    for (let fact = 0; fact < ofFact.length; fact += 1) {
      const parent = ofFact[fact] ?? 0;
      const code = Math.max(attribute.codes[fact] ?? NULL, NULL);
      split.ofFact[fact] =
        split.find(parent, code) ?? split.#add(parent, code, hasNull[parent] === true);
    }
    this.#splits.set(attribute, split);
    return split;
  }

  /** The group that has this code, of those that `parent` became. */
  find(parent: number, code: number): number | undefined {
    const first = this.#first[parent] ?? NONE;
    if (first === NONE) return undefined;
    return this.codes[first] === code ? first : this.#later[parent]?.get(code);
  }

  /** The groups that `parent` became. */
  *childrenOf(parent: number): Generator<number> {
    if (this.childCounts[parent]) yield this.#first[parent] ?? NONE;
    yield* this.#later[parent]?.values() ?? [];
  }

  #add(parent: number, code: number, parentHasNull: boolean): number {
    const group = this.codes.push(code) - 1;
    this.hasNull.push(code === NULL || parentHasNull);
    this.childCounts[parent] = (this.childCounts[parent] ?? 0) + 1;
    if (this.#first[parent] === NONE) this.#first[parent] = group;
    else (this.#later[parent] ??= new Map()).set(code, group);
    return group;
  }
}

/** All of the facts in one group, numbered 0. */
export const oneGroup = remember(({ rows }: Facts): Groups => new Groups(rows.length));

export function groupsBy(facts: Facts, names: readonly string[]): Groups {
  return names.reduce((groups, name) => groups.by(attributeNamed(facts, name)), oneGroup(facts));
}
