import { splitStatements } from "../../core/database/statements.ts";
import type { DesignRunner } from "./design-runner.ts";
import type { Plan, PlanNode } from "./lab.ts";

type RawNode = Record<string, unknown> & { Plans?: RawNode[] };
interface RawPlan {
  Plan: RawNode;
  Triggers?: Record<string, string>[];
}

const EXPLAINABLE = /^(\(|(select|with|values|table|insert|update|delete|merge)\b)/i;
const CONDITIONS = ["Index Cond", "Hash Cond", "Merge Cond", "Join Filter", "Filter"];
const KEYS = ["Sort Key", "Group Key"];

/** Runs a part under EXPLAIN ANALYZE. A browser's clock is too coarse to time each node. */
export function explain(runner: DesignRunner, part: "read" | "write"): Plan[] {
  return splitStatements(runner.sql(part)).flatMap(({ sql }) => {
    if (!EXPLAINABLE.test(sql)) {
      runner.send(part, sql);
      return [];
    }
    const { rows } = runner.send(
      part,
      `explain (analyze, buffers, timing off, format json) ${sql}`,
      1,
    );
    return (JSON.parse(rows[0]?.[0] ?? "[]") as RawPlan[]).map(({ Plan, Triggers = [] }) => ({
      root: readNode(Plan),
      triggers: Triggers.map((it) =>
        it["Constraint Name"]
          ? `Trigger for constraint ${it["Constraint Name"]}`
          : `Trigger ${it["Trigger Name"]}`,
      ),
    }));
  });
}

function readNode(raw: RawNode): PlanNode {
  const sum = (...keys: string[]): number =>
    keys.reduce((total, key) => total + Number(raw[key] ?? 0), 0);
  const loops = sum("Actual Loops");
  const [type, index, table] = [raw["Node Type"], raw["Index Name"], raw["Relation Name"]];
  const words = [
    type === "ModifyTable" ? raw.Operation : type,
    index && `${table ? "using" : "on"} ${index}`,
    table && `on ${table}`,
  ];
  return {
    label: words.filter(Boolean).join(" "),
    conditions: [...CONDITIONS, ...KEYS].flatMap((key) =>
      raw[key] ? `${key}: ${[raw[key]].flat().join(", ")}` : [],
    ),
    rows: Math.round(sum("Actual Rows") * loops),
    discarded: Math.round(sum("Rows Removed by Filter", "Rows Removed by Join Filter") * loops),
    loops,
    pages: sum("Shared Hit Blocks", "Shared Read Blocks"),
    children: (raw.Plans ?? []).map(readNode),
  };
}

/** A line for each node, indented by its depth, and for each trigger. */
export function planLines(plans: Plan[]): string[] {
  const lines = ({ label, children }: PlanNode): string[] => [
    label,
    ...children.flatMap(lines).map((line) => `  ${line}`),
  ];
  return plans.flatMap(({ root, triggers }) => [...lines(root), ...triggers]);
}
