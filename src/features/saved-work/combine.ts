import { type ExerciseWork, type Work, workOn } from "./record.ts";

interface Dated {
  at: string;
}

function isNewer(theirs?: Dated, ours?: Dated): boolean {
  const time = (it: Dated): number => Date.parse(it.at) || 0;
  return theirs !== undefined && (ours === undefined || time(theirs) > time(ours));
}

/** What an import could replace: the exercises with a newer, different draft, and the playground. */
export function contested(ours: Work, theirs: Work): { ids: string[]; playground: boolean } {
  const replaces = <T extends Dated>(a: T | undefined, b: T | undefined): boolean =>
    b !== undefined &&
    isNewer(a, b) &&
    JSON.stringify({ ...a, at: "" }) !== JSON.stringify({ ...b, at: "" });
  return {
    ids: Object.keys(theirs.exercises).filter((id) =>
      replaces(workOn(theirs, id).draft, workOn(ours, id).draft),
    ),
    playground:
      replaces(theirs.playground.draft, ours.playground.draft) ||
      replaces(theirs.playground.log, ours.playground.log),
  };
}

/** Our work with an import's added. A draft of ours gives way only to a newer one, by consent. */
export function combine(ours: Work, theirs: Work, takeNewerDrafts: boolean): Work {
  const draft = <T extends Dated>(a: T | undefined, b: T | undefined): T | undefined =>
    !b || (takeNewerDrafts && isNewer(a, b)) ? a : b;
  // The greater count, not the sum, so that importing a file twice changes nothing.
  const most = (a = 0, b = 0): number | undefined => Math.max(a, b) || undefined;

  const exercises = Object.entries(theirs.exercises).map(([id, a]): [string, ExerciseWork] => {
    const b = workOn(ours, id);
    const combined = {
      ...a,
      ...b,
      draft: draft(a.draft, b.draft),
      passed: isNewer(a.passed, b.passed) ? a.passed : b.passed,
      attempts: most(a.attempts, b.attempts),
      hintsUsed: most(a.hintsUsed, b.hintsUsed),
      solutionSeen: a.solutionSeen || b.solutionSeen,
    };
    return [id, combined];
  });
  return {
    ...theirs,
    ...ours,
    exercises: { ...ours.exercises, ...Object.fromEntries(exercises) },
    playground: {
      ...theirs.playground,
      ...ours.playground,
      draft: draft(theirs.playground.draft, ours.playground.draft),
      log: draft(theirs.playground.log, ours.playground.log),
    },
    settings: { ...theirs.settings, ...ours.settings },
  };
}
