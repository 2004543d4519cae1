import { code, someNames } from "../../prose/words.ts";
import { namesIn } from "../definitions.ts";
import type { Diagnosis } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { find } from "../span.ts";

export const valueCount: Diagnosis = ({ failure, statement, scope }) => {
  const more = /^INSERT has more (expressions|target columns)/.exec(failure.message)?.[1];
  if (more === undefined) return undefined;
  const target = find(statement, /\binsert into (TABLE)(?: ?\((?! ?select\b)([^()]*)\))?/);
  const listed = target ? namesIn(target.group(2)) : [];
  const table = scope.tables.find(({ name }) => target && name === nameOf(target.group(1).text));
  const columns = listed.length > 0 ? listed : (table?.columns ?? []);
  const expected = columns.length > 0 ? ` It fills ${someNames(columns.map(sqlName))}.` : "";
  // Postgres notices when a list in parentheses was taken for one value.
  const isRow = failure.hint?.includes("extra parentheses");
  return {
    cause: `The \`insert\` gives ${more === "expressions" ? "more" : "fewer"} values than it has columns.${expected}`,
    fix: isRow
      ? "Remove the extra parentheses round the values, which make them one value."
      : "Give exactly one value for each column, in the same order, or change the list of columns.",
  };
};

export const wrongType: Diagnosis = ({ failure }) => {
  const parts = /^column "(.*)" is of type (.*) but (?:default )?expression is of type (.*)$/s.exec(
    failure.message,
  );
  if (!parts) return undefined;
  const [, column = "", wanted = "", given = ""] = parts;
  const cause = `${code(column)} has the type ${code(wanted)}, but the value for it has the type ${code(given)}.`;
  if (given === "integer" && wanted === "boolean") {
    return { cause, fix: "Write `true` or `false`: Postgres does not take 1 and 0 for them." };
  }
  if (given === "integer" && wanted === "bit") {
    return {
      cause,
      fix: "For SQL Server's `bit`, declare the column `boolean`, and write `true` or `false`.",
    };
  }
  if (given === "integer" && /^(?:date|timestamp)/.test(wanted)) {
    return {
      cause,
      fix: "Put a date in single quotes, as in `'2024-03-31'`. Without them it is a subtraction.",
    };
  }
  return {
    cause,
    fix: `Check that the values are in the same order as the columns. If they are, convert this one with ${code(`::${wanted}`)}.`,
  };
};
