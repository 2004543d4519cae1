// Installs what the browser tests need and the machine lacks: three browsers, nginx and PostgreSQL.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findChromium, findFirefox, findWebKitDriver } from "./browsers.ts";
import { hasNginx } from "./nginx.ts";
import { findPostgres } from "./postgres.ts";

const isRoot = process.getuid?.() === 0;

function run(command: string, ...parameters: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, parameters, { stdio: "inherit", env }).status === 0;
}

const missing = [
  ...(findChromium() ? [] : ["chromium-headless-shell fonts-liberation"]),
  ...(findFirefox() ? [] : ["firefox-esr"]),
  ...(findWebKitDriver() ? [] : ["webkit2gtk-driver xvfb xauth"]),
  ...(hasNginx() ? [] : ["nginx"]),
  ...(findPostgres() ? [] : ["postgresql"]),
];

// A machine that can reach its own packages cannot always reach Playwright's downloads.
if (isRoot && missing.length > 0 && run("apt-get", "update")) {
  // One at a time, so that a package which this system lacks does not hold back the others.
  for (const packages of missing) {
    run("apt-get", "install", "--yes", "--no-install-recommends", ...packages.split(" "));
  }
}
if (!findChromium()) {
  const playwright = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
  // Only root can add the system libraries that the browser needs.
  const libraries = isRoot ? ["--with-deps"] : [];
  run(process.execPath, playwright, "install", "--no-shell", ...libraries, "chromium");
}
const extras = {
  Firefox: findFirefox(),
  WebKit: findWebKitDriver(),
  nginx: hasNginx(),
  PostgreSQL: findPostgres(),
};
for (const [name, found] of Object.entries(extras)) {
  if (!found) console.warn(`${name} is not installed, so the test that uses it will be skipped.`);
}
if (!findChromium()) {
  console.error(
    "No browser could be installed. Install Chromium or Chrome, and set CHROMIUM_PATH.",
  );
  process.exitCode = 1;
}
