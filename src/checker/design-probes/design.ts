import { type Connection, SqlError, attemptWrite } from "../../core/database/connection.ts";
import { attributesIn } from "../../core/exercises/design-probe.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import type { Model } from "../model/model.ts";
import { type Shortfall, compareRefusal, refused, showTried } from "../probes/compare.ts";
import type { ProbedDesign } from "../probes/probe.ts";
import { selectJoin } from "../sql/select.ts";
import { addFacts } from "./add.ts";
import { deleteThing } from "./delete.ts";
import { lackOfIndex } from "./indexed.ts";
import { lackOfNumberType } from "./numeric.ts";
import { writeOutside } from "./only.ts";
import type { Trial } from "./trial.ts";
import { writeAttributes } from "./write.ts";

/** Lets probes speak in attributes to a design that holds all of the facts. */
export function probedDesign(model: Model): ProbedDesign {
  const [subject] = model.facts.subjects;
  const attributes = model.stored.filter((name) => subject?.names.includes(name));
  return {
    facts: () => selectJoin(model, attributes),
    tryProbe(db, probe) {
      if (probe.indexed) return lackOfIndex(model, probe);
      if (probe.numeric) return lackOfNumberType(model, probe.numeric.flatMap(attributesIn));
      if (probe.only) {
        const sql = writeOutside(db, model, probe.only);
        return sql ? compareRefusal([], db.query(""), whatWasTried(probe, sql)) : undefined;
      }
      const { sql, refusal, shortfall } = trialOf(db, model, probe);
      const tried = whatWasTried(probe, sql);
      if (shortfall) return { explanation: shortfall, evidence: sql ? [tried] : [] };
      return outcomeOf(db, probe, refusal, tried);
    },
  };
}

function whatWasTried({ given = "" }: Probe, sql: string): Shortfall["evidence"][number] {
  return showTried(...[given, sql].map((it) => it.replace(/;$/, "")));
}

function trialOf(db: Connection, model: Model, probe: Probe): Trial {
  if (probe.add) return addFacts(db, model, probe.add);
  if (probe.delete) return deleteThing(db, model, probe);
  const { sql, refusal } = writeAttributes(db, model, probe.write ?? {});
  const outcome = refusal ?? attemptWrite(db, sql);
  return { sql, refusal: outcome instanceof SqlError ? outcome : undefined };
}

function outcomeOf(
  db: Connection,
  { fails }: Probe,
  refusal: SqlError | undefined,
  tried: Shortfall["evidence"][number],
): Shortfall | undefined {
  if (fails) return compareRefusal(fails, refusal ?? db.query(""), tried);
  return refusal && refused(refusal, [tried]);
}
