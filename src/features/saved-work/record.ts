/** The saved record. Its format is released: see docs/saved-work.md before changing it. */
export const VERSION = 1;

export interface SavedSql {
  sql: string;
  /** When it was written, in ISO 8601. */
  at: string;
}

export interface ExerciseWork {
  draft?: SavedSql;
  /** How many Checks gave a verdict. */
  attempts?: number;
  hintsUsed?: number;
  solutionSeen?: boolean;
  /** The latest answer that passed. */
  passed?: SavedSql;
}

export interface PlaygroundWork {
  draft?: SavedSql;
  /** The statements that rebuild the database. */
  log?: { statements: string[]; at: string };
}

export interface Settings {
  plainEditor?: boolean;
  /** The name on a hand-in. */
  name?: string;
  /** An instructor's forms, which their own pages check. */
  assignmentForm?: unknown;
  exerciseForm?: unknown;
}

/** The lesson that was opened last. */
export interface Place {
  lesson: string;
  at: string;
}

export interface Work {
  exercises: Record<string, ExerciseWork>;
  playground: PlaygroundWork;
  settings: Settings;
  place?: Place;
}

export const NO_WORK: Work = { exercises: {}, playground: {}, settings: {} };

export function workOn({ exercises }: Work, id: string): ExerciseWork {
  return (Object.hasOwn(exercises, id) && exercises[id]) || {};
}

export function savedSql(sql: string): SavedSql {
  return { sql, at: new Date().toISOString() };
}

/** `work` with the fields that `change` gives replaced. Fields unknown to this version stay. */
export function merge(work: Work, change: Partial<Work>): Work {
  const exercises = Object.entries(change.exercises ?? {}).map(
    ([id, fields]) => [id, { ...workOn(work, id), ...fields }] as const,
  );
  return {
    ...work,
    exercises: { ...work.exercises, ...Object.fromEntries(exercises) },
    playground: { ...work.playground, ...change.playground },
    settings: { ...work.settings, ...change.settings },
    ...(change.place && { place: change.place }),
  };
}
