// What `verify` tells an author about an exercise whose own solution fails, or may be misread.
import type { Exercise } from "../core/exercises/exercise.ts";
import { code, names } from "../core/prose/words.ts";
import { determines } from "../core/theory/closure.ts";
import { formatDependency } from "../core/theory/dependency.ts";
import { intersect, minus, union } from "../core/theory/sets.ts";
import type { Checked } from "./check.ts";
import { type Facts, attributeNamed, isDeterminant, isSurrogate } from "./facts.ts";
import { type Finding, errorsIn } from "./finding.ts";
import { groupsBy } from "./matching/groups.ts";
import { lostRules } from "./model/lost-rules.ts";
import type { Model } from "./model/model.ts";
import { declaredKeys } from "./model/parts.ts";

export function warningsOn({ goal, subjects }: Facts): string[] {
  const repeated = subjects.flatMap(({ counts }) => counts.filter((it) => it > 1)).length;
  if (goal.repeats || repeated === 0) return [];
  return [
    `facts returns ${repeated === 1 ? "a row" : `${repeated} rows`} more than once, and each is counted once. Write "repeats: keep" if they are separate events, or "repeats: merge" if they are not.`,
  ];
}

/** Changes to exercise.yaml that would explain why a solution fails, the likeliest first. */
export function likelyCauses(exercise: Exercise, { verdict, model, run }: Checked): string[] {
  const errors = errorsIn(verdict);
  const isClash = run.failure?.code === "42P07" && exercise.design && !exercise.brief;
  if (isClash)
    return [
      'the solution creates a table that the setup has made. If answers start on an empty database, write "brief: true".',
    ];
  if (run.failure?.code === "42P01" && exercise.brief) {
    return [
      'with "brief: true" an answer starts on an empty database, so it cannot read the setup\'s tables.',
    ];
  }
  return model && !run.failure ? union(errors.flatMap((it) => causesOf(it, model))) : [];
}

function causesOf({ rule }: Finding, model: Model): string[] {
  const lenient = `if your class does not ask for this, write "${rule}: advice" under "severity".`;
  switch (rule) {
    case "missing-attribute":
      return [...replacedIds(model, model.missing), ...leftOut(model)];
    case "lost-data":
      return lostData(model);
    case "lossy-join":
      return firstOf(unlistedRules(model), separateSubjects(model));
    case "lost-dependency":
      return lostRules(model).map(
        ({ rule: lost }) =>
          `if no design need keep "${formatDependency(lost)}", list it under "mayLose".`,
      );
    case "unenforced-key":
      return firstOf(repeats(model), unlistedRules(model), [lenient]);
    case "partial-dependency":
    case "transitive-dependency":
    case "determinant-not-key":
    case "multivalued-dependency":
      return firstOf(unlistedRules(model), [
        `the solution is not in ${model.facts.goal.target} under the listed rules. Remove a rule that it does not mean to follow, or lower "target".`,
      ]);
    case "missing-primary-key":
    case "missing-foreign-key":
      return [lenient];
    default:
      return [];
  }
}

function firstOf(...lists: string[][]): string[] {
  return lists.find((it) => it.length > 0) ?? [];
}

function isReplaceable({ facts }: Model, name: string): boolean {
  const isId = ["integer", "uuid"].includes(attributeNamed(facts, name).kind);
  return isId && isDeterminant(facts, name) && !isSurrogate(facts, name);
}

function replacedIds(model: Model, attributes: string[]): string[] {
  const ids = union(attributes).filter((name) => isReplaceable(model, name));
  return ids.length > 0
    ? [
        `the solution does not keep the values of ${names(ids)}. If an answer may number the rows anew, write "surrogates: [${ids.join(", ")}]".`,
      ]
    : [];
}

function leftOut(model: Model): string[] {
  const gone = model.missing.filter((name) => !isReplaceable(model, name));
  return gone.length > 0
    ? [
        `no column of the solution has the values that facts gives for ${names(gone)}. If the solution cleans or unpacks them, do the same in facts. If they are computed, list them under "derived".`,
      ]
    : [];
}

function lostData(model: Model): string[] {
  const { differences, facts } = model;
  if (differences.length === 0) {
    return facts.goal.rows === "optional"
      ? []
      : ['the solution inserts no rows. If tables alone are enough, write "rows: optional".'];
  }
  const changed = differences.flatMap((it) => it.changed.flatMap(({ attributes }) => attributes));
  const cleaned = union(changed).filter((name) => !isReplaceable(model, name));
  return firstOf(
    replacedIds(model, changed),
    cleaned.length > 0
      ? [
          `the solution changes values of ${names(cleaned)}. If answers should too, make facts return the changed values.`,
        ]
      : [],
    differences.some(({ invented }) => invented.length > 0)
      ? firstOf(separateSubjects(model), [
          "the solution keeps rows that facts does not return. If an inner join in facts drops them, use a left join, or one query for each subject.",
        ])
      : [],
    differences.some(({ miscounted }) => miscounted.length > 0)
      ? ['if identical facts are one fact, write "repeats: merge".']
      : [],
    [
      "facts returns rows that the solution leaves out. If answers may leave them out, filter them in facts.",
    ],
  );
}

function repeats({ facts }: Model): string[] {
  return facts.goal.repeats !== "keep" &&
    facts.subjects.some(({ counts }) => counts.some((it) => it > 1))
    ? ['facts returns identical rows. If they are separate events, write "repeats: keep".']
    : [];
}

/** A key that the solution declares, and the data obeys, says more than the listed rules do. */
function unlistedRules({ parts, facts }: Model): string[] {
  return parts.flatMap((part) =>
    declaredKeys(part).flatMap((from) => {
      const to = minus(part.attributes, from).filter(
        (it) => !determines(from, [it], facts.goal.dependencies),
      );
      const holds = groupsBy(facts, from).size === groupsBy(facts, [...from, ...to]).size;
      return to.length > 0 && holds
        ? [
            `the key of ${code(part.table.name)} relies on a rule that is not listed. If it is true, add "${formatDependency({ from, to })}" to "dependencies".`,
          ]
        : [];
    }),
  );
}

/** Two lists about one thing, or two unrelated things, that one query has multiplied together. */
function separateSubjects({ lossy, parts }: Model): string[] {
  if (!lossy) return [];
  const leaves = parts.filter((part) =>
    parts.every((it) => it === part || it.references.every((to) => to.part !== part)),
  );
  const tables = union(
    leaves
      .filter((it) => intersect(it.attributes, lossy.attributes).length > 0)
      .map(({ table }) => table.name),
  );
  return tables.length > 1
    ? [
        `one query of facts joins what ${names(tables)} keep apart. If they are independent, make "facts" a list, with one query for each.`,
      ]
    : [];
}
