import { quoteLiteral } from "../../core/database/quote.ts";
import { closure } from "../../core/theory/closure.ts";
import { intersect, isSubset } from "../../core/theory/sets.ts";
import { type Attribute, attributeNamed } from "../facts.ts";
import type { Holding } from "../matching/holdings.ts";
import type { Model } from "../model/model.ts";
import { type Part, type Reference, referenceFor } from "../model/parts.ts";
import { columnNamed, plainValue } from "../tables.ts";

/** The design joined back into some attributes, on those that its parts share. */
export function selectJoin(
  model: Model,
  wanted: string[],
  rows: "distinct" | "all" = "distinct",
): string {
  const optional = model.compared
    .filter(({ groups, rowCounts }) => groups.hasNull.some((it, at) => it && rowCounts[at] === 0))
    .map(({ part }) => part);
  const waiting = partsFor(model, wanted).toSorted(
    (a, b) =>
      Number(optional.includes(a)) - Number(optional.includes(b)) ||
      b.references.length - a.references.length,
  );
  const joined = new Set<string>();
  const sources: string[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex((part) => part.attributes.some((name) => joined.has(name)));
    for (const part of waiting.splice(Math.max(next, 0), 1)) {
      // A part with no row for some fact with a NULL would drop that fact from an inner join.
      const join = optional.includes(part) ? "natural left join" : "natural join";
      for (const name of part.attributes) joined.add(name);
      sources.push(
        `${sources.length === 0 ? "from" : join} (${selectPart(part)}) p${sources.length + 1}`,
      );
    }
  }
  const columns = wanted.map((name) => attributeNamed(model.facts, name).sql).join(", ");
  return `select ${rows === "distinct" ? "distinct " : ""}${columns}\n${sources.join("\n")}`;
}

/** Those about one subject. A table about another is joined only for what no other has. */
function partsFor({ parts, facts }: Model, wanted: string[]): Part[] {
  const related = closure(wanted, facts.goal.dependencies).attributes;
  const about = parts.filter(
    ({ attributes }) => facts.subjects.length === 1 || isSubset(attributes, related),
  );
  for (const name of wanted) {
    if (about.some(({ attributes }) => attributes.includes(name))) continue;
    about.push(...parts.filter(({ attributes }) => attributes.includes(name)).slice(0, 1));
  }
  return about.filter(
    ({ attributes }) => facts.subjects.length === 1 || intersect(attributes, wanted).length > 0,
  );
}

/** A part as a query whose columns are attributes, with its surrogates looked up. */
function selectPart(root: Part): string {
  const joins = new Map<string, string>();
  const aliasFor = ({ step }: Reference, from: string): string => {
    const { here, hereColumns, there, thereColumns } = step;
    const sql = (alias: string): string => {
      const conditions = thereColumns.map(
        (column, at) =>
          `${alias}.${columnNamed(there, column).sql} = ${from}.${columnNamed(here, hereColumns[at] ?? "").sql}`,
      );
      return ` left join ${there.sql} ${alias} on ${conditions.join(" and ")}`;
    };
    const alias = [...joins.keys()].find((it) => joins.get(it) === sql(it)) ?? `t${joins.size + 2}`;
    joins.set(alias, sql(alias));
    return alias;
  };
  const columnFor = (part: Part, name: string, alias: string): string => {
    const holding = part.holdings.get(name);
    if (holding) return `${valueOf(holding, alias)} as ${holding.attribute.sql}`;
    const reference = referenceFor(part, name);
    return reference ? columnFor(reference.part, name, aliasFor(reference, alias)) : "null";
  };
  const columns = root.attributes.map((name) => columnFor(root, name, "t1"));
  return `select ${columns.join(", ")} from ${root.table.sql} t1${[...joins.values()].join("")}`;
}

function valueOf({ field, attribute, conversion }: Holding, alias: string): string {
  const columns = field.columns.map((it) => plainValue(it, alias).replace(/::text$/, ""));
  const [value = "null"] = columns;
  if (conversion.kind === "plain") {
    return field.columns[0]?.type === attribute.type
      ? value
      : `${value}::text::${looseType(attribute)}`;
  }
  if (conversion.kind === "cents" && attribute.kind !== "text")
    return `(${value} / 100.0)::${attribute.type}`;
  // No expression undoes every recoding, so the values that are there are listed.
  const pairs = field.values.map((it) => [it, attribute.values[(conversion.read(it) ?? 0) - 1]]);
  const listed = `${quoteLiteral(JSON.stringify(Object.fromEntries(pairs)))}::jsonb`;
  const stored =
    columns.length > 0 ? `concat_ws(' ', ${columns.join(", ")})` : `'row ' || row_number() over ()`;
  return `(${listed} ->> (${stored}))::${looseType(attribute)}`;
}

/** The attribute's own type may be a domain or an enum that the answer has dropped. */
function looseType({ kind, type }: Attribute): string {
  if (kind === "integer" || kind === "decimal" || kind === "money") return "numeric";
  return kind === "text" || kind === "enum" ? "text" : type;
}
