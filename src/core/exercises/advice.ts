import { z } from "zod";
import { oneOrMore, text } from "./fields.ts";

/** The ways in which a probe fails. docs/probes.md says what each means. */
export const SIGNS = [
  "missing",
  "extra",
  "repeated",
  "different",
  "order",
  "columns",
  "plan",
  "accepted",
  "refused",
  "ignored",
  "start",
  "broken",
] as const;

export type Sign = (typeof SIGNS)[number];

/** A next step, and all that must be so for it to be shown. */
export interface Advice {
  say: string;
  /** Signs or SQLSTATEs, of which the failure must have one. */
  when?: string[];
  /** Phrases in the statement that went wrong. */
  tried?: string[];
  /** Phrases in the answer. */
  has?: string[];
  /** Phrases that are not in the answer. */
  lacks?: string[];
}

const sign = z
  .string()
  .regex(
    new RegExp(`^(${SIGNS.join("|")}|[0-9A-Z]{2}|[0-9A-Z]{5})$`),
    `write a SQLSTATE, or one of ${SIGNS.join(", ")}`,
  );

export const advice: z.ZodType<Advice[]> = oneOrMore(
  z.preprocess(
    (value) => (typeof value === "string" ? { say: value } : value),
    z.strictObject({
      say: text,
      when: oneOrMore(sign).optional(),
      tried: oneOrMore(text).optional(),
      has: oneOrMore(text).optional(),
      lacks: oneOrMore(text).optional(),
    }),
  ),
);
