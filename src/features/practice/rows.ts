import { closure } from "../../core/theory/closure.ts";
import { refute } from "../../core/theory/refute.ts";
import { intersect, minus } from "../../core/theory/sets.ts";
import type { Dice } from "../../core/random/dice.ts";
import type { Shape } from "./shape.ts";
import type { Domain, Vocabulary } from "./vocabulary.ts";

type Facts = Record<string, string>;

const MOST_DRAWS = 5_000;

/**
 * Rows that obey the rules, drawn again until they refute every tempting wrong one: that a thing,
 * a date, a person's name or the amount determines more than the rules say.
 */
export function drawRows(words: Vocabulary, domain: Domain, shape: Shape, dice: Dice): string[][] {
  const { columns, parts } = shape;
  const { event, party, group, item, kind, line, agent } = domain;
  const keys = [event, party, group, item, kind, agent].map(({ key }) => key);
  const wrong = intersect([...keys, event.date, party.name, line.amount], columns).flatMap((name) =>
    minus(columns, closure([name], parts).attributes).map((to) => ({ from: [name], to: [to] })),
  );
  for (let draw = 0; draw < MOST_DRAWS; draw += 1) {
    const rows = drawFacts(words, domain, dice).map((it) => columns.map((name) => it[name] ?? ""));
    if (wrong.every((rule) => refute(columns, rows, rule))) return rows;
  }
  throw new Error("This seed gives no usable rows. Try another.");
}

function drawFacts({ people, staff }: Vocabulary, domain: Domain, dice: Dice): Facts[] {
  const { event, party, group, item, kind, line, agent } = domain;
  const groups = dice.some(Object.entries(group.values), 3);
  const names = dice.some(people, 4);
  const firstParty = dice.between(11, 80);
  // Two people share a name, which is why they have numbers.
  const parties = [...names, dice.one(names)].map((name, at): Facts => {
    const [key, detail] = dice.one(groups);
    const number = `${firstParty + at}`;
    return { [party.key]: number, [party.name]: name, [group.key]: key, [group.detail]: detail };
  });

  const agents = dice.some(staff, 10);
  const items = dice.some(Object.entries(item.values), 5).map(([name, itsKind], at) => ({
    agents: agents.slice(2 * at, 2 * at + dice.between(1, 2)),
    facts: {
      [item.key]: name,
      [item.price]: `${dice.between(...item.prices)}.${dice.one(["00", "50"])}`,
      [kind.key]: itsKind,
      [kind.detail]: kind.values[itsKind] ?? "",
    },
  }));

  const firstEvent = dice.between(101, 900);
  const month = dice.between(1, 9);
  let day = dice.between(10, 14);
  return dice.some([...parties, ...dice.some(parties, 2)], 7).flatMap((itsParty, at) => {
    day += dice.between(0, 2);
    const head = {
      ...itsParty,
      [event.key]: `${firstEvent + at}`,
      [event.date]: `2025-0${month}-${day}`,
      [event.detail]: dice.one(event.details),
    };
    return dice.some(items, dice.between(1, 3)).map((it) => ({
      ...head,
      ...it.facts,
      [agent.key]: dice.one(it.agents),
      [line.amount]: `${dice.between(1, 5)}`,
    }));
  });
}
