import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { findChromium } from "./support/browsers.ts";
import { saveForOffline, search, test } from "./support/hosts.ts";
import { hasNginx, startNginx } from "./support/nginx.ts";
import { BASE_PATH, SITE } from "./support/site.ts";
import { test as base, expect } from "./support/test.ts";
import { EXERCISE, type Workspace, exerciseFile } from "./support/workspace.ts";

const CLASSROOM = "classroom.test";

async function passAnExercise(workspace: Workspace): Promise<void> {
  await workspace.open(EXERCISE);
  await workspace.check(exerciseFile("solution.sql"));
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
}

const onNginx = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this.
  baseURL: async ({}, use, info) => {
    info.skip(!hasNginx(), "nginx is not installed: apt-get install nginx");
    const { url, stop } = await startNginx(info.outputPath("nginx"));
    try {
      await expect(() => fetch(url)).toPass();
      await use(url);
    } finally {
      stop();
    }
  },
});

onNginx("nginx serves it, and it can be saved", async ({ page, request, workspace }) => {
  await passAnExercise(workspace);
  await saveForOffline(page);
  const missing = await request.get("no/such/page/");
  expect(missing.status()).toBe(404);
  expect(missing.headers().server).toContain("nginx");
  expect(await missing.text()).toContain("Normal Form Lab");
});

const inClassroom = test.extend({
  hostName: CLASSROOM,
  launchOptions: {
    executablePath: findChromium(),
    args: [`--host-resolver-rules=MAP ${CLASSROOM} 127.0.0.1`, "--no-proxy-server"],
  },
});

inClassroom(
  "on plain HTTP, with .gz encoded and binary files mistyped, all but saving works",
  async ({ page, host, workspace }) => {
    const types: Record<string, string> = {
      ".html": "text/html",
      ".js": "text/javascript",
      ".css": "text/css",
    };
    host.serve(async (request, response) => {
      const { pathname } = new URL(request.url!, "http://host");
      const file = join(SITE, pathname.replace(/\/$/, "/index.html").slice(BASE_PATH.length));
      const body = await readFile(file).catch(() => undefined);
      if (file.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
      response.writeHead(body ? 200 : 404, {
        "Content-Type": types[extname(file)] ?? "text/plain",
      });
      response.end(body);
    });

    await passAnExercise(workspace);
    await page.getByRole("checkbox", { name: "Plain editor" }).uncheck();
    await expect(workspace.monaco).toBeVisible();
    await page.getByRole("link", { name: "Course", exact: true }).click();
    await page.getByRole("link", { name: "work offline" }).click();
    await expect(page.getByText("served over plain HTTP")).toBeVisible();
    await expect(workspace.button("Save for offline")).toHaveCount(0);
    await search(page);
  },
);
