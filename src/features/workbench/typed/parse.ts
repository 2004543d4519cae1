import { type Dependency, formatDependency } from "../../../core/theory/dependency.ts";
import { union } from "../../../core/theory/sets.ts";
import { ANALYSIS_LIMITS, AnalysisError, requireWithin } from "../limits.ts";
import { quoted } from "../table.ts";
import { plainLines } from "./lines.ts";
import {
  areLetters,
  bareName,
  conjuncts,
  itemsOf,
  lettersOf,
  lookUp,
  resolve,
  resolveList,
  spacing,
} from "./names.ts";
import { type WrittenRelation, type WrittenRule, readStatements } from "./statements.ts";

export interface Typed {
  name: string;
  attributes: string[];
  dependencies: Dependency[];
  multivalued: Dependency[];
  /** Relations written after the first, which are taken as a split of it. */
  split: string[][];
  /** How the text was read: the relation, then each rule, in one notation that reads back the same. */
  reading: string[];
  notes: string[];
}

const LONGEST_LINE = 5_000;

/**
 * Reads a relation and its dependencies as people write them. With `columns`, the rules are about
 * those and no relation is needed. Throws `AnalysisError`.
 */
export function parseTyped(text: string, columns?: readonly string[]): Typed {
  requireWithin(text.length, ANALYSIS_LIMITS.typedCharacters, "characters");
  const notes: string[] = [];
  const lines = plainLines(text, notes);
  const long = lines.find((line) => line.text.length > LONGEST_LINE);
  if (long) throw new AnalysisError("It is too long. Put each rule on its own line.", long.number);
  const { relations, rules } = readStatements(lines, notes);
  requireWithin(rules.length, ANALYSIS_LIMITS.rules, "rules");

  const [relation, ...parts] = relations;
  const written = rules.flatMap(({ from, to }) => [...itemsOf(from), ...itemsOf(to)]);
  const declared = relation && alikeSpacing(declaredIn(relation, written, notes), written, notes);
  const attributes = columns ? [...columns] : (declared ?? inferred(rules, notes));
  if (attributes.length === 0) {
    throw new AnalysisError("There is no relation and no rule. Write R(A, B, C), and then A -> B.");
  }
  requireWithin(attributes.length, ANALYSIS_LIMITS.typedAttributes, "attributes");

  const read = ({ from, to, line }: WrittenRule): Dependency => {
    const rule = {
      from: resolveList(from, attributes, line),
      to: resolveList(to, attributes, line),
    };
    if (rule.to.length > 0) return rule;
    throw new AnalysisError("An arrow points at nothing. Write A -> B.", line);
  };
  const dependencies = rules.filter((rule) => !rule.multivalued).map(read);
  const multivalued = rules.filter((rule) => rule.multivalued).map(read);
  const split = parts.map(({ list, line }) => resolveList(list, attributes, line));
  if (split.length > 0) notes.push("The relations after the first were read as a split of it.");

  const name = relation?.name ?? "R";
  const reading = [
    `${name}(${attributes.join(", ")})`,
    ...dependencies.map((rule) => formatDependency(rule)),
    ...multivalued.map((rule) => formatDependency(rule, "->>")),
  ];
  return { name, attributes, dependencies, multivalued, split, reading, notes };
}

function declaredIn({ list, line }: WrittenRelation, written: string[], notes: string[]): string[] {
  let names = itemsOf(list).map((item) => bareName(item, line));
  const [only = ""] = names;
  if (names.length === 1 && only.includes(" ")) names = only.split(" ");
  else if (names.length === 1 && only.length > 1 && areLetters([only.toUpperCase(), "A"])) {
    if (only === only.toUpperCase() || written.length > 0) {
      names = lettersOf(only);
      notes.push(`Line ${line}: each letter of ${quoted(only)} was read as an attribute.`);
    }
  }
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice) throw new AnalysisError(`The relation has ${quoted(twice)} twice.`, line);
  return names;
}

/** Where the text has both "Film title" and Film_title, all names get underscores. */
function alikeSpacing(names: string[], written: string[], notes: string[]): string[] {
  const isMixed = written.some(
    (item) => !names.includes(item) && names.some((name) => spacing(name) === spacing(item)),
  );
  const joined = names.map((name) => name.replaceAll(" ", "_"));
  if (!isMixed || new Set(joined).size < names.length) return names;
  notes.push("Spaces and underscores in names were taken to be the same.");
  return joined;
}

/** With no relation, the attributes are those that the rules name. */
function inferred(rules: WrittenRule[], notes: string[]): string[] {
  const items = rules.flatMap(({ from, to, line }) =>
    [...itemsOf(from), ...itemsOf(to)].flatMap(conjuncts).map((item) => bareName(item, line)),
  );
  notes.push("No relation was given, so its attributes are those that the rules name.");
  if (areLetters(items)) {
    if (items.some((item) => lettersOf(item).length > 1)) {
      notes.push("Each letter was read as an attribute. For longer names, start with R(ID, SKU).");
    }
    return union(items.flatMap(lettersOf));
  }
  const words = items.filter((item) => !item.includes(" "));
  const names: string[] = [];
  for (const item of items) {
    const pieces = item.split(" ");
    const isSeveral =
      !lookUp(item, words) &&
      (pieces.every((it) => it.includes("_")) || resolve(item, words) !== undefined);
    for (const name of isSeveral ? pieces : [item]) {
      const known = names.length > 0 && name.length > 1 ? lookUp(name, names) : undefined;
      if (known && known !== name) notes.push(`${quoted(name)} was read as ${quoted(known)}.`);
      if (!known && !names.includes(name)) names.push(name);
    }
    requireWithin(names.length, ANALYSIS_LIMITS.typedAttributes, "attributes");
  }
  return names;
}

/** Reads a split such as "A,B; B,C", "AB, BC" or "R1(A, B), R2(B, C)". Throws `AnalysisError`. */
export function parseSplit(text: string, attributes: readonly string[]): string[][] {
  requireWithin(text.length, LONGEST_LINE, "characters in the split");
  const read = (lists: string[]): string[][] =>
    lists.map((list) => resolveList(list, attributes)).filter((table) => table.length > 0);
  const isPlain = (list: string): boolean => itemsOf(list).every((it) => resolve(it, attributes));
  const lists = text.split(/[;\n|]/);
  const bracketed = text.match(/(?<=[({[])(?:[^(){}[\]]|(?<=\w )\([^(),]*\))+(?=[)}\]])/g) ?? [];
  const items = itemsOf(text);
  const isRunTogether =
    lists.length === 1 && items.every((item) => (resolve(item, attributes)?.length ?? 0) > 1);
  const hasBrackets = /^\s*[({[]/.test(text) || (bracketed.length > 0 && !lists.every(isPlain));
  const tables = read(hasBrackets ? bracketed : isRunTogether ? items : lists);
  if (tables.length > 0) return tables;
  throw new AnalysisError("The split has no table. Write it as A, B; B, C.");
}
