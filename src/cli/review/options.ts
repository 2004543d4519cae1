import { type Command, InvalidArgumentError } from "commander";
import { closest } from "fastest-levenshtein";
import { LIMITS } from "../../core/database/limits.ts";
import { RULES } from "../../features/review/review.ts";
import { type Ignored, SQL_ERROR } from "./verdict.ts";

const HELP = `
The files are run in order into one database, and may hold ${LIMITS.fileBytes / 1e6} MB between them.
A finding that is certain is an error, and fails the review. A guess is advice.

Examples:
  nflab review schema.sql                                one dump or script
  nflab review prisma/migrations                         a project's migrations, in order
  nflab review --each ./class/*.sql                      separate schemas
  nflab review db --strict --ignore no-primary-key:logs  in CI`;

/** Adds `review`, with its own options and its help. */
export function reviewCommand(nflab: Command): Command {
  return nflab
    .command("review")
    .summary("look for anti-patterns in a schema")
    .description("Load SQL into a clean database, and look for anti-patterns in its tables.")
    .argument("<file...>", "a .sql dump, script or migration, or a folder of them")
    .option("--each", "review each argument in a database of its own")
    .option("--strict", "fail on guesses too")
    .option("--ignore <rule[:table]>", "leave out findings; may be repeated", addIgnored)
    .option("--json", "print an array with one object per database")
    .addHelpText("after", HELP);
}

function addIgnored(text: string, earlier: Ignored[] = []): Ignored[] {
  const rules = [...RULES.map(({ rule }) => rule), SQL_ERROR];
  const added = text.split(",").map((item) => {
    const [rule = "", table] = item.trim().split(/:(.*)/s);
    if (rules.includes(rule)) return { rule, table };
    throw new InvalidArgumentError(
      `There is no rule "${rule}". The nearest is "${closest(rule, rules)}".`,
    );
  });
  return [...earlier, ...added];
}
