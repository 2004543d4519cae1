import type { JSX } from "preact";
import type { ChaseStep } from "../../core/theory/chase.ts";
import type { DecompositionStep } from "../../core/theory/decomposition.ts";
import type { SynthesisStep } from "../../core/theory/synthesis.ts";
import type { TestedSplit, Worked } from "../../features/workbench/worker/theory-jobs.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { Diagram } from "../diagram/Diagram.tsx";
import { plural } from "../../core/prose/words.ts";
import { Fold, Items, Names, Rule } from "./parts.tsx";
import { Breaks } from "./Working.tsx";

export function ThirdNormalForm({ worked }: { worked: Worked }): JSX.Element {
  return (
    <>
      <Diagram tables={worked.diagrams.thirdNormalForm} />
      <Fold summary="How the tables are made">
        <Items of={worked.thirdNormalForm.steps}>{designStep}</Items>
      </Fold>
    </>
  );
}

export function BoyceCodd({ worked }: { worked: Worked }): JSX.Element {
  const { steps } = worked.boyceCodd;
  return (
    <>
      <Diagram tables={worked.diagrams.boyceCodd} />
      {steps.length > 0 && (
        <Fold summary="How the tables are made">
          <Items of={steps}>{designStep}</Items>
        </Fold>
      )}
    </>
  );
}

export function OwnSplit(props: { test: TestedSplit; attributes: string[] }): JSX.Element {
  const { lossless, missing, chase, tables, diagram } = props.test;
  const [start] = chase.steps;
  const columns = start?.kind === "start" ? start.columns : props.attributes;
  return (
    <>
      <h3>Each table</h3>
      <Items of={tables}>
        {({ columns: own, form, violations: [next] }) => (
          <>
            <Names of={own} /> is in {form}. {next && <Breaks violation={next} />}
          </>
        )}
      </Items>
      <Fold summary="How the join is tested">
        <Items of={chase.steps}>{chaseStep}</Items>
        <DataTable
          caption={lossless ? "At the end, one row is all “a”" : "At the end, no row is all “a”"}
          columns={["Row", ...columns]}
          rows={chase.tableau.slice(0, 50).map((row, at) => [`${at + 1}`, ...row.map(symbol)])}
          rowCount={chase.tableau.length}
        />
      </Fold>
      {missing.length === 0 && <Diagram tables={diagram} />}
    </>
  );
}

function designStep(step: SynthesisStep | DecompositionStep): JSX.Element {
  switch (step.kind) {
    case "cover":
      return <>Group the minimal cover by left side: {plural(step.dependencies.length, "rule")}.</>;
    case "table":
      return (
        <>
          <Rule rule={step.dependency} /> gives the table <Names of={step.table} />.
        </>
      );
    case "drop-contained":
      return (
        <>
          Drop <Names of={step.table} />, which another table contains.
        </>
      );
    case "add-key":
      return (
        <>
          No table holds a key of the whole, so add <Names of={step.table} />.
        </>
      );
    case "split":
      return (
        <>
          In <Names of={step.table} />, <Breaks violation={step.violation} /> Split it into{" "}
          <Names of={step.into[0]} /> and <Names of={step.into[1]} />.
        </>
      );
  }
}

function symbol(value: number): string {
  return value === 0 ? "a" : `b${value}`;
}

function chaseStep(step: ChaseStep): JSX.Element {
  if (step.kind === "start") {
    return (
      <>
        The chase starts with a row for each table: “a” marks a value that it holds, and “b” one
        that it does not. If the rules can turn a whole row to “a”, the join is lossless.
      </>
    );
  }
  const rows = `Rows ${step.rows[0] + 1} and ${step.rows[1] + 1}`;
  return step.kind === "equate" ? (
    <>
      {rows} agree on the left of <Rule rule={step.dependency} />, so in{" "}
      <Names of={[step.attribute]} />, {symbol(step.replaced)} becomes {symbol(step.kept)}.
    </>
  ) : (
    <>
      {rows} agree on the left of <Rule rule={step.dependency} arrow="↠" />, which adds a row.
    </>
  );
}
