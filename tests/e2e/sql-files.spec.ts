import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { findPostgres, startServer } from "./support/postgres.ts";
import { expect, test } from "./support/test.ts";

const fixture = (name: string) => readFileSync(`tests/fixtures/scripts/${name}`, "utf8");

function open(page: Page, name: string, text: string) {
  const file = { name, mimeType: "application/sql", buffer: Buffer.from(text) };
  return page.getByLabel("Open .sql file").setInputFiles(file);
}

test.beforeEach(async ({ page, workspace }) => {
  await workspace.open("playground/");
  await expect(page.getByLabel("Open .sql file")).toBeEnabled();
});

test("a database goes from pg_dump to the playground and back through psql, unchanged", async ({
  page,
  workspace,
}) => {
  test.skip(!findPostgres(), "PostgreSQL is not installed.");
  const server = startServer();
  try {
    server.load("studio", fixture("studio.sql"));
    // pg_dump leaves roles to its user, and a policy needs its role.
    const dump = `create role visitor;\n${server.dump("studio", "--create", "--clean")}`;
    await open(page, "studio.sql", dump);
    await expect(workspace.panel).toContainText("Loaded studio.sql");
    await expect(workspace.panel).toContainText("owners and grants for studio_owner");

    const download = page.waitForEvent("download");
    await workspace.button("Download .sql").click();
    server.load("copy", readFileSync(await (await download).path(), "utf8"));
    const [before, after] = ["studio", "copy"].map((database) =>
      server.dump(database, "--no-owner").replace(/^\\(un)?restrict.*/gm, ""),
    );
    expect(before).toContain("a\\ttab");
    expect(after).toBe(before);
  } finally {
    server.stop();
  }
});

test("a dropped file replaces the database, lasts over a reload, and can be stopped or undone", async ({
  page,
  workspace,
}) => {
  await workspace.run("create table mine as select 'mine' as a");
  await open(page, "endless.sql", "do $$ begin loop end loop; end $$");
  await expect(page.getByRole("progressbar", { name: "Loading endless.sql" })).toBeVisible();
  await workspace.button("Stop").click();
  await expect(page.getByText("The database is as it was before.")).toBeVisible();

  const drop = async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      const rows = "a row of the dump\n".repeat(100_000);
      const text = `create table big (a text);\ncopy big from stdin;\n${rows}\\.\nselect nope;`;
      transfer.items.add(new File([text], "big.sql"));
      return transfer;
    });
    await workspace.editor.dispatchEvent("drop", { dataTransfer });
    await expect(workspace.panel).toContainText('Line 100004: column "nope" does not exist');
  };
  await drop();
  await workspace.button("Undo").click();
  await workspace.run("table mine");
  await expect(workspace.cells).toHaveText(["mine"]);

  await drop();
  await workspace.run("insert into big values ('one more')");
  await page.reload();
  await expect(workspace.panel).toContainText("This browser keeps the file");
  await workspace.run("select count(*) from big");
  await expect(workspace.cells).toHaveText(["100001"]);
});

test("a MySQL dump is converted on request", async ({ page, workspace }) => {
  await open(page, "kilns.sql", fixture("mysqldump.sql"));
  await workspace.button("Convert and load").click();
  await expect(workspace.panel).toContainText("It was converted from MySQL.");
  await workspace.run("select note from firing where id = 1");
  await expect(workspace.cells).toHaveText(["Mia's bowls"]);
});

test("an extension is downloaded only when a script creates it", async ({ page, workspace }) => {
  const archives: string[] = [];
  page.on("request", (request) => archives.push(...(/\w+(?=\.tar\b)/.exec(request.url()) ?? [])));
  await workspace.run("create database shop; select 1");
  await expect(workspace.panel).toContainText("Skipped CREATE DATABASE");
  expect(archives).toEqual([]);
  await workspace.run("create extension citext; select 'a'::citext = 'A'");
  await expect(workspace.cells).toHaveText(["t"]);
  expect(archives).toEqual(["citext"]);
});
