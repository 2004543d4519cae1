import type { Dependency } from "../../core/theory/dependency.ts";
import { union } from "../../core/theory/sets.ts";
import type { Level } from "./address.ts";
import type { Dice } from "../../core/random/dice.ts";
import type { Domain } from "./vocabulary.ts";

/** A table of the solution: its key, and the rest. */
export interface Part extends Dependency {
  table: string;
}

export interface Shape {
  columns: string[];
  /** What one row of the sheet is about, and all that only the whole of that determines. */
  rowRule: Dependency;
  /** The tables that come out of the sheet. Each is a rule too. */
  parts: Part[];
  /** What is left of the sheet. */
  lines: Part;
}

/** Chooses which of a domain's columns and rules a problem has. */
export function chooseShape(domain: Domain, level: Level, dice: Dice): Shape {
  const { event, party, group, item, kind, line, agent } = domain;
  const hasAgent = level === "BCNF";
  const hasParty = level === "3NF" || (hasAgent && dice.flip());
  const hasGroup = level === "3NF" && dice.flip();
  const hasKindTable = level === "3NF" ? !hasGroup || dice.flip() : hasAgent && !hasParty;
  const hasKind = hasKindTable || dice.flip();
  const hasDetail = level === "2NF" ? dice.flip() : !(hasGroup && hasKindTable) && dice.flip();

  const part = (of: { table: string; key: string }, ...to: (string | false)[]): Part => ({
    table: of.table,
    from: [of.key],
    to: to.filter((it) => it !== false),
  });
  const parts = [
    part(event, event.date, hasDetail && event.detail, hasParty && party.key),
    hasParty && part(party, party.name, hasGroup && group.key),
    hasGroup && part(group, group.detail),
    part(item, item.price, hasKind && kind.key),
    hasKindTable && part(kind, kind.detail),
    hasAgent && part(agent, item.key),
  ].filter((it) => it !== false);

  return {
    columns: union(...parts.flatMap(({ from, to }) => [from, to]), [line.amount]),
    rowRule: { from: [event.key, item.key], to: [...(hasAgent ? [agent.key] : []), line.amount] },
    parts,
    lines: {
      table: line.table,
      from: [event.key, hasAgent ? agent.key : item.key],
      to: [line.amount],
    },
  };
}
