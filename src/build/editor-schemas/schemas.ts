import { z } from "zod";
import { mutantsFormat } from "../../core/exercises/mutants.ts";
import { definition } from "../../core/exercises/schema.ts";
import { demoFormat, timelineFormat } from "../../features/demos/format.ts";
import { labFormat } from "../../features/lab/format.ts";
import { vocabulary } from "../../features/practice/vocabulary.ts";
import { courseFormat } from "../course.ts";
import { glossaryFormat } from "../glossary.ts";
import { summaryFormat } from "../summary.ts";

export const SCHEMA_FOLDER = "docs/schemas";

/** These are read by `readYaml`, which takes a number or a boolean as the text that was written. */
const AS_WRITTEN = {
  exercise: definition,
  mutants: mutantsFormat,
  demo: demoFormat,
  timeline: timelineFormat,
  lab: labFormat,
};

const TYPED = {
  course: courseFormat,
  glossary: glossaryFormat(z.string()),
  summary: summaryFormat,
  practice: vocabulary,
};

/** A JSON Schema for each kind of YAML in content/, by its file's name. */
export function editorSchemas(): Record<string, object> {
  const formats = Object.entries<z.ZodType>({ ...AS_WRITTEN, ...TYPED });
  return Object.fromEntries(
    formats.map(([name, format]) => [`${name}.json`, schemaOf(format, name in AS_WRITTEN)]),
  );
}

function schemaOf(format: z.ZodType, isAsWritten: boolean): object {
  const schema = z.toJSONSchema(format, {
    target: "draft-7",
    io: "input",
    override: ({ zodSchema, jsonSchema }) => allowShortForms(zodSchema, jsonSchema),
  });
  const widen = (key: string, value: unknown): unknown =>
    isAsWritten && key === "type" && [value].flat().includes("string")
      ? [...new Set([value, "number", "boolean"].flat())]
      : value;
  return {
    $comment: "Made by `npm run schemas`. Do not edit it.",
    ...(JSON.parse(JSON.stringify(schema, widen)) as object),
  };
}

type Schema = z.core.JSONSchema.BaseSchema;

/** Zod describes a value as it is after `preprocess`, so this tries what else that step accepts. */
function allowShortForms(format: z.core.$ZodType, schema: Schema): void {
  if (!(format instanceof z.ZodPipe && format.in instanceof z.ZodTransform)) return;
  const { type, items } = schema;
  const [fromText, fromNothing] = ["text", null].map((it) => z.parse(format.in, it));
  let short: Schema | undefined;
  if (Array.isArray(fromText)) short = items as Schema;
  else if (Array.isArray(fromNothing)) short = { type: "null" };
  else if (type === "object" && typeof fromText === "object") short = { type: "string" };
  if (!short) return;
  const full = { ...schema };
  for (const key of Object.keys(schema)) Reflect.deleteProperty(schema, key);
  schema.anyOf = [full, short];
}
