import { redundancyRule } from "./redundancy.ts";

export const partialDependency = redundancyRule("partial-dependency", "2NF", (it) => ({
  headline: `${it.table} repeats ${it.to}.`,
  explanation: `It takes ${it.key} to identify a row, but ${it.from} alone determines ${it.to}. ${it.copies}`,
  nextStep: it.move,
}));
