import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { exercisesIn, readCourse } from "../../../src/build/course.ts";

async function course(track: string, lessons: string[]) {
  const folder = await mkdtemp(join(tmpdir(), "course-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(
    join(folder, "course.yaml"),
    `tracks: [{ id: t, title: T, summary: S, ${track} }]`,
  );
  for (const lesson of lessons) {
    await mkdir(dirname(join(folder, "lessons", lesson)), { recursive: true });
    await writeFile(join(folder, "lessons", lesson), "");
  }
  return readCourse(folder);
}

test("lessons come in the listed order", async () => {
  const [track] = await course("lessons: [b, a]", ["t/a.mdx", "t/b.mdx"]);
  expect(track!.lessons).toEqual(["b", "a"]);
});

test.each([
  ["lessons: [a, b]", ["t/a.mdx"], "b.mdx is missing"],
  ["lessons: [a]", ["t/a.mdx", "t/b.mdx"], "b.mdx is not listed"],
  ["lessons: [a]", ["t/a.mdx", "other/a.mdx"], "a.mdx is not listed"],
  ["lessons: [a, a]", ["t/a.mdx"], 'lists "a" twice'],
  ["lessons: [01-a]", ["t/01-a.mdx"], "no number in front"],
  ["lessons: [a], order: 1", ["t/a.mdx"], '"order"'],
])("%s with the files %j is refused", async (track, lessons, message) => {
  await expect(course(track, lessons)).rejects.toThrow(message);
});

test("a lesson's exercises are found in order", () => {
  const mdx = '<Exercise id="b" />\n\nWrite `<Exercise id="no" />`.\n\n<Exercise\n  id="a"\n/>';
  expect(exercisesIn(mdx)).toEqual(["b", "a"]);
});
