import { type JobContext, jobs } from "../../../../src/worker/jobs.ts";
import type { Review } from "../../../../src/features/review/review.ts";
import { openPostgres } from "../../support/postgres.ts";

export const db = await openPostgres();
export const context: JobContext = { db, tell: () => undefined, previousJob: "rebuild" };

/** Makes a playground from `sql`, and reviews it. */
export async function reviewOf(sql: string): Promise<Review> {
  await jobs.rebuild(context, { log: [] });
  db.query(sql);
  return jobs.review(context) as Review;
}

/** Each finding, with what its group says of it. */
export function concernsIn({ groups }: Review) {
  return groups.flatMap(({ concerns, ...kind }) => concerns.map((it) => ({ ...kind, ...it })));
}
