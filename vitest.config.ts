import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { NODE_FLAGS } from "./tests/unit/support/node.ts";

export default defineConfig({
  test: {
    include: ["tests/unit/**/*.test.ts"],
    maxWorkers: 2,
    // A worker's files share their modules, and so one Postgres.
    isolate: false,
    execArgv: NODE_FLAGS,
    // Spares each command and engine that a test starts from stripping the same types again.
    env: { NODE_COMPILE_CACHE: resolve("node_modules/.cache/node") },
    setupFiles: ["tests/unit/support/hold-limits.js"],
    // These only end a test that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
