import { z } from "zod";

const word = z.string().min(1);
const name = z.string().regex(/^[a-z][a-z_]*$/);
const thing = { table: name, key: name };
/** Each value of the key, with the value of what it determines. */
const values = z.record(word, word);
const lookup = z.strictObject({ ...thing, detail: name, values });

/** Each event is for a party in a group. Its lines name an item of a kind, and an agent. */
const domain = z.strictObject({
  title: word,
  about: word,
  sheet: name,
  event: z.strictObject({ ...thing, date: name, detail: name, details: z.array(word).min(2) }),
  party: z.strictObject({ ...thing, name }),
  group: lookup,
  item: z.strictObject({ ...thing, price: name, prices: z.tuple([z.int(), z.int()]), values }),
  kind: lookup,
  line: z.strictObject({ table: name, amount: name }),
  agent: z.strictObject(thing),
});

export const vocabulary = z.strictObject({
  people: z.array(word).min(4),
  staff: z.array(word).min(10),
  domains: z.array(domain).min(1),
});

export type Domain = z.infer<typeof domain>;
export type Vocabulary = z.infer<typeof vocabulary>;
