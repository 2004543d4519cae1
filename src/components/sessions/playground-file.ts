import { signal } from "@preact/signals";
import type { LoadProgress, LoadReport, SqlFile } from "../../features/sql-files/file.ts";
import type { Progress } from "../../worker/context.ts";

/** The log's first entry, when the database started from a file. To Postgres it is a comment. */
const ENTRY = /^-- opened (\S+) (.*)$/;

const storage = (): Promise<typeof import("./opened-files.ts")> => import("./opened-files.ts");

export interface Loaded {
  name: string;
  report: LoadReport;
}

function entryOf([first = ""]: string[]): { id?: string; name?: string } {
  const [, id, name] = ENTRY.exec(first) ?? [];
  return { id, name };
}

/** The file that the playground's database started from, if it did. */
export class PlaygroundFile {
  readonly progress = signal<(Omit<LoadProgress, "kind"> & { name: string }) | undefined>(
    undefined,
  );
  readonly loaded = signal<Loaded | undefined>(undefined);
  /** False if the browser would not store it. */
  readonly isStored = signal(true);
  #turn = 0;

  nameIn(log: string[]): string | undefined {
    return entryOf(log).name;
  }

  /** The file that a log starts from, if this browser has it. */
  async find(log: string[]): Promise<SqlFile | undefined> {
    const { id } = entryOf(log);
    return id ? (await storage()).findFile(id) : undefined;
  }

  /** Shows the progress of a job that loads `file`, if there is one. */
  async withProgress<T>(
    file: SqlFile | undefined,
    job: (onProgress: (progress: Progress) => void) => Promise<T>,
  ): Promise<T> {
    const turn = (this.#turn += 1);
    const name = file?.name ?? "";
    this.progress.value = file && {
      name,
      doing: file.isMysql ? "Converting" : "Loading",
      fraction: 0,
    };
    try {
      return await job((progress) => {
        if (progress.kind === "loading") this.progress.value = { ...progress, name };
      });
    } finally {
      if (turn === this.#turn) this.progress.value = undefined;
    }
  }

  /** Stores a file, and returns the log that starts from it. That of `previous` stays, for Undo. */
  async keep(file: SqlFile, previous: string[]): Promise<string[]> {
    const id = `${Date.now()}`;
    const { keepFile, keepOnly } = await storage();
    await keepOnly(entryOf(previous).id);
    this.isStored.value = await keepFile(id, file);
    return [`-- opened ${id} ${file.name.replace(/\s+/g, " ")}`];
  }

  /** Deletes the files that Undo can no longer reach, as at the start of a visit. */
  async sweep(log: string[]): Promise<void> {
    const databases = await indexedDB.databases();
    if (databases.some(({ name }) => name === "nflab-files"))
      await (await storage()).keepOnly(entryOf(log).id);
  }
}
