import { primaryKey } from "../../../core/database/catalog.ts";
import { code } from "../../../core/prose/words.ts";
import type { Rule } from "../rule.ts";
import {
  inForeignKey,
  isLog,
  lastWord,
  showColumns,
  stemOf,
  subjectOf,
  wording,
} from "../schema.ts";

const ATTRIBUTE = /^(\w+ )?(attribute|attr|property|prop|field|key|setting)( (name|id|key|code))?$/;
/** In these tables a plain `name` is an attribute's. In most it is the row's own. */
const OF_ATTRIBUTES = /\b(attribute|attr|property|prop|field|setting|meta|metadata|detail|spec)$/;
/** The keys of these are data, and could never be columns. */
const OF_KEYS = /\b(translation|secret|credential|token|cache|header|variable|env|tag|label)\b/;
/** A log of changes has a field and its values too, and is not where the facts live. */
const VALUE = /^(?!(old|new|default|previous|min|max) )(\w+ )?(value|val)$/;

export const entityAttributeValue: Rule = {
  rule: "entity-attribute-value",
  topic: "entity-attribute-value",
  guess: true,
  title: "Attributes stored as rows",
  explanation:
    "Different attributes share one value column, so none can have its own type or be required, and reading several takes a join for each.",
  nextStep:
    "Make a column for each attribute that you know. For those that really vary, consider one `jsonb` column.",
  find(table) {
    const subject = subjectOf(table);
    if (isLog(table) || OF_KEYS.test(subject)) return [];
    const value = table.columns.find((it) => it.kind === "text" && VALUE.test(wording(it)));
    const attribute = table.columns.find(
      (it) =>
        ATTRIBUTE.test(wording(it)) || (wording(it) === "name" && OF_ATTRIBUTES.test(subject)),
    );
    const entities = table.columns.filter(
      (it) =>
        it !== attribute &&
        primaryKey(table)?.join() !== it.name &&
        (inForeignKey(table, it) || /^(id|no|entity)$/.test(lastWord(it))),
    );
    const entity =
      entities.find((it) => stemOf(it).endsWith(subject.split(" ")[0] ?? "")) ?? entities[0];
    if (!value || !attribute || !entity) return [];
    return [
      {
        headline: `${code(table.name)} seems to store columns as rows.`,
        evidence: showColumns(table, [entity, attribute, value]),
      },
    ];
  },
};
