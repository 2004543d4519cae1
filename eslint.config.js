import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer of src/ may import only from the layers listed before it. */
const LAYERS = [
  ["core"],
  ["checker"],
  ["features"],
  ["build"],
  ["components", "cli"],
  ["layouts"],
  ["pages"],
];

const oneWayImports = LAYERS.slice(0, -1).map((layer, index) => ({
  files: layer.map((folder) => `src/${folder}/**`),
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1)
              .flat()
              .join("|")})/`,
            message: "Imports point one way: see docs/architecture.md.",
          },
        ],
      },
    ],
  },
}));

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
  oneWayImports,
);
