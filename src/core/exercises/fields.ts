import { z } from "zod";

/** An empty key, such as `hints:`, reads as null. */
export function list<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess((value) => value ?? [], z.array(item)).default([]);
}

export function oneOrMore<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess((value) => [value].flat(), z.array(item));
}

export const text = z.string().trim().min(1);
export const cell = z.string().nullable();
/** `readYaml` leaves every scalar as it was written. */
export const yesOrNo = z.stringbool("write true or false");
export const sqlstate = z
  .string()
  .regex(/^\w\w(\w{3})?$/, "write a SQLSTATE, such as 23514, or its class");

export const plan = z.strictObject({
  has: oneOrMore(text).default([]),
  lacks: oneOrMore(text).default([]),
});
