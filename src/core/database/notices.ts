import type { ScriptRun } from "./script.ts";

/** What `if exists` and `if not exists` say when they do nothing, which tells nobody anything. */
const ROUTINE = /^NOTICE: .*, skipping$/;

/** The notices of the statements that succeeded, each with the offset of its statement. */
export function noticesOf({
  results,
}: Pick<ScriptRun, "results">): { start: number; text: string }[] {
  return results.flatMap(({ notices, statement: { start } }) =>
    notices.filter((text) => !ROUTINE.test(text)).map((text) => ({ start, text })),
  );
}
