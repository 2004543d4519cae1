import { plural } from "../../core/prose/words.ts";
import { Interruption } from "../../worker/engine.ts";
import type { Runner } from "../judge.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { inline, print, printError } from "../terminal.ts";
import { readPaths } from "./files.ts";
import { NO_TABLE, errorsText, reviewJson, reviewText } from "./formats.ts";
import { type Loaded, type Policy, verdictOn } from "./verdict.ts";

export interface ReviewOptions extends Policy {
  each?: boolean;
  json?: boolean;
}

/** `nflab review`: loads the files into one database, or one each, and prints what is found. */
export async function review(
  runner: Runner,
  paths: string[],
  options: ReviewOptions,
): Promise<ExitStatus> {
  const objects: object[] = [];
  let worst: ExitStatus = EXIT.ok;
  for (const [at, files] of (options.each ? paths.map((it) => [it]) : [paths]).entries()) {
    const subject = files.length === 1 ? files.join() : plural(files.length, "file");
    if (options.each && !options.json) print(`${at > 0 ? "\n" : ""}== ${inline(subject)}`);
    try {
      const verdict = verdictOn(await load(runner, files, subject), options);
      if (verdict.failed > 0) printError(errorsText(verdict, subject));
      if (!options.json) print(reviewText(verdict, subject));
      else if (verdict.review.tables === 0) printError(`nflab: ${inline(subject)}: ${NO_TABLE}`);
      objects.push(reviewJson(verdict));
      if (verdict.status > worst) worst = verdict.status;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      printError(`nflab: ${inline(error.message)}`);
      objects.push({ files, passed: false, error: error.message });
      worst = EXIT.unusable;
    }
  }
  if (options.json) print(JSON.stringify(objects, undefined, 2));
  return worst;
}

async function load(runner: Runner, paths: string[], subject: string): Promise<Loaded> {
  const file = await readPaths(paths, runner.codePage);
  const { review, ...report } = await runner.engine
    .call("reviewFile", file, { timeMs: runner.timeMs })
    .catch((error: unknown) => {
      if (!(error instanceof Interruption) || error.reason === "no-start") throw error;
      throw new UsageError(`${subject}: the review did not finish. ${error.message}`);
    });
  if (review === "unreadable") {
    throw new UsageError(`${subject}: Postgres will not list the tables.`);
  }
  return { ...report, files: file.parts.map(({ name }) => name), isMysql: file.isMysql, review };
}
