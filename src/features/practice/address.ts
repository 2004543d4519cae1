export const LEVELS = ["2NF", "3NF", "BCNF"] as const;
export type Level = (typeof LEVELS)[number];

export const GENERATOR = 1;
export const LONGEST_SEED = 100;

/** All that decides a problem. */
export interface Address {
  level: Level;
  seed: string;
}

/** A name gives the same problem whatever its case and spacing. */
export function plainSeed(seed: string): string {
  return seed.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

export function writeAddress({ level, seed }: Address): string {
  return new URLSearchParams({ level, seed, generator: `${GENERATOR}` }).toString();
}

/** Reads a link's fragment. It is undefined if that names no problem, and throws if it is damaged. */
export function readAddress(fragment: string): Address | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!["level", "seed", "generator"].some((it) => fields.has(it))) return undefined;
  const generator = fields.get("generator");
  if (!generator)
    throw new Error("The link is cut short: it names no generator. Ask for it again.");
  if (generator !== `${GENERATOR}`) {
    throw new Error(
      `The link needs generator ${generator.slice(0, 20)}, and this site has only generator ${GENERATOR}.`,
    );
  }
  const level = LEVELS.find((it) => it === fields.get("level")?.toUpperCase());
  if (!level) throw new Error(`The link's level is not one of ${LEVELS.join(", ")}.`);
  const seed = fields.get("seed")?.trim() ?? "";
  if (!seed || seed.length > LONGEST_SEED) {
    throw new Error(`The link's seed must have from 1 to ${LONGEST_SEED} characters.`);
  }
  return { level, seed };
}
