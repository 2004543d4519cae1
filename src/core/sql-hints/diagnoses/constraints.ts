import { code } from "../../prose/words.ts";
import { type Diagnosis, finding, insert, type Situation } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { find, has, outermost, type Span } from "../span.ts";
import { excerpt } from "../wording.ts";
import { reorder } from "./reorder.ts";

const FILLS = /\b(?:insert into|create table) (TABLE)/;

function fills(statement: Span, table: string | undefined): boolean {
  const target = find(statement, FILLS)?.group(1);
  return (
    target !== undefined && nameOf(target.text) === table && has(statement, /\b(?:select|values)\b/)
  );
}

/** The key in Postgres's detail, such as `(id)=(7)`. */
function keyIn({ failure }: Situation): { columns: string; shown: string } {
  const [, columns = "", values = ""] =
    /^Key \((.*?)\)=\((.*)\) (?:already|is) /s.exec(failure.detail ?? "") ?? [];
  return { columns, shown: columns ? `${code(columns)} = ${excerpt(values)}` : "the same key" };
}

export const duplicateKey: Diagnosis = (situation) => {
  const { failure, statement, scope } = situation;
  const { columns, shown } = keyIn(situation);
  const table = code(failure.table ?? "the table");
  const isNewKey = failure.message.startsWith("could not create unique index");
  const earlier = scope.statements.findLast(
    (other) => other.start < statement.start && fills(other, failure.table),
  );
  const source = isNewKey ? earlier : statement;
  const select =
    source && has(source, FILLS) ? find(outermost(source), /\bselect\b( distinct\b)?/) : undefined;

  if (source && select && has(source, /\bfrom\b/)) {
    if (!select.group(1).text && !has(outermost(source), /\b(?:group by|union(?! all))\b/)) {
      const edits = [insert(select.end, select.text === "SELECT" ? " DISTINCT" : " distinct")];
      const { result, stop } = situation.test(edits);
      if (result === "works" || (result === "helps" && stop?.error.code !== failure.code)) {
        const advice = {
          cause: `More than one row for ${table} has ${shown}. The source repeats its facts, and this \`select\` copies every repeat.`,
          fix: "Write `select distinct`, so that each row is copied once.",
        };
        return finding(select, advice, edits);
      }
      if (result === "unknown") {
        return finding(select, {
          cause: `More than one row for ${table} has ${shown}. Either this \`select\` copies the same row several times, or the rows differ in another column.`,
          fix: "Run the `select` alone and look at those rows. If they are the same, write `select distinct`. If they differ, choose a key with more columns, or leave out the column that differs.",
        });
      }
    }
    if (!isNewKey && isAlreadyThere(situation)) {
      return finding(select, {
        cause: `${table} already has a row with ${shown}, and this \`select\` adds another.`,
        fix: "Copy only the rows that are new, or end the `insert` with `on conflict do nothing` to skip the others.",
      });
    }
    return finding(select, {
      cause: `Even without repeats, more than one row for ${table} has ${shown}: they differ in another column.`,
      fix: `Leave out the columns that ${columns ? code(columns) : "the key"} does not determine, or choose a key with more columns.`,
    });
  }
  if (isNewKey) {
    return {
      cause: `${table} already has several rows with ${shown}, so that cannot be a key.`,
      fix: "Remove the repeated rows first, or choose a key with more columns.",
    };
  }
  const insertedColumns = find(statement, /^insert into TABLE ?\([^()]*\)/);
  if (
    insertedColumns &&
    /^\w+$/.test(columns) &&
    !insertedColumns.code.split(/\W+/).includes(columns)
  ) {
    return {
      cause: `The default gave ${shown}, which a row of ${table} already has. A counter does not skip the numbers that were given in an \`insert\`.`,
      fix: "Let the counter number every row, or move it past the highest with `setval`.",
    };
  }
  return {
    cause: `Two rows of ${table} would have ${shown}, and a key allows only one.`,
    fix: "Give the row another key, or change the existing row with `update`. If both rows are right, the key needs more columns.",
  };
};

/** Whether the statement would run if its table began empty. */
function isAlreadyThere({ failure, statement, test }: Situation): boolean {
  const emptied = `truncate ${sqlName(failure.table ?? "")} cascade;`;
  return test([insert(statement.start, emptied)]).result === "works";
}

export const foreignKeyViolation: Diagnosis = (situation) => {
  const { failure, statement, scope } = situation;
  const { shown } = keyIn(situation);
  const other = /(?:in|from) table "(.*)"\.$/s.exec(failure.detail ?? "")?.[1];
  if (other === undefined) return undefined;
  if (failure.message.startsWith("update or delete")) {
    return {
      cause: `Rows of ${code(other)} still refer to the row with ${shown}, and a foreign key does not allow a reference to a row that is gone.`,
      fix: `Delete or change those rows of ${code(other)} first, or declare the foreign key with \`on delete cascade\`.`,
    };
  }
  const cause = `A row refers to ${shown}, but ${code(other)} has no such row`;
  if (scope.statements.some((later) => later.start > statement.start && fills(later, other))) {
    return {
      cause: `${cause} yet: it is filled further down.`,
      fix: `Move the \`insert\` into ${code(other)} above this statement. Fill a table before the tables that refer to it.`,
      edits: reorder(situation),
    };
  }
  return {
    cause: `${cause}.`,
    fix: `Insert that row into ${code(other)} first, or correct the value.`,
  };
};

export const nullViolation: Diagnosis = ({ failure, statement, scope }) => {
  if (failure.column === undefined) return undefined;
  const column = code(failure.column);
  if (has(statement, /^alter\b/)) {
    return {
      cause: `${column} cannot be made \`not null\` or part of a primary key, because existing rows have no value in it.`,
      fix: "Fill it first with `update` and add the constraint afterwards, or give the new column a `default`.",
    };
  }
  const listed = find(statement, /^insert into TABLE ?\(([^()]*)\)/)?.group(1);
  if (listed && !listed.text.split(",").some((name) => nameOf(name.trim()) === failure.column)) {
    const isKey =
      scope.tables.find(({ name }) => name === failure.table)?.columns[0] === failure.column;
    const counter = isKey
      ? " To have Postgres number the rows, declare it `generated by default as identity`."
      : "";
    return {
      cause: `The \`insert\` leaves out ${column}, which is \`not null\` and has no default.`,
      fix: `List ${column} and give it a value.${counter}`,
    };
  }
  const filter = has(statement, /^insert\b.*\bfrom\b/s)
    ? ", leave such rows out with `is not null` in a `where`"
    : "";
  return {
    cause: `A row has NULL in ${column}, which is \`not null\` or part of the primary key.`,
    fix: `Give it a value${filter}, or allow NULL if the value can really be missing.`,
  };
};
