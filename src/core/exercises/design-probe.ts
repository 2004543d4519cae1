import { z } from "zod";
import type { Cell } from "../database/connection.ts";
import { cell } from "./fields.ts";

/** The keys of a probe that speak in attributes. Each takes the place of `run`. */
export interface DesignProbe {
  /** Values for attributes, written to whichever columns store them. */
  write?: Record<string, Cell>;
}

export const DESIGN_PROBE_KEYS = {
  write: z.record(z.string(), cell).optional(),
};

/** The keys, as messages name them. */
export const DESIGN_KEYS = "`write`";

export function isDesignProbe(probe: DesignProbe): boolean {
  return probe.write !== undefined;
}
