import { type Connection, rolledBack } from "../../core/database/connection.ts";
import { minus, union } from "../../core/theory/sets.ts";
import type { Fact } from "../facts.ts";
import type { Model } from "../model/model.ts";
import type { Part } from "../model/parts.ts";
import { Writer, sendAll } from "../sql/write.ts";
import { TRIES } from "./invent.ts";
import { differentValue, fullestFact } from "./legal-facts.ts";

/** What a second fact must share with a real one, and where it must differ. */
export interface Rivalry<T> {
  /** The parts to write it to. */
  parts: Part[];
  agreeOn: string[];
  /** All that two facts must share if they share these. */
  follows(names: string[]): string[];
  /** Whether facts that share just these still differ as they must. */
  differs(same: string[]): boolean;
  /** Reads the tables while they hold both facts. */
  inspect(fact: Fact): T;
}

export interface Rival<T> {
  base: Fact;
  fact: Fact;
  /** The inserts that Postgres accepted. */
  sql: string;
  seen: T;
}

/** Has Postgres accept a second fact that is as like a real one as it can be. Nothing is left behind. */
export function acceptRival<T>(
  db: Connection,
  { facts }: Model,
  rivalry: Rivalry<T>,
): Rival<T> | undefined {
  const { parts, agreeOn, follows, differs, inspect } = rivalry;
  const base = fullestFact(facts, union(agreeOn, ...parts.map((it) => it.attributes)));
  const names = [...base.keys()];
  // A learner's stricter keys may refuse a near copy, and accept a fact that shares less.
  const least = follows(agreeOn);
  const most = names.reduce((agreed, name) => {
    const more = follows([...agreed, name]);
    return differs(more) ? more : agreed;
  }, least);
  for (let variant = 0; variant < TRIES; variant += 1) {
    for (const same of [most, least]) {
      const changes = minus(names, same).map(
        (it) => [it, differentValue(facts, base, it, variant)] as const,
      );
      const fact = new Map([...base, ...changes]);
      const rival = rolledBack(db, () => {
        const { sql, refusal } = sendAll(db, new Writer(db).missingRows(parts, fact));
        return sql && !refusal ? { base, fact, sql, seen: inspect(fact) } : undefined;
      });
      if (rival) return rival;
    }
  }
  return undefined;
}
