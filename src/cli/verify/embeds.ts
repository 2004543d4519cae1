import { join } from "node:path";
import { closest } from "fastest-levenshtein";
import { DEMOS, TIMELINES } from "../../build/demonstrations.ts";
import { LABS } from "../../build/labs.ts";
import type { Embed, Flaw } from "./blocks.ts";
import { namesIn } from "./folders.ts";

const HOMES: Record<Embed["tag"], [folder: string, suffix: string]> = {
  Demo: [DEMOS, ".yaml"],
  Timeline: [TIMELINES, ".yaml"],
  Lab: [LABS, ""],
};

/** Says so if a tag's id names nothing. What it names is proved as a subject of its own. */
export async function checkEmbed({ line, tag, id }: Embed): Promise<Flaw | undefined> {
  const [folder, suffix] = HOMES[tag];
  const ids = (await namesIn(folder)).map((name) => name.replace(/\.yaml$/, ""));
  if (ids.includes(id)) return undefined;
  const nearest = ids.length > 0 ? ` The nearest id is "${closest(id, ids)}".` : "";
  return {
    line,
    message: `<${tag}> needs ${join(folder, id + suffix)}, which is missing.${nearest}`,
  };
}
