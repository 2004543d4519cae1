import { quoteLiteral } from "../../database/quote.ts";
import { code, someNames } from "../../prose/words.ts";
import { readDefinition } from "../definitions.ts";
import type { Diagnosis } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { tablesIn } from "../scope.ts";
import { findAll, has, part } from "../span.ts";
import { mentions, placeOf, similar } from "./similar.ts";

export const unknownColumn: Diagnosis = (situation) => {
  const { failure, statement, scope } = situation;
  const parts =
    /^column (?:"(.*?)"(?: of relation "(.*)"| named in key| referenced in foreign key constraint)?|[^" ]+\.(.*)) does not exist/s.exec(
      failure.message,
    );
  const name = parts?.[1] ?? parts?.[3];
  if (name === undefined) return undefined;
  const tables = tablesIn(statement, scope).filter(
    (table) => table.name === (parts?.[2] ?? table.name),
  );
  const own = readDefinition(statement)?.columns.map((column) => nameOf(column.name.text)) ?? [];
  const existing = [...own, ...tables.flatMap(({ columns }) => columns)];
  const before = part(statement, statement.start, failure.start);
  const written = part(statement, failure.start, failure.end).text;
  const asText = `put it in single quotes: ${code(quoteLiteral(written.replaceAll('"', "")))}`;

  if (
    has(before, /^insert\b/) &&
    has(before, /\bvalues\b/) &&
    !has(before, /\b(?:select|conflict|returning)\b/)
  ) {
    return {
      cause: `${code(written)} has no single quotes, so Postgres reads it as a column.`,
      fix: `If it is text, ${asText}.`,
    };
  }
  if (findAll(before, /\bas (NAME)/).some((alias) => nameOf(alias.group(1).text) === name)) {
    return {
      cause: `${code(name)} is an alias from the \`select\` list, which is computed after \`where\` and \`having\`.`,
      fix: "Repeat the expression here, in place of its alias.",
    };
  }
  if (
    failure.message.includes("foreign key") &&
    !own.includes(name) &&
    findAll(statement, /\bforeign key ?\(([^)]*)\)/).some((key) => mentions(key, name).length > 0)
  ) {
    return {
      cause: `The foreign key names ${code(name)}, but this table has no such column. A foreign key does not create its columns.`,
      fix: `Define ${code(sqlName(name))}, with its type, among the table's columns.`,
      ...placeOf(name, situation),
    };
  }
  const found = existing.includes(name) ? undefined : similar(name, existing, situation);
  if (found) return found;
  const others = [...new Set(existing)].filter((column) => column !== name);
  const choice = others.length > 0 ? `use a column that exists: ${someNames(others, "or")}` : "";
  const place = placeOf(name, situation);
  const reference = findAll(statement, /\breferences (TABLE) ?\(([^()]*)\)/).find(
    (it) => failure.message.includes("referenced in") && mentions(it.group(2), name).length > 0,
  );
  const parent = scope.tables.find((it) => it.name === nameOf(reference?.group(1).text ?? ""));
  if (reference && parent && !parent.columns.includes(name)) {
    return {
      cause: `The foreign key refers to ${code(name)} in ${code(parent.name)}, but that table has no such column.`,
      fix: `In the parentheses after ${code(parent.name)}, name its key. Its columns are ${someNames(parent.columns)}.`,
      start: reference.start,
      end: reference.end,
    };
  }
  const isDeclared = parts?.[2] !== undefined || /named in key|referenced in/.test(failure.message);
  if (isDeclared) {
    return {
      cause: `${parts?.[2] === undefined ? "The table" : code(parts[2])} has no column ${code(name)}.`,
      fix: `Add it to the table's definition${choice && `, or ${choice}`}.`,
      ...place,
    };
  }
  const owners = scope.tables.filter(({ columns }) => columns.includes(name));
  const unread = owners.filter((owner) => !tables.includes(owner)).map((table) => table.name);
  const isComparand = has(before, /(?:[=<>]|\blike) ?$/) && !written.includes(".");
  const ways = [
    unread.length > 0 && !has(statement, /^(?:alter|create (?:unique )?index)\b/)
      ? `add a \`${has(statement, /\bfrom\b/) ? "join" : "from"}\` with the table that has it`
      : "",
    choice,
  ].filter(Boolean);
  const otherwise = ways.join(", or ") || "add a `from` with the table that has it";
  return {
    cause: `There is no column ${code(name)} here.${owners.length > 0 ? ` It is in ${someNames(owners.map((table) => table.name))}${unread.length === owners.length ? ", which this statement does not read" : ""}.` : ""}`,
    fix:
      isComparand && owners.length === 0
        ? `If it is text, ${asText}. If not, ${otherwise}.`
        : `${otherwise.charAt(0).toUpperCase()}${otherwise.slice(1)}.`,
    ...place,
  };
};
