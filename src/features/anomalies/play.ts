import { names, plural } from "../../core/prose/words.ts";
import { type Part, parentsOf } from "../../checker/model/parts.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { NOT_NULL_VIOLATION } from "./exchange.ts";
import type { Scenario } from "./scenarios.ts";
import type { Outcome, Stage } from "./stage.ts";

type Of<Kind> = Extract<Scenario, { kind: Kind }>;

/** Does what the scenario says to a design, by real writes, and reads the result back. */
export function play(stage: Stage, scenario: Scenario): Outcome {
  const { from, to } = scenario.rule;
  const about = scenario.kind === "update" ? [scenario.attribute] : to;
  const holders = stage.holders(from, about);
  const [first] = holders;
  if (!first) {
    return stage.outcome(
      false,
      `No table holds ${names(from)} with ${names(about)}, so this fact has no one place.`,
    );
  }
  if (scenario.kind === "update") return update(stage, scenario, holders, first);
  return scenario.kind === "delete"
    ? remove(stage, scenario, holders)
    : insert(stage, scenario, holders);
}

function update(stage: Stage, scenario: Of<"update">, holders: Part[], part: Part): Outcome {
  const { rule, subject, attribute, value } = scenario;
  const { writer } = stage;
  const changed = new Map([...subject, [attribute, value]]);
  const total = (by: readonly string[]): number =>
    holders.reduce((sum, it) => sum + writer.count(it, subject, by), 0);
  const show = (mark?: "conflict"): Outcome["rows"] =>
    holders.map((it) => stage.show(it, subject, { from: rule.from, to: [attribute] }, mark));
  const copies = `${plural(total(rule.from), "row")} to change`;

  const lookups = parentsOf(part).filter((it) => isSubset(it.attributes, [attribute]));
  const where = writer.where(part, subject, part.keys[0] ?? []);
  const refused =
    stage.sendAll(writer.missingRows(lookups, changed)) ??
    stage.sendAll([
      `update ${part.table.sql}\nset ${writer.assignments(part, changed, [attribute])}\nwhere ${where}`,
    ]);
  if (refused)
    return stage.outcome(true, `${copies}, and Postgres refused to change one alone.`, show());
  if (total([...rule.from, attribute]) > 0) {
    return stage.outcome(false, `${copies}, and it can contradict itself.`, show("conflict"));
  }
  // No old copy is left, so try to put one back beside the new value.
  return stage.send(writer.insert(part, subject)).refusal
    ? stage.outcome(true, `${copies}, and Postgres refused the contradiction.`, show())
    : stage.outcome(
        false,
        `${copies}, but Postgres accepted a second that contradicts it.`,
        show("conflict"),
      );
}

function remove(stage: Stage, { rule, subject, uses }: Of<"delete">, holders: Part[]): Outcome {
  const { parts, writer } = stage;
  const users = new Set(
    parts.filter((it) => isSubset(rule.from, it.attributes) && !stage.isAbout(it, rule.from)),
  );
  // What references a row must go before it.
  for (const user of users) for (const it of parts) if (parentsOf(it).includes(user)) users.add(it);
  const referrersFirst = [...users].sort((a, b) => depth(b) - depth(a));
  const statements = referrersFirst.flatMap((part) =>
    uses.map(
      (fact) =>
        `delete from ${part.table.sql}\nwhere ${writer.where(part, fact, part.keys[0] ?? [])}`,
    ),
  );
  const before = holders.map((part) => stage.show(part, subject, rule, "missing"));
  stage.sendAll(new Set(statements));

  const keepers = holders.filter((part) => writer.count(part, subject, rule.from) > 0);
  if (keepers.length === 0)
    return stage.outcome(false, `Its ${names(rule.to)} vanished with it.`, before);
  const tables = names(keepers.map(({ table }) => table.name));
  const rows = keepers.map((part) => stage.show(part, subject, rule));
  return stage.outcome(true, `The use is gone, and the fact is still in ${tables}.`, rows);
}

/** The longest chain of references that starts at a part. */
function depth(part: Part, seen: Part[] = []): number {
  if (seen.includes(part)) return 0;
  return 1 + Math.max(0, ...parentsOf(part).map((it) => depth(it, [...seen, part])));
}

function insert(stage: Stage, { rule, subject }: Of<"insert">, holders: Part[]): Outcome {
  const { writer } = stage;
  const homes = holders.filter((part) => stage.isAbout(part, rule.from));
  const written = homes.length > 0 ? homes : holders.slice(0, 1);
  const refused = stage.sendAll(
    homes.length > 0
      ? writer.missingRows(homes, subject)
      : written.map((it) => writer.insert(it, subject)),
  );
  if (refused?.refusal === NOT_NULL_VIOLATION) {
    return stage.outcome(false, "It cannot be recorded until something uses it.");
  }
  if (refused)
    return stage.outcome(homes.length > 0, "A constraint refused these particular values.");
  const rows = written.map((part) => stage.show(part, subject, rule));
  return homes.length > 0
    ? stage.outcome(true, "Recorded, with nothing made up.", rows)
    : stage.outcome(false, "It fits only as a half-empty row.", rows);
}
