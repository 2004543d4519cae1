import type { Entry } from "../../features/classroom/links.ts";
import { openOwn } from "../../features/classroom/own-exercise.ts";
import type { Result } from "../../core/database/connection.ts";
import type { TableView } from "../../worker/report.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { url } from "../ui/url.ts";

/** What the setup makes: the tables that an answer starts from, or a brief's records. */
export interface StartingData {
  tables: TableView[];
  /** A list when the facts are several queries. */
  records?: Result | Result[];
}

export interface Opened {
  exercise: Exercise;
  /** What the build made of a built-in exercise. Nothing from a link ever gets here. */
  built?: StartingData & { taskHtml: string };
}

export async function openEntry(entry: Entry): Promise<Opened> {
  if (typeof entry !== "string") return { exercise: openOwn(entry) };
  const response = await fetch(url(`assignment/${entry}.json`)).catch(() => {
    throw new Error("The exercises could not be downloaded. Get online, and reload the page.");
  });
  // Some hosts answer for a missing file with their home page.
  const opened: unknown = response.ok && (await response.json().catch(() => undefined));
  if (opened) return opened as Opened;
  throw new Error(`The assignment sets "${entry}", which this copy of the course lacks.`);
}
