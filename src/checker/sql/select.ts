import { type Facts, attributeNamed, tupleOf } from "../facts.ts";
import type { Model } from "../model.ts";
import { type Part, carrierOf, factsIn, lensOf } from "../parts.ts";
import { columnNamed, plainValue, rowKey } from "../tables.ts";

/** A part as a query whose columns are attributes, with its surrogates looked up. */
function selectPart(part: Part, facts: Facts): string {
  const columns = part.attributes.map(
    (name) => `${attributeOf(part, name, facts, 1)} as ${attributeNamed(facts, name).sql}`,
  );
  return `select ${columns.join(", ")} from ${part.table.sql} t1`;
}

function attributeOf(part: Part, name: string, facts: Facts, depth: number): string {
  const carrier = carrierOf(part, name);
  if (!carrier) {
    const attribute = attributeNamed(facts, name);
    const column = columnNamed(part.table, part.columns.get(name) ?? "");
    const value = plainValue(column, `t${depth}`).replace(/::text$/, "");
    const { scale } = lensOf(part.table, column.name, attribute);
    if (scale) return `(${value} / ${scale}.0)::${attribute.type}`;
    return column.type === attribute.type ? value : `${value}::text::${looseType(attribute)}`;
  }
  const { here, hereColumns, there, thereColumns } = carrier.step;
  const conditions = thereColumns.map(
    (column, at) =>
      `t${depth + 1}.${columnNamed(there, column).sql} = t${depth}.${columnNamed(here, hereColumns[at] ?? "").sql}`,
  );
  const value = attributeOf(carrier.part, name, facts, depth + 1);
  return `(select ${value} from ${there.sql} t${depth + 1} where ${conditions.join(" and ")})`;
}

/** The attribute's own type may be a domain or an enum that the answer has dropped. */
function looseType({ kind, type }: { kind: string; type: string }): string {
  if (kind === "integer" || kind === "decimal" || kind === "money") return "numeric";
  return kind === "text" || kind === "enum" ? "text" : type;
}

/** The design joined back into one relation, on the attributes that its parts share. */
export function selectJoin({ parts, facts, stored }: Model): string {
  const optional = parts.filter((part) => skipsNulls(part, facts));
  const waiting = parts.toSorted(
    (a, b) =>
      Number(optional.includes(a)) - Number(optional.includes(b)) ||
      b.references.length - a.references.length,
  );
  const joined = new Set<string>();
  const sources: string[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex((part) => part.attributes.some((name) => joined.has(name)));
    for (const part of waiting.splice(Math.max(next, 0), 1)) {
      const join = optional.includes(part) ? "natural left join" : "natural join";
      for (const name of part.attributes) joined.add(name);
      sources.push(
        `${sources.length === 0 ? "from" : join} (${selectPart(part, facts)}) p${sources.length + 1}`,
      );
    }
  }
  const columns = stored.map((name) => attributeNamed(facts, name).sql).join(", ");
  return `select distinct ${columns}\n${sources.join("\n")}`;
}

/** Whether the part has no row for some fact with a NULL, which an inner join would then drop. */
function skipsNulls(part: Part, facts: Facts): boolean {
  const held = new Set(factsIn(part, facts).map((fact) => rowKey(tupleOf(fact, part.attributes))));
  return facts.rows
    .map((fact) => tupleOf(fact, part.attributes))
    .some((tuple) => tuple.includes(null) && !held.has(rowKey(tuple)));
}
