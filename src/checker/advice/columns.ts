import type { Column } from "../../core/database/catalog.ts";
import { type Attribute, attributeNamed } from "../facts.ts";
import type { Finding } from "../finding.ts";
import { sameName } from "../matching/names.ts";
import { type Model, attributesInColumn } from "../model.ts";
import { agree, code, names } from "../../core/prose/words.ts";
import { type FilledTable, cellsOf } from "../tables.ts";
import { advice, adviceOn } from "./advice.ts";

interface Home {
  table: FilledTable;
  column: Column;
  /** table.column */
  label: string;
  attributes: Attribute[];
}

function homes(model: Model): Home[] {
  return model.tables
    .flatMap((table) =>
      table.columns.map((column) => ({
        table,
        column,
        label: `${table.name}.${column.name}`,
        attributes: attributesInColumn(model, table, column.name).map((name) =>
          attributeNamed(model.facts, name),
        ),
      })),
    )
    .filter(({ attributes }) => attributes.length > 0);
}

/** The columns that bear the name of one attribute and hold another. */
export function misnamedColumns(model: Model): (Home & { suggested: Attribute })[] {
  return homes(model).flatMap((home) => {
    const { column, attributes } = home;
    const suggested = model.facts.attributes.find(({ name }) => sameName(name, column.name));
    if (!suggested || attributes.includes(suggested)) return [];
    // Many tables may fairly have a column called `name` or `id`.
    const isShortened = attributes.some(({ name }) =>
      name.toLowerCase().endsWith(column.name.toLowerCase()),
    );
    return isShortened ? [] : [{ ...home, suggested }];
  });
}

export function misleadingName(model: Model): Finding[] {
  return misnamedColumns(model).map(({ label, attributes, suggested }) => {
    return advice("misleading-name", {
      headline: `${code(label)} holds ${names(attributes.map(({ name }) => name))}, not ${code(suggested.name)}.`,
      explanation: "Columns are judged by their values, but people will go by the name.",
      nextStep:
        "See whether the INSERT lists its columns in the right order, or rename the column.",
    });
  });
}

export function nullableColumn(model: Model): Finding[] {
  const found = homes(model).filter(
    ({ table, column, attributes }) =>
      !column.notNull &&
      !cellsOf(table, column.name).includes(null) &&
      attributes.every(({ cells }) => !cells.includes(null)),
  );
  return adviceOn("nullable-column", found, () => ({
    headline: `${names(found.map(({ label }) => label))} ${agree(found, "is", "are")} always filled, but may be NULL.`,
    explanation: "A later insert could leave the value out, and Postgres would not object.",
    nextStep: "Add `not null` where a value is required.",
    suggestion: found
      .map((it) => `alter table ${it.table.sql} alter ${it.column.sql} set not null;`)
      .join("\n"),
  }));
}

export function poorType(model: Model): Finding[] {
  return homes(model).flatMap(({ column, label, attributes: [attribute] }) => {
    const reason = attribute && drawback(column, attribute);
    if (!reason) return [];
    return advice("poor-type", {
      headline: `${code(column.type)} is a poor type for ${code(label)}.`,
      explanation: reason,
      nextStep: `Use ${code(attribute.type)}.`,
    });
  });
}

function drawback({ kind }: Column, attribute: Attribute): string | undefined {
  if (kind === attribute.kind) return undefined;
  if (kind === "float")
    return "It rounds in binary, so sums drift and equal amounts can compare unequal.";
  if (kind === "money") return "How it reads and prints amounts depends on the server's locale.";
  const isTyped = !["text", "enum", "other"].includes(attribute.kind);
  return kind === "text" && isTyped
    ? "Text accepts any value at all, and sorts letter by letter."
    : undefined;
}

export function mixedNaming({ tables }: Model): Finding[] {
  const all = tables.flatMap((table) => [table.name, ...table.columns.map(({ name }) => name)]);
  const snake = all.find((name) => /\p{Ll}_\p{Ll}/u.test(name));
  const camel = all.find((name) => /\p{Ll}\p{Lu}/u.test(name));
  if (!snake || !camel) return [];
  return [
    advice("mixed-naming", {
      headline: `Names follow two styles, as in ${names([snake, camel])}.`,
      explanation: "Every query then has to look up how each name is spelt.",
      nextStep: "Keep to one. In Postgres, lower case with underscores needs no quotes.",
    }),
  ];
}
