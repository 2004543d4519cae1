import { z } from "zod";
import {
  cell,
  list,
  oneOrMore,
  plan,
  sqlstate,
  text,
  yesOrNo,
} from "../../core/exercises/fields.ts";

const flag = yesOrNo.default(false);
const whole = z.string().regex(/^\d+$/, "write a whole number").transform(Number);

const expectation = z
  .strictObject({
    rows: z.array(oneOrMore(cell)).optional(),
    count: whole.optional(),
    fails: oneOrMore(sqlstate).optional(),
    plan: plan.optional(),
  })
  .refine((it) => Object.keys(it).length > 0, "give `rows`, `count`, `fails` or `plan`")
  .refine(
    (it) => !it.fails || Object.keys(it).length === 1,
    "a statement that `fails` has no `rows`, `count` or `plan`",
  );

const watch = list(z.strictObject({ title: text, sql: text, alarm: flag }));
const watched = z.record(z.string(), expectation).default({});
const step = {
  say: text,
  sql: text,
  expect: expectation.optional(),
  watched,
  then: text.optional(),
};

export const demoFormat = z
  .strictObject({
    title: text,
    exercise: text.optional(),
    solved: flag,
    watch,
    steps: z.array(z.strictObject(step)),
  })
  .refine(
    ({ steps }) => steps.some((step) => step.expect ?? Object.keys(step.watched).length > 0),
    "nothing here is proved. Give a step `expect` or `watched`, for what the text claims",
  );

const turn = z
  .strictObject({ ...step, client: z.enum(["A", "B"]), live: yesOrNo.default(true) })
  .refine(
    (it) => it.live || (it.then && !it.expect),
    "a step that is not live has no `expect`, and needs `then` to say what would happen",
  );

export const timelineFormat = z.strictObject({
  title: text,
  exercise: text,
  clients: z.strictObject({ A: text, B: text }),
  overlap: text,
  watch,
  rule: z.strictObject({ name: text, sql: text, figures: text }),
  variants: z
    .array(z.strictObject({ name: text, holds: yesOrNo, steps: z.array(turn).min(1) }))
    .min(1),
});
