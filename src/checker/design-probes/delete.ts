import type { Connection } from "../../core/database/connection.ts";
import { type DesignProbe, attributesIn } from "../../core/exercises/design-probe.ts";
import { ExerciseError } from "../../core/exercises/exercise.ts";
import { code, plural, together } from "../../core/prose/words.ts";
import { tupleOf } from "../facts.ts";
import type { Model } from "../model/model.ts";
import type { Part } from "../model/parts.ts";
import { Writer, sendAll } from "../sql/write.ts";
import { distinctRows } from "../tables.ts";
import { type Trial, factsWith, homeOf } from "./trial.ts";

/** Deletes the row of one thing, and counts what goes with it. */
export function deleteThing(db: Connection, model: Model, probe: DesignProbe): Trial {
  const { delete: values = {}, removes = [], leaves = [] } = probe;
  const related = factsWith(model.facts, Object.entries(values));
  const [fact] = related;
  if (!fact) {
    throw new ExerciseError(
      `exercise.yaml: a probe deletes ${JSON.stringify(values)}, which no fact has. Use values from the setup.`,
    );
  }
  const keys = [Object.keys(values), ...[...removes, ...leaves].map(attributesIn)];
  const [home, ...others] = keys.map((key) => homeOf(model, key));
  const homeless = keys.find((key) => !homeOf(model, key));
  if (!home || homeless) {
    return {
      sql: "",
      shortfall: `No table has one row for each ${together(homeless ?? [])}, so this cannot be tried.`,
    };
  }
  const count = (part?: Part): number =>
    Number(db.query(`select count(*) from ${part?.table.sql}`).rows[0]?.[0]);
  const before = others.map(count);
  const where = new Writer(db).where(home, fact, Object.keys(values));
  const trial = sendAll(db, [`delete from ${home.table.sql}\nwhere ${where}`]);
  if (trial.refusal) return trial;

  const faults = others.flatMap((part, at) => {
    const key = keys[at + 1] ?? [];
    const gone = (before[at] ?? 0) - count(part) - Number(part?.table === home.table);
    const table = code(part?.table.name ?? "");
    if (at >= removes.length) {
      return gone > 0
        ? `It also deletes ${plural(gone, "row")} of ${table}, which should stay.`
        : [];
    }
    const due = distinctRows(related.map((it) => tupleOf(it, key))).filter(
      (it) => !it.includes(null),
    ).length;
    return gone < due
      ? `It leaves ${plural(due - gone, "row")} in ${table}, which should be deleted too.`
      : [];
  });
  return { ...trial, shortfall: faults.join(" ") || undefined };
}
