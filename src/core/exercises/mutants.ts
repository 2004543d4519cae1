import { z } from "zod";
import { list, oneOrMore, text } from "./fields.ts";

/** A mutants.yaml: the mutants of an exercise's solution that are also right, and why. */
export const mutantsFormat = list(z.strictObject({ reason: text, mutants: oneOrMore(text) }));
