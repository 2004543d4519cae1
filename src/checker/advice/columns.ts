import type { Column } from "../../core/database/catalog.ts";
import { agree, code, names } from "../../core/prose/words.ts";
import { NULL } from "../facts.ts";
import type { Finding } from "../finding.ts";
import { isTextual } from "../matching/formats.ts";
import type { Holding } from "../matching/holdings.ts";
import { misnamedColumns } from "../model/misnamed.ts";
import { type Model, holdingsIn } from "../model/model.ts";
import type { FilledTable } from "../tables.ts";
import { advice, adviceOn } from "./advice.ts";

interface Home {
  table: FilledTable;
  column: Column;
  /** table.column */
  label: string;
  holdings: Holding[];
}

function homes(model: Model): Home[] {
  return model.tables
    .flatMap((table) =>
      table.columns.map((column) => ({
        table,
        column,
        label: `${table.name}.${column.name}`,
        holdings: holdingsIn(model, table, column.name),
      })),
    )
    .filter(({ holdings }) => holdings.length > 0);
}

export function misleadingName(model: Model): Finding[] {
  return (
    misnamedColumns(model)
      // Many tables may fairly have a column called `name` or `id`.
      .filter(
        ({ column, holds }) =>
          !holds.some((it) => it.toLowerCase().endsWith(column.name.toLowerCase())),
      )
      .map(({ table, column, holds, namedFor, isPinned }) =>
        advice("misleading-name", {
          headline: `${code(`${table.name}.${column.name}`)} holds ${names(holds)}, not ${code(namedFor)}.`,
          explanation: "The checker goes by the values, but people will go by the name.",
          nextStep: isPinned
            ? "Rename the column."
            : "Check that the `insert` gives its values in the right order, or rename the column.",
        }),
      )
  );
}

export function nullableColumn(model: Model): Finding[] {
  const found = homes(model).filter(
    ({ column, holdings }) =>
      !column.notNull &&
      holdings.every(
        ({ field, attribute }) =>
          field.columns.length === 1 &&
          !field.codes.includes(NULL) &&
          !attribute.codes.includes(NULL),
      ),
  );
  return adviceOn("nullable-column", found, () => ({
    headline: `${names(found.map(({ label }) => label))} ${agree(found, "is", "are")} always filled, but may be NULL.`,
    explanation: "A later insert could leave the value out, and Postgres would accept it.",
    nextStep: "Add `not null` where a value is required.",
    suggestion: found
      .map((it) => `alter table ${it.table.sql} alter ${it.column.sql} set not null;`)
      .join("\n"),
  }));
}

export function poorType(model: Model): Finding[] {
  return homes(model).flatMap(({ column, label, holdings: [holding] }) => {
    const reason = holding && drawback(column, holding);
    if (!reason) return [];
    const { attribute } = holding;
    return advice("poor-type", {
      headline: `${code(column.type)} is a poor type for ${code(label)}.`,
      explanation: reason,
      nextStep: `Use ${code(isTextual(attribute.kind) ? "numeric" : attribute.type)}.`,
    });
  });
}

function drawback({ kind }: Column, { attribute, conversion }: Holding): string | undefined {
  if (kind === attribute.kind || !["plain", "format"].includes(conversion.kind)) return undefined;
  if (kind === "float")
    return "It rounds in binary, so sums can be slightly wrong and equal amounts can compare as unequal.";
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
      explanation: "Anyone who writes a query must then look up how each name is spelled.",
      nextStep: "Use one style. In Postgres, a name in camel case needs quotes every time.",
    }),
  ];
}
