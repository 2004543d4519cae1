import { redundancyRule } from "./redundancy.ts";

export const determinantNotKey = redundancyRule("determinant-not-key", "BCNF", (it) => ({
  headline: `In ${it.table}, ${it.from} determines ${it.to} but is not a key.`,
  explanation: `3NF allows this, because ${it.to} is part of a key. BCNF does not. ${it.copies}`,
  nextStep: it.move,
}));
