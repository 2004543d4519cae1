import { code, someNames } from "../../prose/words.ts";
import { createdBy, referencedBy } from "../definitions.ts";
import { type Diagnosis } from "../finding.ts";
import { nameOf, sqlName } from "../names.ts";
import { find, findAll, has } from "../span.ts";
import { reorder } from "./reorder.ts";

export const createdLater: Diagnosis = (situation) => {
  const { failure, statement, scope } = situation;
  const name = /^(?:relation|type) "(?:public\.)?(.*)" does not exist/s.exec(failure.message)?.[1];
  const rest = scope.statements.filter(({ start }) => start > statement.start);
  const creation = name === undefined ? undefined : rest.find((later) => createdBy(later) === name);
  if (name === undefined || !creation) return undefined;

  const own = createdBy(statement);
  if (own !== undefined && referencedBy(creation).includes(own)) {
    return {
      cause: `${code(own)} and ${code(name)} refer to each other, so neither can be created first.`,
      fix: `Create ${code(own)} without this foreign key. Once both tables exist, add it with \`alter table\` and \`add foreign key\`.`,
    };
  }
  return {
    cause: `${code(name)} does not exist yet: statements run in order, and it is created further down.`,
    fix: `Move the statement that creates ${code(name)} above this one.`,
    edits: reorder(situation),
  };
};

export const droppedEarlier: Diagnosis = ({ failure, statement, scope }) => {
  const name = /^relation "(.*)" does not exist/s.exec(failure.message)?.[1];
  for (const earlier of scope.statements.filter(({ start }) => start < statement.start).reverse()) {
    const renamed = find(earlier, /^alter table (TABLE) rename to (NAME)/);
    if (renamed && nameOf(renamed.group(1).text) === name) {
      return {
        cause: `${code(name)} was renamed earlier in the script.`,
        fix: `Use its new name, ${code(renamed.group(2).text)}.`,
      };
    }
    if (
      name !== undefined &&
      has(earlier, /^drop table\b/) &&
      findAll(earlier, /NAME/).some(({ text }) => nameOf(text) === name)
    ) {
      return {
        cause: `${code(name)} was dropped earlier in the script, and its rows went with it.`,
        fix: "Move the `drop table` to the end, after everything that reads the table.",
      };
    }
  }
  return undefined;
};

export const dependedOn: Diagnosis = ({ failure }) => {
  const target = /^cannot drop (.*) because/s.exec(failure.message)?.[1];
  const matches = (failure.detail ?? "").matchAll(
    /^(?:constraint .*? on table|view) (.*?) depends on/gm,
  );
  const dependents = [...new Set([...matches].map(([, name = ""]) => nameOf(name)))].map(sqlName);
  const subject = target?.replace(
    /^(\w+) (\S+)$/,
    (_, kind: string, name: string) => `The ${kind} ${code(name)}`,
  );
  return {
    cause: `${subject?.startsWith("The ") ? subject : "This"} cannot be dropped while ${dependents.length > 0 ? someNames(dependents) : "something else"} still ${dependents.length > 1 ? "refer" : "refers"} to it.`,
    fix: "Drop things in the opposite order to creating them: first what refers, then what is referred to. Or add `cascade`, which also drops the foreign keys and views that depend on it.",
  };
};
