import { z } from "zod";
import type { Dependency } from "../theory/dependency.ts";
import { NORMAL_FORMS } from "../theory/normal-form.ts";
import { attributesIn, isDesignProbe, misuseOf } from "./design-probe.ts";
import { type Exercise, ExerciseError } from "./exercise.ts";
import { list, oneOrMore, text } from "./fields.ts";
import { probe } from "./probe.ts";
import { ADVICE_RULES, BLOCKING_RULES } from "./rule-ids.ts";
import { readYaml } from "./yaml.ts";

function rule(arrow: "->" | "->>"): z.ZodType<Dependency> {
  return z.string().transform((text, context) => {
    const [from, to, ...more] = text.split(arrow === "->" ? /->(?!>)/ : arrow).map(attributesIn);
    if (from && to && more.length === 0 && [...from, ...to].every(Boolean)) return { from, to };
    context.addIssue(
      `"${text}" is not a rule. Write "a, b ${arrow} c", each on a line of its own that starts with "- ": YAML cuts an [inline, list] at its commas`,
    );
    return z.NEVER;
  });
}

const reference = rule("->").refine(
  ({ from, to }) => from.length === 1 && to.length === 1,
  'give a reference one attribute on each side, as in "mentor_no -> employee_no"',
);

/** An answer that was not judged cannot pass, whatever the rubric. */
const RUBRIC_RULES = [...BLOCKING_RULES, ...ADVICE_RULES].filter(
  (id) => id !== "timeout" && id !== "cannot-judge",
);
const severity = z.enum(["error", "advice"], "write error or advice").optional();
const rubric = z.strictObject(Object.fromEntries(RUBRIC_RULES.map((id) => [id, severity])));

export const definition = z
  .strictObject({
    title: text,
    target: z.enum(NORMAL_FORMS).optional(),
    facts: oneOrMore(text).optional(),
    dependencies: list(rule("->")),
    multivalued: list(rule("->>")),
    mayLose: list(rule("->")),
    derived: list(text),
    references: list(reference),
    surrogates: oneOrMore(text).optional(),
    repeats: z.enum(["keep", "merge"], "write keep or merge").optional(),
    rows: z.enum(["optional", "required"], "write optional or required").optional(),
    severity: rubric.optional(),
    hints: list(text),
    brief: z.boolean().default(false),
    probes: list(probe),
  })
  .refine((it) => !it.target === !it.facts?.length, "give `target` and `facts` together")
  .refine((it) => it.target ?? it.probes.length > 0, "give `target` and `facts`, or `probes`")
  .refine(
    (it) => it.target ?? !(it.brief || it.dependencies.length || it.probes.some(isDesignProbe)),
    "`brief`, `dependencies` and probes in attributes need `target` and `facts`",
  )
  .refine(
    (it) =>
      it.target ?? [it.multivalued, it.mayLose, it.derived, it.references].flat().length === 0,
    "`multivalued`, `mayLose`, `derived` and `references` need `target` and `facts`",
  )
  .refine(
    (it) => it.target ?? !(it.surrogates ?? it.repeats ?? it.rows),
    "`surrogates`, `repeats` and `rows` need `target` and `facts`",
  )
  .superRefine(({ probes }, context) => {
    for (const [at, message] of probes.map(misuseOf).entries()) {
      if (message) context.addIssue({ code: "custom", path: ["probes", at], message });
    }
  });

export type Definition = Pick<
  Exercise,
  "title" | "hints" | "design" | "brief" | "probes" | "severity"
>;

/** Reads the text of an exercise.yaml. `file` is only for messages. */
export function parseDefinition(yaml: string, file: string): Definition {
  const parsed = parseYaml(definition, yaml, file);
  const { title, hints, brief, probes, severity, target, facts = [], ...rules } = parsed;
  const queries = facts.map((query) => query.replace(/;$/, ""));
  const design = target && {
    target,
    facts: queries.length > 1 ? queries : queries.join(),
    ...rules,
  };
  return { title, hints, brief, probes, design, severity };
}

/** Reads YAML of a given shape. Its errors give a line and a fix. */
export function parseYaml<T>(shape: z.ZodType<T>, yaml: string, file: string): T {
  const { value, placeOf } = readYaml(yaml, file);
  const parsed = shape.safeParse(value, { error: advise });
  if (!parsed.success) {
    const problems = parsed.error.issues.map(({ path, message }) =>
      [placeOf(path), path.join("."), message].filter(Boolean).join(": "),
    );
    throw new ExerciseError(problems.join("\n"));
  }
  return parsed.data;
}

/** Says what to do about the mistakes that YAML makes easy. Zod words the rest. */
function advise(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
    const keys = Object.keys(issue.inst.shape).join(", ");
    return `unknown key "${issue.keys.join('", "')}". The keys are ${keys}`;
  }
  if (issue.code !== "invalid_type") return undefined;
  if (issue.expected === "array") return 'write a list, each item on a line that starts with "- "';
  if (issue.expected === "object") return 'write lines of the form "key: value"';
  if (issue.expected === "boolean") return "write true or false";
  if (issue.input === undefined || issue.input === null) return "it is missing: give it a value";
  return issue.expected === "string"
    ? 'put this text in quotes, as it holds ": " or brackets'
    : undefined;
}
