import { CommanderError } from "commander";
import { InputError } from "../features/classroom/input.ts";
import { Interruption } from "../worker/engine.ts";
import { ExerciseError } from "../core/exercises/exercise.ts";
import { program } from "./program.ts";
import { EXIT, UsageError } from "./status.ts";
import { printError } from "./terminal.ts";

// `npm run` moves to the project's folder, but relative paths are the caller's.
const { INIT_CWD, npm_lifecycle_event } = process.env;
if (INIT_CWD && npm_lifecycle_event === "nflab") process.chdir(INIT_CWD);

// A reader such as `head` may leave early. The work goes on, so that the exit status is true.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) printError(`nflab: the output was lost: ${error.message}`);
    process.exit(EXIT.unusable);
  });
}

function describe(error: unknown): string {
  if (error instanceof UsageError || error instanceof ExerciseError) return error.message;
  if (error instanceof InputError) return error.message;
  if (error instanceof Interruption) return `Postgres could not start: ${error.message}`;
  if (!(error instanceof Error)) return String(error);
  return "syscall" in error ? error.message : (error.stack ?? error.message);
}

// Setting the status, in place of calling exit(), lets piped output drain.
try {
  await program().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) printError(`nflab: ${describe(error)}`);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.unusable;
}
