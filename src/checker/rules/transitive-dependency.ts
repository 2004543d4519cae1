import { redundancyRule } from "./redundancy.ts";

export const transitiveDependency = redundancyRule("transitive-dependency", "3NF", (it) => ({
  headline: `${it.table} repeats ${it.to}.`,
  explanation: `${it.from} determines ${it.to}, but ${it.from} is not a key of ${it.table}. ${it.copies}`,
  nextStep: it.move,
}));
