import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { finishSite } from "../../../src/build/offline.ts";
import { PROJECT } from "../../../src/cli/locate.ts";
import { LOANS_FILES } from "../support/loans.ts";
import { COMMAND_FLAGS, run } from "../support/node.ts";
import { scratch, under } from "../support/scratch.ts";

/** The machine's own Node, which an installed package gets, and not the checkout's. */
const NODE =
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "node"))
    .find((file) => !file.includes("node_modules") && existsSync(file)) ?? process.execPath;

/** Copies what `npm pack` would pack, less the site, beside the runtime dependencies alone. */
function install(folder: string): string {
  execFileSync(process.execPath, ["src/build/package/compile-cli.ts"]);
  const listing = execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"]);
  const [{ files }] = Object.values<{ files: { path: string }[] }>(JSON.parse(`${listing}`));
  for (const { path } of files) {
    if (!path.startsWith("dist/")) cpSync(path, join(folder, "nflab", path));
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(PROJECT, "node_modules", name), link);
  }
  return join(folder, "nflab", manifest.bin.nflab);
}

test("the packed command line grades, verifies and serves outside the checkout", async () => {
  const cwd = scratch({
    ...under("loans", LOANS_FILES),
    "answer.sql": readFileSync("content/exercises/invoice-sheet/solution.sql"),
    "nflab/dist/index.html": "Home",
    "nflab/dist/404.html": "Lost",
  });
  await finishSite(join(cwd, "nflab/dist"), "/class");
  const main = install(cwd);
  const nflab = (...args: string[]) => run(cwd, NODE, [...COMMAND_FLAGS, main, ...args]);

  expect(nflab("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(nflab("grade", "invoice-sheet", "answer.sql")).toMatchObject({ status: 0, stderr: "" });
  expect(nflab("verify", "loans").stdout).toContain("1 ok, 0 failed");

  const server = spawn(NODE, [main, "serve", "--port", "0"], { cwd });
  onTestFinished(() => void server.kill());
  const [greeting] = await once(server.stdout, "data");
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(`${greeting}`)!;
  const home = await fetch(address);
  expect([home.url, await home.text()]).toEqual([`${address}/class/`, "Home"]);
  for (const path of ["/class/nowhere/", "/class/..%2fpackage.json", "/class/%"]) {
    const missing = await fetch(address + path);
    expect([missing.status, await missing.text()]).toEqual([404, "Lost"]);
  }

  for (const [args, cause] of [
    [["--port", port], "is in use"],
    [["--port", "eighty"], "whole number"],
    [["loans"], "not a built site"],
  ] as const) {
    const refusal = nflab("serve", ...args);
    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
});
