// An exercise of the kind that classes are set, at any size, with the answers that students give.
import { readFileSync } from "node:fs";
import type { RuleId } from "../../src/checker/finding.ts";
import type { Exercise } from "../../src/core/exercises/exercise.ts";
import { readExercise } from "../../src/core/exercises/folder.ts";

const FOLDER = new URL("../fixtures/forum/", import.meta.url).pathname;
const SOLUTION = readFileSync(`${FOLDER}solution.sql`, "utf8");
export const DEFINITION = readFileSync(`${FOLDER}exercise.yaml`, "utf8");

export async function forumExercise(posts: number): Promise<Exercise> {
  const exercise = await readExercise(FOLDER);
  return { ...exercise, setup: exercise.setup.replace("2000", String(posts)) };
}

export function edited(...edits: [from: string, to: string][]): string {
  return edits.reduce((sql, [from, to]) => {
    if (!sql.includes(from)) throw new Error(`The solution has no "${from}".`);
    return sql.replace(from, to);
  }, SOLUTION);
}

export const RENUMBERED = edited(
  ["select post_no, title", "select row_number() over (order by title), title"],
  ["select post_no, id, comment", "select posts.id, users.id, comment"],
  [
    "from old_comments join",
    "from old_comments join old_posts using (post_no) join posts using (title) join",
  ],
  ["select post_no, id, vote", "select posts.id, users.id, vote"],
  [
    "from old_votes join",
    "from old_votes join old_posts using (post_no) join posts using (title) join",
  ],
);

/** Each with the rule of its first finding. */
export const ANSWERS: [name: string, verdict: RuleId | "passed", sql: string][] = [
  ["Ids kept", "passed", SOLUTION],
  ["Ids renumbered", "passed", RENUMBERED],
  [
    "Votes as booleans",
    "passed",
    edited(["vote smallint", "is_up boolean"], ["id, vote\n", "id, vote > 0\n"]),
  ],
  [
    "One title mistyped",
    "lost-data",
    `${RENUMBERED} update posts set title = title || ' ' where id = 9;`,
  ],
  ["Down votes dropped", "lost-data", `${SOLUTION} delete from votes where vote < 0;`],
  [
    "Titles cut short",
    "lost-data",
    edited(["select post_no, title", "select post_no, left(title, 12)"]),
  ],
  [
    "Votes on the wrong posts",
    "lost-data",
    RENUMBERED.replace("select posts.id, users.id, vote", "select post_no / 3, users.id, vote"),
  ],
  [
    "No foreign key",
    "missing-foreign-key",
    edited(["post_id int references posts", "post_id int"]),
  ],
  [
    "The note kept in posts",
    "transitive-dependency",
    edited(
      [", note text not null", ""],
      ["references users\n);", "references users,\n  note text\n);"],
      ["(name, note) select distinct topic, topic_note", "(name) select distinct topic"],
      ["topics.id, users.id", "topics.id, users.id, topic_note"],
    ),
  ],
  ["No votes table", "missing-attribute", `${SOLUTION} drop table votes;`],
  ["A misspelled column", "sql-error", edited(["id, vote\n", "id, vot\n"])],
  ["Tables with no rows", "lost-data", SOLUTION.slice(0, SOLUTION.indexOf("insert"))],
  ["Nothing done", "missing-attribute", "select 1;"],
];
