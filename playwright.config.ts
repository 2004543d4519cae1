import { defineConfig } from "@playwright/test";
import { findChromium } from "./tests/e2e/support/browsers.ts";
import { LAPTOP } from "./tests/e2e/support/screens.ts";
import { BASE_PATH, SITE } from "./tests/e2e/support/site.ts";

const PORT = process.env.TEST_PORT ?? "4390";
const baseURL = `http://127.0.0.1:${PORT}${BASE_PATH}`;

export default defineConfig({
  testDir: "tests/e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These only end a test that hangs.
  timeout: 600_000,
  expect: { timeout: 180_000 },
  use: {
    baseURL,
    viewport: LAPTOP,
    // The headless shell would snap letters to whole pixels, and so set text wider than a browser.
    launchOptions: { executablePath: findChromium(), args: ["--font-render-hinting=none"] },
    actionTimeout: 180_000,
    screenshot: "only-on-failure",
  },
  webServer: {
    command: `astro build --outDir ${SITE} && node src/cli/main.ts serve ${SITE} --port ${PORT}`,
    env: { BASE_PATH },
    url: baseURL,
    timeout: 1_800_000,
  },
});
