import { safeName } from "../../../core/spreadsheets/names.ts";
import { nameTable } from "../migrate/table-names.ts";
import { designRules } from "../migrate/plan.ts";
import { type Solution, type SplitTest, solve, testSplit } from "../solve.ts";
import { type KeyedTable, linkTables } from "../table-sql.ts";
import { parseSplit } from "../typed/parse.ts";
import type { Table } from "../../../core/database/catalog.ts";
import { functionalDependencies } from "../../../core/theory/basis.ts";
import type { Rules } from "../../../core/theory/dependency.ts";
import { candidateKeys } from "../../../core/theory/keys.ts";
import { union } from "../../../core/theory/sets.ts";

export interface Relation extends Rules {
  attributes: string[];
  /** A typed relation's name. A table of rows has none, and its parts are named after their keys. */
  name?: string;
}

export interface Worked extends Solution {
  /** What was solved. */
  relation: Relation;
  diagrams: Record<"thirdNormalForm" | "boyceCodd", Table[]>;
}

export interface TestedSplit extends SplitTest {
  diagram: Table[];
}

function prepared(relation: Relation): Relation {
  if (relation.name !== undefined) return relation;
  return { ...relation, dependencies: designRules(relation.attributes, relation.dependencies) };
}

export function work(relation: Relation): Worked {
  const rules = prepared(relation);
  const solution = solve(relation.attributes, rules);
  const diagrams = {
    thirdNormalForm: diagramOf(rules, solution.thirdNormalForm.tables),
    boyceCodd: diagramOf(rules, solution.boyceCodd.tables),
  };
  return { ...solution, relation, diagrams };
}

export function split({ relation, text }: { relation: Relation; text: string }): TestedSplit {
  const rules = prepared(relation);
  const tables = parseSplit(text, relation.attributes);
  return { ...testSplit(relation.attributes, rules, tables), diagram: diagramOf(rules, tables) };
}

/** A design as Postgres's catalog would describe it, but with no types. */
function diagramOf(relation: Relation, design: string[][]): Table[] {
  const dependencies = functionalDependencies(relation);
  const taken = new Set(["sheet"]);
  const inSql = (names: string[]): string[] => names.map((it) => safeName(it, "column"));
  const keyed = design.map((own, at): KeyedTable => {
    const { keys } = candidateKeys(own, dependencies);
    const [primaryKey = []] = keys;
    const columns = union(primaryKey, own);
    const name =
      relation.name === undefined
        ? nameTable(inSql(primaryKey), inSql(columns), taken)
        : `${relation.name}${at + 1}`;
    return { name, columns, keys, primaryKey, rows: [], skipsNulls: false };
  });
  const links = linkTables(keyed, dependencies);
  return keyed.map((table, id) => ({
    id,
    name: table.name,
    sql: table.name,
    kind: "table",
    columns: table.columns.map((name) => ({
      name,
      sql: name,
      type: "",
      kind: "other",
      notNull: false,
      filledBy: null,
      identityAlways: false,
      computedFrom: [],
    })),
    indexes: table.keys.map((columns, at) => ({
      columns,
      primary: at === 0,
      unique: true,
      onExpression: false,
    })),
    foreignKeys: (links.get(table) ?? []).map(({ parent, key }) => ({
      columns: key,
      target: keyed.indexOf(parent),
      targetColumns: key,
      enforced: true,
    })),
  }));
}
