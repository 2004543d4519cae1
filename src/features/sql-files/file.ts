/** One or more files that a learner opened, as one script. */
export interface SqlFile {
  name: string;
  text: string;
  /** Where each file starts in `text`. */
  parts: { name: string; start: number }[];
  /** Whether it is MySQL's SQL, and so is converted as it loads. */
  isMysql: boolean;
  /** What `loadScript` will run first. It is here so that its extensions are downloaded. */
  standIns: string;
  /** Sentences on how it was read. */
  notes: string[];
}

export interface LoadError {
  /** A file and a line, or nothing if the script was converted. */
  place?: string;
  excerpt: string;
  message: string;
  /** Sentences, with `backticks` around code. */
  advice: string;
}

export interface LoadReport {
  succeeded: number;
  failed: number;
  /** The first errors, with no message repeated. */
  errors: LoadError[];
  /** Sentences on what was skipped, added or lost, with `backticks` around code. */
  notes: string[];
}

export interface LoadProgress {
  kind: "loading";
  doing: "Converting" | "Loading";
  /** From 0 to 1. */
  fraction: number;
}
