import { determines } from "../../core/theory/closure.ts";
import { isSubset, minus, sameSet } from "../../core/theory/sets.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import { type Fault, aimsFor } from "../fault.ts";
import { type Model, attributesInColumn } from "../model.ts";
import { type Part, columnsFor } from "../parts.ts";
import { agree, code, names } from "../../core/prose/words.ts";
import { columnNamed, uniqueKeys } from "../tables.ts";
import { redundancyRule } from "./redundancy.ts";

export const transitiveDependency = redundancyRule("transitive-dependency", "3NF", (it) => ({
  headline: `${it.table} repeats ${it.to}.`,
  explanation: `${it.from} decides ${it.to}, but ${it.from} is not a key of ${it.table}. ${it.copies}`,
  nextStep: it.isDerived
    ? `Leave ${it.to} out, since it can be computed. A view or a generated column can show it.`
    : `Keep ${it.to} only in a table with one row for each ${it.from}, and reference that table from ${it.table}.`,
}));

/** An attribute in a table that already reaches it through the others. */
export function copiedAttribute(model: Model, sound: Part[]): Fault[] {
  if (!aimsFor(model, "3NF")) return [];
  // Of two tables that copy each other, only one is told to let go: the one that does the referring.
  const left = new Map(model.parts.map((part) => [part, part.attributes]));
  const referrersFirst = sound.toSorted(
    (a, b) => Number(refersTo(b, sound)) - Number(refersTo(a, sound)) || b.table.id - a.table.id,
  );
  return referrersFirst.flatMap((part): Fault[] => {
    const copies = part.attributes.filter((name) => {
      if (isHeldTwice(part, name)) return true;
      if (!isReachable(model, part, name, left)) return false;
      left.set(part, minus(left.get(part) ?? [], [name]));
      return true;
    });
    if (copies.length === 0) return [];
    const { table } = part;
    const columns = columnsFor(part, copies);
    const it = agree(columns, "it", "them");
    return [
      {
        rule: "transitive-dependency",
        tables: [table],
        explain: () => ({
          headline: `${code(table.name)} keeps its own copy of ${names(columns)}.`,
          explanation: `A join to your other tables already gives ${it}. Change the value in one place and the two disagree.`,
          nextStep: `Drop ${names(columns)} from ${code(table.name)}.`,
          evidence: [showRows("The copies", "repeated", tableGrid(table, table.rows), columns)],
        }),
      },
    ];
  });
}

function refersTo(part: Part, others: Part[]): boolean {
  return part.references.some((it) => !it.step.backwards && others.includes(it.part));
}

/** Both the order's id and its number, say. It is fair where a key or a foreign key needs it. */
function isHeldTwice(part: Part, name: string): boolean {
  const column = part.columns.get(name);
  const needed = [...uniqueKeys(part.table), ...part.table.foreignKeys.map((it) => it.columns)];
  return (
    column !== undefined &&
    part.references.some(({ carries }) => carries.includes(name)) &&
    !needed.flat().includes(column)
  );
}

function isReachable(model: Model, part: Part, name: string, left: Map<Part, string[]>): boolean {
  const column = part.columns.get(name);
  if (part.keys.flat().includes(name)) return false;
  if (column && columnNamed(part.table, column).filledBy === "expression") return false;
  const servesRoles = (it: Part): boolean =>
    attributesInColumn(model, it.table, it.columns.get(name) ?? "").length > 1;
  // A table for one role may repeat the values of the table that serves them all.
  const isRoleTwin = (other: Part): boolean =>
    sameSet(other.keys[0] ?? [], part.keys[0] ?? []) && (servesRoles(other) || servesRoles(part));
  // A join finds one row only by a whole key.
  const lookUps = [...left]
    .filter(([other]) => other.table !== part.table && !isRoleTwin(other))
    .flatMap(([other, to]) =>
      other.keys.filter((key) => isSubset(key, to)).map((from) => ({ from, to })),
    );
  return determines(minus(left.get(part) ?? [], [name]), [name], lookUps);
}
