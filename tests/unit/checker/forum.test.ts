// Several subjects, replaceable ids and one table of users in three roles, as classes are set.
import { describe, expect, test } from "vitest";
import { messageOf } from "../../../src/checker/finding.ts";
import { gradeAnswer } from "../../../src/checker/grade.ts";
import { readingToJson } from "../../../src/cli/grade/formats.ts";
import type { Exercise } from "../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../src/core/exercises/schema.ts";
import { ANSWERS, DEFINITION, RENUMBERED, edited, forumExercise } from "../../support/forum.ts";
import { check, db, errorsIn } from "./harness.ts";
import { unproved } from "./proofs.ts";

const forum = await forumExercise(60);
const SOLUTION = edited();
const tablesOf = (sql: string) => sql.slice(0, sql.indexOf("insert"));
const withKeys = (yaml: string): Exercise => ({
  ...forum,
  ...parseDefinition(DEFINITION + yaml, "exercise.yaml"),
});
const messages = async (exercise: Exercise, sql: string) =>
  errorsIn(await check(exercise, sql)).map(messageOf);

test.for(ANSWERS)("%s: %s, and nothing else", async ([, expected, sql]) => {
  const verdict = await check(forum, sql);
  expect(errorsIn(verdict).map(({ rule }) => rule)).toEqual(
    expected === "passed" ? [] : [expected],
  );
  expect(unproved(db, verdict)).toEqual([]);
});

test.for([
  [
    "a reference of the learner's own, which is filled",
    `${SOLUTION} alter table topics add creator_id int references users;
     update topics set creator_id = (select min(user_id) from posts where topic_id = topics.id);`,
    [],
  ],
  [
    "posts renumbered, and votes left on the old numbers",
    RENUMBERED.replace("select posts.id, users.id, vote", "select post_no / 3, users.id, vote"),
    [/^`votes.post_id` has \d+ wrong references/],
  ],
  [
    "a chain of references, none of them declared",
    edited(
      ["topic_id int not null references topics", "topic_id int"],
      ["post_id int references posts", "post_id int"],
    ),
    [/^`topic_id` in `posts` has no foreign key/, /^`post_id` in `votes` has no foreign key/],
  ],
  [
    "a failed insert, which leaves the tables that need its rows empty",
    edited(["title text not null", "title varchar(5) not null"]),
    [/too long/],
  ],
  [
    "an error, and a fault in a table that it did not touch",
    edited(["id, vote\n", "id, vot\n"], ["post_id int not null references posts", "post_id int"]),
    [/`vot`/, /^`post_id` in `comments` has no foreign key/],
  ],
  [
    "two columns filled in the wrong order, and a failed insert into the table that references them",
    `create table topics (topic text primary key, topic_note text not null);
     create table posts (post_no int primary key, title text, author text, topic text references topics);
     insert into topics select distinct topic_note, topic from old_posts;
     insert into posts select post_no, title, author, topic from old_posts;`,
    [/`topic_note` and `topic` are in the wrong order/],
  ],
  [
    "a missing row, named by its whole key",
    `${SOLUTION} delete from votes where post_id = 12;`,
    [/the missing row has `post_no` “12” and `voter` “user_257”/],
  ],
] as const)("%s", async ([, sql, told]) => {
  expect(await messages(forum, sql)).toEqual(told.map((it) => expect.stringMatching(it)));
});

describe("tables without rows, where rows are optional", () => {
  const optional = withKeys("rows: optional\n");

  test("pass when they are sound", async () => {
    expect(await messages(optional, tablesOf(SOLUTION))).toEqual([]);
  });

  test("fail for a fault of their design", async () => {
    const sql = tablesOf(
      edited([",\n  primary key (post_id, user_id)", ", id serial primary key"]),
    );
    expect(await messages(optional, sql)).toEqual([expect.stringMatching(/^`votes` accepts/)]);
  });
});

test("the reading has each role of a column, and no attribute for the learner's own", async () => {
  const reading = readingToJson((await check(forum, RENUMBERED)).reading);
  const read = (table: string, column: string, attribute: string | null) =>
    expect(reading).toContainEqual({ table, column, attribute });
  for (const role of ["author", "commenter", "voter"]) read("users", "username", role);
  read("posts", "id", "post_no");
  read("comments", "body", "comment");
  read("comments", "parent_id", null);
  read("users", "id", null);
});

describe("the score", () => {
  const score = async (sql: string) => (await gradeAnswer(db, forum, sql)).score;

  test("is 1 for a pass, and 0 for no work", async () => {
    expect([await score(SOLUTION), await score("")]).toEqual([1, 0]);
  });

  test("is nearly 0 for the old tables with keys added", async () => {
    const keyed = `alter table old_posts add primary key (post_no);
      alter table old_comments add primary key (comment_no);
      alter table old_votes add primary key (post_no, voter);`;
    expect(await score(keyed)).toBeLessThan(0.1);
  });

  test.for([
    ["a foreign key left out", edited(["post_id int references posts", "post_id int"])],
    ["one value changed", `${SOLUTION} update posts set title = 'x' where id = 9;`],
    ["a typo that stops every table", edited(["create table users", "create tabel users"])],
  ])("is at least 0.7, and under 1, for %s", async ([, sql]) => {
    expect(await score(sql!)).toSatisfy((it: number) => it >= 0.7 && it < 1);
  });
});

describe("a probe in attributes", () => {
  const CASCADE: [string, string] = [
    "post_id int references posts",
    "post_id int references posts on delete cascade",
  ];
  const COMMENTS_TOO: [string, string] = [
    "post_id int not null references posts",
    "post_id int not null references posts on delete cascade",
  ];
  const cases: [keys: object, passing: string, failing: string, told: RegExp][] = [
    [
      { add: { post_no: 999, title: "Hello", topic: "topic 7", author: "user_37" } },
      SOLUTION,
      `${SOLUTION} create unique index on posts (topic_id, user_id);`,
      /duplicate key/,
    ],
    [
      { add: { post_no: 3, voter: "newcomer", vote: 5 }, fails: 23 },
      `${SOLUTION} alter table votes add check (vote in (1, -1));`,
      SOLUTION,
      /accept/,
    ],
    [
      { delete: { post_no: 3 }, removes: ["comment_no", "post_no, voter"], leaves: "topic" },
      edited(CASCADE, COMMENTS_TOO),
      edited(CASCADE, [
        "post_id int not null references posts",
        "post_id int references posts on delete set null",
      ]),
      /leaves 3 rows in `comments`/,
    ],
    [{ delete: { post_no: 3 }, fails: 23 }, SOLUTION, edited(CASCADE, COMMENTS_TOO), /accept/],
    [
      { indexed: "topic", finds: "post_no" },
      `${SOLUTION} create index on posts (topic_id, id);`,
      `${SOLUTION} create index on posts (id, topic_id);`,
      /No index of `posts` starts with `topic_id`/,
    ],
  ];

  test.for(cases)("%j", async ([keys, passing, failing, told]) => {
    const exercise = withKeys(`probes: ${JSON.stringify([{ goal: "It holds", ...keys }])}\n`);
    expect(await messages(exercise, passing)).toEqual([]);
    expect(await messages(exercise, failing)).toEqual([expect.stringMatching(told)]);
  });
});
