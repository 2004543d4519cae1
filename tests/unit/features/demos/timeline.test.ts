import { expect, test } from "vitest";
import { readTimeline } from "../../../../src/build/demonstrations.ts";
import {
  type Timeline,
  disproveTimeline,
  playTimeline,
} from "../../../../src/features/demos/timeline.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const read = (id: string) => readTimeline(`content/timelines/${id}.yaml`);
const disprove = (timeline: Timeline) => disproveTimeline(timeline, (it) => playTimeline(db, it));

test("a client writes what it really read, and the outcome comes from the rows", async () => {
  const timeline = await read("lost-update");
  timeline.setup += "update gigs set capacity = 50, seats_left = 50";
  const { steps } = timeline.variants[0]!;
  const { moments, outcome } = await playTimeline(db, { timeline, steps, taken: steps.length });
  expect(moments.at(-1)!.sql).toContain("set seats_left = 50 - 3");
  expect(outcome).toEqual({
    holds: false,
    figures: "5 are booked and 47 are left, in a room for 50.",
  });
});

test("watches never show a change that is not committed", async () => {
  const timeline = await read("no-dirty-reads");
  const { steps } = timeline.variants.find(({ name }) => name === "Abandoned")!;
  const { start, moments, outcome } = await playTimeline(db, { timeline, steps, taken: 2 });
  expect(moments[0]!.run!.results.at(-1)!.rows).toEqual([["900"]]);
  expect(moments.map(({ watches }) => watches)).toEqual([start, start]);
  expect(outcome).toBeUndefined();
});

test("a false claim, or an overlap that one connection cannot make, is found", async () => {
  const timeline = await read("write-skew");
  const { steps } = timeline.variants[0]!;
  timeline.variants = [
    { name: "Wishful", holds: true, steps },
    { name: "Tangled", holds: false, steps: steps.toSpliced(1, 1) },
    { name: "Unfinished", holds: false, steps: steps.slice(0, -1) },
    { name: "Unread", holds: false, steps: [{ ...steps[0]!, sql: "select {{count}}" }] },
  ];
  expect(await disprove(timeline)).toEqual([
    expect.stringContaining('"Wishful": the rule should hold, and is broken'),
    expect.stringContaining("step 2 would run inside A's transaction"),
    expect.stringContaining("ends with a transaction open"),
    expect.stringContaining("{{count}} is used before it has been read"),
  ]);
});
