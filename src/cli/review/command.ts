import { code, plural } from "../../core/prose/words.ts";
import { Interruption } from "../../worker/engine.ts";
import type { Runner } from "../judge.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { inline, noteEncoding, print, printError } from "../terminal.ts";
import { readScripts } from "./files.ts";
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
    try {
      const verdict = verdictOn(await load(runner, files, subject), options);
      if (verdict.failed > 0) printError(errorsText(verdict));
      if (!options.json) print((at > 0 ? "\n" : "") + reviewText(verdict, subject));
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
  if (options.json) print(JSON.stringify(objects, null, 2));
  return worst;
}

async function load(runner: Runner, paths: string[], subject: string): Promise<Loaded> {
  const { scripts, undoing } = await readScripts(paths, runner.codePage);
  for (const { file, encoding, assumed } of scripts) if (assumed) noteEncoding(file, encoding);
  if (undoing.length > 0) {
    printError(`note: left out ${plural(undoing.length, "file")} for undoing a migration.`);
  }
  const input = { scripts: scripts.map(({ text }) => text) };
  const { review, ...run } = await runner.engine
    .call("reviewScripts", input, { timeMs: runner.timeMs })
    .catch((error: unknown) => {
      if (!(error instanceof Interruption) || error.reason === "no-start") throw error;
      const last = error.statement && ` The last statement began ${code(error.statement.sql)}.`;
      throw new UsageError(`${subject}: the review did not finish. ${error.message}${last ?? ""}`);
    });
  if (review === "unreadable")
    throw new UsageError(`${subject}: Postgres will not list the tables.`);
  return { ...run, scripts, review };
}
