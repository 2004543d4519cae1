import type { Work } from "./record.ts";

export const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * Why a browser may delete work that it saved without complaint. `frame`: when it quits, because
 * the page is inside another site. `week`: after seven days of use without a visit.
 */
export type Risk = "frame" | "week";

export interface Surroundings {
  userAgent: string;
  /** The page is in a frame, and the page around it has another origin. */
  isFramed: boolean;
  /** The browser has agreed to keep the site's storage. WebKit does so only if it will not expire. */
  isPersistent: boolean;
}

export function riskIn({ userAgent, isFramed, isPersistent }: Surroundings): Risk | undefined {
  if (isPersistent) return undefined;
  if (isFramed) return "frame";
  // Chrome and Firefox on an iPhone are WebKit, and go by other names there.
  return /AppleWebKit/.test(userAgent) && !/Chrom(e|ium)\//.test(userAgent) ? "week" : undefined;
}

/** When the learner last made something worth keeping. Reading a lesson makes nothing. */
export function lastWorked({ exercises, playground, settings }: Work): number | undefined {
  // An instructor's forms have no date.
  if (settings.assignmentForm || settings.exerciseForm) return Infinity;
  const times = [
    ...Object.values(exercises).flatMap(({ draft, passed }) => [draft, passed]),
    playground.draft,
    playground.log,
  ].flatMap((it) => (it ? [Date.parse(it.at) || 0] : []));
  return times.length > 0 ? Math.max(...times) : undefined;
}

/** At the first work, and then at most once a day, if there has been more since the last reminder. */
export function isReminderDue(work: Work, remindedAt: number | undefined, now: number): boolean {
  const workedAt = lastWorked(work);
  if (workedAt === undefined) return false;
  return remindedAt === undefined || (workedAt > remindedAt && now - remindedAt >= DAY_MS);
}
