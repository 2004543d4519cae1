import { z } from "zod";
import { list, plan, text, yesOrNo } from "../../core/exercises/fields.ts";

const design = z.strictObject({
  id: z.string().regex(/^[a-z]+(-[a-z]+)*$/, "write the name of its folder, in lower case"),
  name: text,
  about: text,
  claims: z
    .strictObject({
      stale: yesOrNo.optional(),
      readPlan: plan.optional(),
      writePlan: plan.optional(),
      readsLessThan: list(text),
      readsMoreThan: list(text),
      writesLessThan: list(text),
      writesMoreThan: list(text),
      smallerThan: list(text),
      largerThan: list(text),
    })
    .optional(),
});

export const labFormat = z
  .strictObject({
    title: text,
    unit: text,
    read: text,
    write: text,
    designs: z.array(design).min(2, "give two designs or more").max(5, "give at most five designs"),
  })
  .refine(
    ({ designs }) => new Set(designs.map(({ id }) => id)).size === designs.length,
    "two designs have the same id",
  )
  .refine(
    ({ designs }) => designs.some(({ claims }) => claims),
    "nothing here is proved. Give a design `claims`, for what the lesson says of it",
  );

export type Claims = NonNullable<z.infer<typeof design>["claims"]>;
