import { isProperSubset, isSubset } from "../core/theory/sets.ts";
import { ABSENT, type Attribute, type Facts, attributeNamed } from "./facts.ts";
import { isDistinctive } from "./matching/fields.ts";
import { wordsIn } from "./matching/names.ts";
import { remember } from "./remember.ts";

const IDENTIFIERS = wordsIn("id no nr num number code key ref to by of");
const PERSONAL_ROLES = wordsIn(`mentor manager mgr supervisor boss head lead leader chief captain
  coach trainer tutor adviser advisor buddy deputy sponsor referrer referred reports approver
  approved reviewer reviewed owner author spouse partner mother father guardian`);
const STRUCTURAL_ROLES = wordsIn(`parent previous prev next predecessor successor prerequisite
  prereq requires replaces replaced reply sequel sire dam`);
const PEOPLE = wordsIn(`emp employee staff person people member user worker player student pupil
  teacher customer volunteer doctor nurse agent`);

/**
 * Those of `keys` whose values an attribute may be holding in a role. Codes and emails that all
 * occur as keys are references. Small numbers overlap by chance (a quantity is always some order's
 * number), so there the exercise must declare the role, or its name or its shape must show it.
 */
export function keysPlayedBy(name: string, keys: string[], facts: Facts): string[] {
  const role = attributeNamed(facts, name);
  const declared = keys.filter((key) =>
    facts.goal.references.some(({ from, to }) => from[0] === name && to[0] === key),
  );
  if (declared.length > 0) return declared;

  const possible = keys.map((it) => attributeNamed(facts, it)).filter((it) => couldPlay(role, it));
  const signs = [sharesRareValues, extendsName, isPersonalRole, isNamedRole, formsHierarchy];
  const found = signs.map((sign) => possible.filter((key) => sign(role, key)));
  return found.find((some) => some.length > 0)?.map((key) => key.name) ?? [];
}

function couldPlay(role: Attribute, key: Attribute): boolean {
  const keys = new Set(key.values);
  const valueAt = ({ values, codes }: Attribute, fact: number): string | undefined =>
    values[(codes[fact] ?? 0) - 1];
  return (
    role.kind === key.kind &&
    ["text", "integer", "uuid"].includes(key.kind) &&
    role.values.every((value) => keys.has(value)) &&
    role.codes.some((code, at) => code > 0 && valueAt(role, at) !== valueAt(key, at))
  );
}

function sharesRareValues(role: Attribute, key: Attribute): boolean {
  return (
    isDistinctive(role) && (key.kind !== "integer" || endAlike(role, key) || role.values.length > 2)
  );
}

/** `parent_part_no` for `part_no`, but not `part_count` for `part`. */
function extendsName(role: Attribute, key: Attribute): boolean {
  const stem = stemOf(key);
  return (
    stem.length > 0 && isProperSubset(stem, stemOf(role)) && stem.at(-1) === stemOf(role).at(-1)
  );
}

function isPersonalRole(role: Attribute, key: Attribute): boolean {
  return isCalled(role, PERSONAL_ROLES) && isCalled(key, PEOPLE);
}

/** A role that none plays to itself, of a key whose name does not say what it identifies. */
function isNamedRole(role: Attribute, key: Attribute): boolean {
  const isKin =
    isCalled(role, STRUCTURAL_ROLES) ||
    (isCalled(role, PERSONAL_ROLES) && role.cells.includes(null));
  return isKin && isForest(role, key);
}

/** Named alike, and like a family tree: some have no parent, and some parent has several children. */
function formsHierarchy(role: Attribute, key: Attribute): boolean {
  const parents = [...parentsBy(role, key).values()];
  return (
    endAlike(role, key) &&
    parents.includes(null) &&
    parents.filter((it) => it !== null).length > role.values.length &&
    role.values.length > 1 &&
    isForest(role, key)
  );
}

function parentsBy(role: Attribute, key: Attribute): Map<string | null, string | null> {
  const pairs = new Map<string | null, string | null>();
  key.codes.forEach((code, at) => {
    const parent = role.codes[at] ?? ABSENT;
    if (code === ABSENT || parent === ABSENT) return;
    pairs.set(key.values[code - 1] ?? null, role.values[parent - 1] ?? null);
  });
  return pairs;
}

/** Whether nobody is their own ancestor. */
function isForest(role: Attribute, key: Attribute): boolean {
  const parents = parentsBy(role, key);
  return key.values.every((start) => {
    const line = new Set([parents.get(start)]);
    for (const it of line) if (it) line.add(parents.get(it));
    return !line.has(start);
  });
}

function endAlike(a: Attribute, b: Attribute): boolean {
  return wordsIn(a.name).at(-1) === wordsIn(b.name).at(-1);
}

/** The words of a name, without those that only say that it is an identifier. */
function stemOf({ name }: Attribute): string[] {
  return wordsIn(name).filter((word) => !IDENTIFIERS.includes(word));
}

function isCalled(attribute: Attribute, words: readonly string[]): boolean {
  const last = stemOf(attribute).slice(-1);
  return last.length > 0 && isSubset(last, words);
}

/** The attributes whose values this one may be holding in a role. */
export const playedBy = remember(({ name }: Attribute, facts: Facts) =>
  facts.names.filter((key) => key !== name && keysPlayedBy(name, [key], facts).length > 0),
);
