import { agree, code, names, plural, someNames } from "../../prose/words.ts";
import { type Diagnosis, insert } from "../finding.ts";
import { labelOf, readInsert } from "../inserts.ts";
import { sqlName } from "../names.ts";
import { has } from "../span.ts";

/** An INSERT with no list of columns may stop short, and then a value lands in the wrong column. */
const MISPLACED = /^(?:42804|22P02|2200[1378]|235\d\d)$/;
const MOST_GAPS = 12;

export const valueCount: Diagnosis = ({ failure, statement, scope, test }) => {
  const isCounted = failure.message.startsWith("INSERT has more");
  if (!isCounted && !MISPLACED.test(failure.code)) return undefined;
  // Postgres notices when a list in parentheses was taken for one value.
  if (failure.hint?.includes("extra parentheses")) {
    return {
      cause:
        "The parentheses around the values make them one value, so there are fewer values than columns.",
      fix: "Remove the extra parentheses.",
    };
  }
  const into = readInsert(statement, scope);
  const row = into?.rows.find(({ length }) => length !== into.targets.length);
  if (!into || !row) {
    const more = failure.message.endsWith("than expressions") ? "fewer" : "more";
    const cause = `The \`insert\` gives ${more} values than it has columns.`;
    return isCounted
      ? { cause, fix: "Give one value for each column, in the same order." }
      : undefined;
  }

  const { table, list, targets } = into;
  const labels = row.map(labelOf);
  const isShifted = labels.some(
    (label = "", at) => targets.includes(label) && targets[at] !== label,
  );
  const blamed = failure.code === "23502" ? targets.indexOf(failure.column ?? "") : -1;
  const isUnfilled =
    blamed >= 0 && labels[blamed] !== failure.column && row[blamed]?.code !== "null";
  const isExplained = (): boolean =>
    row.slice(0, MOST_GAPS).some((item) => {
      const { result } = test([insert(item.start, "null, ")]);
      return result === "works" || result === "helps";
    });
  const isWrongType = !failure.code.startsWith("23") && !failure.message.endsWith('""');
  if (!isCounted && !isShifted && !isUnfilled && !(isWrongType && isExplained())) return undefined;

  const columns = `${list ? "it lists" : `${code(table.name)} has`} ${plural(targets.length, "column")}`;
  const isShort = row.length < targets.length;
  const count = `The \`insert\` gives ${isShort ? "fewer" : "more"} values than there are columns: it gives ${row.length}, and ${columns}.`;
  const order = `Give one value for each of ${someNames(targets.map(sqlName))}, in that order.`;
  const odd = isShort
    ? targets.filter((target) => !labels.includes(target))
    : labels.flatMap((label) => (label === undefined || targets.includes(label) ? [] : label));
  if (odd.length !== Math.abs(targets.length - row.length)) {
    const other = list
      ? "change the list of columns"
      : isShort
        ? "list the columns that you fill after the table's name"
        : "add the missing column to the table";
    return { cause: count, fix: `${order} Or ${other}.` };
  }
  const it = agree(odd, "it", "them");
  if (isShort) return { cause: `${count} It leaves out ${names(odd)}.`, fix: order };
  const where =
    list && odd.every((name) => table.columns.includes(name))
      ? "the list of columns"
      : `the definition of ${code(table.name)}`;
  return {
    cause: `${count} There is no column for ${names(odd)}.`,
    fix: `Add ${it} to ${where}, or take ${it} out of the \`${into.source}\`.`,
  };
};

export const wrongType: Diagnosis = ({ failure, statement }) => {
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
  if (
    given === "integer" &&
    /^(?:date|timestamp)/.test(wanted) &&
    has(statement, /\d+[-/]\d+[-/]\d+/)
  ) {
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
