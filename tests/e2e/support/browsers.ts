import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

// The headless shell comes first: it opens no window of its own for each test, so it is quicker.
const CHROMIUMS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser for the tests: CHROMIUM_PATH, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM_PATH ||
    onPath(...CHROMIUMS) ||
    [chromium.executablePath()].find(existsSync)
  );
}

export const findFirefox = () => process.env.FIREFOX_PATH || onPath("firefox-esr", "firefox");

export const findWebKitDriver = () => onPath("xvfb-run") && onPath("WebKitWebDriver");
