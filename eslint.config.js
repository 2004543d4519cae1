import { readFileSync } from "node:fs";
import { join } from "node:path";
import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { readLayers } from "./src/build/lint/layers.ts";
import { oneWayImports } from "./src/build/lint/one-way-imports.ts";

const layers = readLayers(readFileSync(join(import.meta.dirname, "docs/architecture.md"), "utf8"));
const rules = { "one-way-imports": oneWayImports(join(import.meta.dirname, "src"), layers) };

export default defineConfig(
  { ignores: ["dist", ".astro", ".generated", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    // An inline script in an Astro file is plain JavaScript.
    ignores: ["**/*.astro/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["src/**/*.{ts,tsx,js,astro}"],
    // The rule reads an Astro file whole, with its scripts.
    ignores: ["**/*.astro/**"],
    plugins: { nflab: { rules } },
    rules: { "nflab/one-way-imports": "error" },
  },
);
