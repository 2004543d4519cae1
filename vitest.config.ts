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
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
