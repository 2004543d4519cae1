import type { JSX } from "preact";
import type { CoverStep } from "../../core/theory/cover.ts";
import { mergeByDeterminant } from "../../core/theory/dependency.ts";
import type { KeyStep } from "../../core/theory/keys.ts";
import type { Violation } from "../../core/theory/normal-form.ts";
import type { Worked } from "../../features/workbench/worker/theory-jobs.ts";
import { Notice } from "../ui/Notice.tsx";
import { plural } from "../../core/prose/words.ts";
import { Fold, Items, Names, Rule } from "./parts.tsx";

const FAULTS: Record<Violation["breaks"], string> = {
  "2NF": "its left side is only part of a key",
  "3NF": "its left side holds no key, and its right side is part of none",
  BCNF: "its left side holds no key",
  "4NF": "it lists values for something that holds no key",
};

export function Breaks({ violation }: { violation: Violation }): JSX.Element {
  const { breaks } = violation;
  return (
    <>
      <Rule rule={violation} arrow={breaks === "4NF" ? "↠" : "→"} /> breaks {breaks}:{" "}
      {FAULTS[breaks]}.
    </>
  );
}

export function FormReached({ worked: { report } }: { worked: Worked }): JSX.Element {
  const [next] = report.violations;
  return (
    <Notice tone={next ? "warning" : "ok"}>
      <strong>
        By these rules, it is in {report.form}
        {next && `, but not in ${next.breaks}`}.
      </strong>
    </Notice>
  );
}

/** Closures, keys, the minimal cover and the normal form, each with its steps. */
export function Working({ worked }: { worked: Worked }): JSX.Element {
  const { closures, keys, cover, report, relation } = worked;
  const isAll = (names: string[]): boolean => names.length === relation.attributes.length;
  return (
    <>
      <Items of={report.violations}>{(it) => <Breaks violation={it} />}</Items>

      <h3>Closures</h3>
      {closures.length === 0 && <p>With no rules, columns determine only themselves.</p>}
      <Items of={closures}>
        {({ of, attributes }) => (
          <>
            <Names of={of} /> determines{" "}
            {isAll(attributes) ? "every column" : <Names of={attributes} />}.
          </>
        )}
      </Items>
      {closures.length > 0 && (
        <Fold summary="How the closures grow">
          <Items of={closures}>
            {({ of, steps }) => (
              <>
                Start with <Names of={of} />.
                <Items of={steps}>
                  {({ dependency, added }) => (
                    <>
                      <Rule rule={dependency} /> adds <Names of={added} />.
                    </>
                  )}
                </Items>
              </>
            )}
          </Items>
        </Fold>
      )}

      <h3>{plural(keys.keys.length, "candidate key")}</h3>
      <Items of={keys.keys}>{(key) => <Names of={key} />}</Items>
      <Fold summary="How the keys are found">
        <Items of={keys.steps}>{keyStep}</Items>
      </Fold>

      <h3>Minimal cover</h3>
      {cover.dependencies.length === 0 ? (
        <p>It is empty.</p>
      ) : (
        <>
          <Items of={mergeByDeterminant(cover.dependencies)}>{(it) => <Rule rule={it} />}</Items>
          <Fold summary="How the cover is reached">
            <Items of={cover.steps}>{coverStep}</Items>
            <p class="muted">Nothing more can be removed.</p>
          </Fold>
        </>
      )}
    </>
  );
}

function keyStep({ superkey, key, swapped }: KeyStep): JSX.Element {
  return (
    <>
      {swapped && (
        <>
          In <Names of={swapped.key} />, swap the right side of <Rule rule={swapped.dependency} />{" "}
          for its left.{" "}
        </>
      )}
      <Names of={superkey} /> determines every column. Removing all that the rest determine leaves{" "}
      <Names of={key} />.
    </>
  );
}

function coverStep(step: CoverStep): JSX.Element {
  if (step.kind === "split") {
    const rules = plural(step.dependencies.length, "rule");
    return <>Give each rule one column on its right. That makes {rules}.</>;
  }
  return step.kind === "shrink" ? (
    <>
      <Rule rule={step.dependency} /> does not need <Names of={step.extraneous} />, so it becomes{" "}
      <Rule rule={step.result} />.
    </>
  ) : (
    <>
      Drop <Rule rule={step.dependency} />, which follows from the others.
    </>
  );
}
