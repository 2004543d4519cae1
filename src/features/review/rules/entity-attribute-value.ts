import { wordsIn } from "../../../checker/matching/names.ts";
import { code } from "../../../core/prose/words.ts";
import { type Column, primaryKey } from "../../../core/database/catalog.ts";
import type { Concern } from "../concern.ts";
import { type Schema, inForeignKey, lastWord, showColumns } from "../schema.ts";

const ATTRIBUTE =
  /^((\w+ )?(attribute|attr|property|prop|field|key|setting)( (name|id|key|code))?|name)$/;
/** A log of changes has a field and its values too, and is not where the facts live. */
const VALUE = /^(?!old |new )(\w+ )?(value|val)$/;

export function entityAttributeValue({ tables }: Schema): Concern[] {
  const wording = ({ name }: Column): string => wordsIn(name).join(" ");
  return tables.flatMap((table): Concern[] => {
    const value = table.columns.find((it) => it.kind === "text" && VALUE.test(wording(it)));
    const attribute = table.columns.find((it) => ATTRIBUTE.test(wording(it)));
    const entity = table.columns.find(
      (it) =>
        it !== attribute &&
        primaryKey(table)?.join() !== it.name &&
        (inForeignKey(table, it) || /^(id|no|entity)$/.test(lastWord(it))),
    );
    if (!value || !attribute || !entity) return [];
    return [
      {
        topic: "entity-attribute-value",
        guess: true,
        headline: `${code(table.name)} seems to store columns as rows.`,
        explanation: `Every kind of fact shares ${code(value.name)}, so none can have its own type or be required, and reading several takes a join for each.`,
        nextStep:
          "Make a column of each attribute that you know. For those that really vary, consider one `jsonb` column.",
        evidence: showColumns(table, [entity, attribute, value]),
      },
    ];
  });
}
