import { code, someNames } from "../../prose/words.ts";
import { keysOf, namesIn, readDefinition } from "../definitions.ts";
import { type Diagnosis, finding } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { find, findAll } from "../span.ts";

const list = (columns: readonly string[]): string => `(${columns.map(sqlName).join(", ")})`;

export const secondPrimaryKey: Diagnosis = ({ failure, statement }) => {
  if (!failure.message.startsWith("multiple primary keys")) return undefined;
  const { body, columns = [] } = readDefinition(statement) ?? {};
  const marked = columns
    .filter(({ rest }) => find(rest, /\bprimary key\b/))
    .map(({ name }) => nameOf(name.text));
  const cause = "A table has only one primary key, though that key may have several columns.";
  if (marked.length > 1) {
    return {
      cause,
      fix: `If the columns identify a row together, take \`primary key\` off each and write ${code(`primary key ${list(marked)}`)} after the last column. If each does so alone, make all but one \`unique\`.`,
    };
  }
  return {
    cause,
    fix: body
      ? "Keep one `primary key`. Make any other key `unique`."
      : "Drop the old primary key first, or add this one as `unique`.",
  };
};

export const foreignKeyTarget: Diagnosis = ({ failure, statement, scope }) => {
  const named = /for referenced table "(.*)"/s.exec(failure.message)?.[1];
  const countsDiffer = failure.message.startsWith("number of referencing");
  if (named === undefined && !countsDiffer) return undefined;

  const references = findAll(
    statement,
    /(?:\bforeign key ?\(([^()]*)\) ?)?\breferences (TABLE)(?: ?\(([^()]*)\))?/,
  ).map((place) => {
    const table = nameOf(place.group(2).text);
    const keys = scope.definitions
      .filter(
        ({ name, statement: own }) => own.start <= statement.start && nameOf(name.text) === table,
      )
      .flatMap(keysOf);
    return {
      place,
      table,
      keys,
      width: namesIn(place.group(1)).length || 1,
      columns: namesIn(place.group(3)),
    };
  });
  const reference = references.find(({ table, keys, width, columns }) =>
    countsDiffer
      ? width !== (columns.length || keys[0]?.length)
      : table === named &&
        !keys.some(
          (key) => key.length === columns.length && key.every((column) => columns.includes(column)),
        ),
  );
  if (!reference) return undefined;

  const { place, table, keys, columns } = reference;
  const wider = keys.find(
    (key) => key.length > 1 && columns.every((column) => key.includes(column)),
  );
  if (wider && (countsDiffer || columns.length > 0)) {
    return finding(place, {
      cause: `The key of ${code(table)} is ${code(list(wider))} together. A foreign key must refer to the whole of a composite key, since a part of it need not be unique.`,
      fix: `Give this table a column for each part of the key, and write ${code(`foreign key ${list(wider)} references ${sqlName(table)} ${list(wider)}`)} after the last column.`,
    });
  }
  if (countsDiffer) {
    return finding(place, {
      cause: "The two sides of this foreign key have different numbers of columns.",
      fix: `List one column of this table for each column of the key of ${code(table)}, in the same order.`,
    });
  }
  if (columns.length === 0) {
    return finding(place, {
      cause: `A foreign key that names no column refers to the primary key, and ${code(table)} has none.`,
      fix: `Give ${code(table)} a \`primary key\` first.`,
    });
  }
  return finding(place, {
    cause: `A foreign key must point at one row, but ${someNames(columns)} is not declared unique in ${code(table)}.`,
    fix: `Refer to the whole primary key of ${code(table)}. Or, if no two rows share this value, first run ${code(`alter table ${sqlName(table)} add unique ${list(columns)}`)}.`,
  });
};

export const foreignKeyTypes: Diagnosis = ({ failure, statement }) => {
  const parts = /^Key columns "(.*?)".* and "(.*?)".* incompatible types: (.*) and (.*)\.$/s.exec(
    failure.detail ?? "",
  );
  if (!parts) return undefined;
  const [, column = "", target = "", type = "", targetType = ""] = parts;
  const advice = {
    cause: `${code(column)} has the type ${code(type)}, but the key that it refers to, ${code(target)}, has the type ${code(targetType)}.`,
    fix: `Give both the same type: ${code(`${sqlName(column)} ${targetType}`)}.`,
  };
  const definition = readDefinition(statement)?.columns.find(
    ({ name }) => nameOf(name.text) === column,
  );
  return definition ? finding(definition, advice) : advice;
};
