import type { Kind } from "../core/database/catalog.ts";
import type { Cell } from "../core/database/connection.ts";
import type { Goal } from "../core/exercises/exercise.ts";
import type { Rubric } from "../core/exercises/rule-ids.ts";
import { closure } from "../core/theory/closure.ts";
import { NORMAL_FORMS, type NormalForm } from "../core/theory/normal-form.ts";
import { remember } from "./remember.ts";
import type { FilledTable } from "./tables.ts";

/** In a list of codes, NULL. Any other value is numbered from 1. */
export const NULL = 0;
/** In an attribute's codes, a fact from a query that does not have the attribute. */
export const ABSENT = -1;

export interface Attribute {
  name: string;
  /** The name as it is written in SQL. */
  sql: string;
  type: string;
  kind: Kind;
  /** Its value in each fact that has the attribute. */
  cells: Cell[];
  /** Its distinct values, without NULL. The first has the code 1. */
  values: string[];
  /** The code of its value in each fact. */
  codes: Int32Array;
}

/** One row of the facts, or part of one, by attribute. */
export type Fact = ReadonlyMap<string, Cell>;

/** The facts that one query gave. */
export interface Subject {
  names: string[];
  /** The index of its first fact. */
  start: number;
  /** How many times the query returned each of its facts. */
  counts: number[];
}

/** What an answer is judged against, read before it runs. */
export interface Facts {
  goal: Goal;
  rubric?: Rubric;
  attributes: Attribute[];
  names: string[];
  /** Each has its subject's attributes, and those of other subjects that they determine. */
  rows: Fact[];
  subjects: Subject[];
  setupTables: FilledTable[];
}

export function attributeNamed(facts: Facts, name: string): Attribute {
  const attribute = facts.attributes.find((it) => it.name === name);
  if (!attribute) throw new Error(`there is no attribute ${name}`);
  return attribute;
}

export function tupleOf(fact: Fact, attributes: readonly string[]): Cell[] {
  return attributes.map((name) => fact.get(name) ?? null);
}

/** The facts that have all of these attributes. */
export function factsOver({ rows }: Facts, attributes: readonly string[]): Fact[] {
  return rows.filter((fact) => attributes.every((name) => fact.has(name)));
}

/** Whether an attribute is, alone, the left side of a listed dependency. */
export function isDeterminant({ goal }: Facts, name: string): boolean {
  return goal.dependencies.some(({ from }) => from.length === 1 && from[0] === name);
}

export function isSurrogate({ goal }: Facts, name: string): boolean {
  return goal.surrogates?.includes(name) ?? false;
}

export function aimsFor({ goal }: Facts, form: NormalForm): boolean {
  return NORMAL_FORMS.indexOf(goal.target) >= NORMAL_FORMS.indexOf(form);
}

/** A subject's attributes, and those of other subjects that they determine. */
export const reachOf = remember(
  ({ names }: Subject, { goal }: Facts): string[] => closure(names, goal.dependencies).attributes,
);
