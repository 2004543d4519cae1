// Next steps for lost data. Each names only what the statements that fill the table really use.
import { code, list } from "../../core/prose/words.ts";
import { attributeNamed, isSurrogate } from "../facts.ts";
import { isNumeric } from "../matching/formats.ts";
import { isNear } from "../matching/near.ts";
import { type Difference, isLookup } from "../model/differences.ts";
import { type Model, partsIn } from "../model/model.ts";
import { columnsFor } from "../model/parts.ts";
import { statedIn, valueAt } from "../model/stated.ts";

function isTyped(words: string[]): boolean {
  return words.includes("values") && !words.includes("select");
}

export function adviceOnChanges(
  { facts }: Model,
  { part, changed }: Difference,
  words: string[],
): string {
  const [{ fact = 0, row = 0, attributes: [name = ""] = [] } = {}] = changed;
  const stated = statedIn(part, name);
  const [column] = stated.holding.field.columns;
  const attribute = attributeNamed(facts, name);
  const [was, is] = [facts.rows[fact]?.get(name) ?? null, valueAt(stated, row)];
  const table = code(part.table.name);
  const isId = part.references.some(
    (it) =>
      it.standsFor.includes(name) ||
      (isSurrogate(facts, name) && it.step.hereColumns.join() === columnsFor(part, [name]).join()),
  );
  if (is === null && column && changed.length === part.table.rows.length) {
    return `${code(column.name)} is NULL in every row. Give it a value in the statement that fills ${table}.`;
  }
  if (isId && is !== null && !isTyped(words)) {
    return isSurrogate(facts, name)
      ? `The referenced rows have new ids. Keep the old ids, or look up each new id when you fill ${table}.`
      : `Check how you look up the id when you fill ${table}.`;
  }
  if (column?.filledBy === "sequence" && !isId) {
    return `${code(column.name)} numbers the rows by itself. Copy ${code(name)} into it, or into another column.`;
  }
  if (was !== null && is !== null && column) {
    if (is !== is.trim() && is.trim() === was)
      return isTyped(words) ? "Remove the spaces." : "Remove the spaces with `trim()`.";
    const scale = column.kind === "integer" ? "0" : /^numeric\(\d+,(\d+)\)/.exec(column.type)?.[1];
    const isRounded =
      isNumeric(attribute.kind) &&
      scale !== undefined &&
      (was.split(".")[1]?.replace(/0+$/, "").length ?? 0) > Number(scale) &&
      isNear(is, was, attribute.kind);
    const isCut =
      /^character.*\((\d+)\)/.exec(column.type)?.[1] === String(is.length) && was.startsWith(is);
    if (isRounded || isCut) {
      return `The type ${code(column.type)} ${isCut ? "is too short for" : "rounds"} the value. Use ${code(attribute.type)}.`;
    }
  }
  return isTyped(words)
    ? `Correct the marked ${changed.length > 1 ? "values" : "value"} where you insert the rows.`
    : `Check where the statement that fills ${table} takes ${code(name)} from.`;
}

export function adviceOnRows(model: Model, { part, missing }: Difference, words: string[]): string {
  const table = code(part.table.name);
  if (missing.length === 0) {
    if (isTyped(words)) return "Remove or correct those rows where you insert them.";
    return words.includes("join")
      ? `Check the joins in the statement that fills ${table}. Each one must match on a key.`
      : `Check the statement that fills ${table}.`;
  }
  if (isTyped(words))
    return `Insert the missing ${missing.length > 1 ? "rows" : "row"} into ${table}.`;
  const filters = [
    ...(words.includes("where") ? ["`where`"] : []),
    ...(words.includes("having") ? ["`having`"] : []),
    ...(words.some(
      (it, at) => it === "join" && !["left", "outer", "full"].includes(words[at - 1] ?? ""),
    )
      ? ["inner join"]
      : []),
    ...(words.includes("conflict") ? ["`on conflict`"] : []),
    ...(words.includes("limit") ? ["`limit`"] : []),
    ...(words.some((it, at) => it === "distinct" && words[at + 1] === "on")
      ? ["`distinct on`"]
      : []),
  ];
  if (filters.length > 0) {
    return `Check whether the ${list(filters, "or")} in the statement that fills ${table} leaves these rows out.`;
  }
  const isShared = partsIn(model, part.table).length > 1;
  return isShared || isLookup(part, model.facts)
    ? `Fill ${table} with every value of ${list((part.keys[0] ?? []).map(code))}${isShared ? " as well" : ""}.`
    : `Make sure that the statement that fills ${table} returns these rows too.`;
}
