import { SqlError, attemptWrite } from "../../core/database/connection.ts";
import type { Model } from "../model.ts";
import { compareRefusal, refused, showSql } from "../probes/compare.ts";
import type { ProbedDesign } from "../probes/probe.ts";
import { selectJoin } from "../sql/select.ts";
import { writeAttributes } from "./write.ts";

/** Lets probes speak in attributes to a design that holds all of the facts. */
export function probedDesign(model: Model): ProbedDesign {
  return {
    facts: () => selectJoin(model),
    tryProbe(db, { given = "", write = {}, fails }) {
      const { sql, refusal } = writeAttributes(db, model, write);
      const tried = showSql("What was tried", given.replace(/;$/, ""), sql);
      const outcome = refusal ?? attemptWrite(db, sql);
      if (fails) return compareRefusal(fails, outcome, tried);
      return outcome instanceof SqlError ? refused(outcome, [tried]) : undefined;
    },
  };
}
