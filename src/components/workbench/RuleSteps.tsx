import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RankedRule } from "../../features/workbench/discover/rank.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import type { Source } from "../../features/workbench/worker/source.ts";
import { Field, Checkbox } from "../ui/Field.tsx";
import { Notice } from "../ui/Notice.tsx";
import { plural } from "../../core/prose/words.ts";
import { Fold, Items, Notes, Rule, Step } from "./parts.tsx";
import { Result } from "./Result.tsx";
import { BreakingRows, RuleChoice } from "./RuleChoice.tsx";
import { Status } from "./Status.tsx";
import { PAUSE_MS, useAnalysis } from "./use-analysis.ts";
import { useKept } from "./use-kept.ts";

/** The rules that the rows suggest, for the user to decide on, and the result of that decision. */
export function RuleSteps({ source, columns }: { source: Source; columns: string[] }): JSX.Element {
  const search = useAnalysis("search", source);
  const [text, setText] = useKept(`rules:${columns.join()}`);
  const added = useAnalysis("add", text.trim() ? { source, text } : undefined, PAUSE_MS);
  const [decided, setDecided] = useState(new Map<Dependency, readonly string[]>());
  const found = search.value;
  const { likely = [], coincidences = [], near = [] } = found ?? {};

  const believed = new Set<Dependency>(likely);
  const kept = (rule: Dependency): readonly string[] =>
    decided.get(rule) ?? (believed.has(rule) ? rule.to : []);
  const decide = (rule: Dependency, to: readonly string[]): void =>
    setDecided(new Map(decided).set(rule, to));
  const confirmed = [...likely, ...coincidences, ...near]
    .map((rule) => ({ from: rule.from, to: kept(rule) }))
    .filter(({ to }) => to.length > 0);
  const dependencies = [...confirmed, ...(added.value?.dependencies ?? [])];

  const choices = (rules: RankedRule[], total: number): JSX.Element => (
    <>
      <Items of={rules} class="rules">
        {(rule) => <RuleChoice rule={rule} kept={kept(rule)} onKeep={(to) => decide(rule, to)} />}
      </Items>
      {total > rules.length && (
        <p class="muted">
          Only the first {rules.length} of {plural(total, "rule")} are listed and can be used. Add
          any other below.
        </p>
      )}
    </>
  );

  return (
    <>
      <Step title="The rules">
        <Status
          of={search}
          doing="The search for rules"
          done={`Found ${plural(likely.length, "likely rule")}.`}
        />
        {found?.incomplete && <Notice tone="warning">{found.incomplete}</Notice>}
        {found && (
          <>
            <p>
              {likely.length > 0
                ? "Rows can only suggest a rule. These have the best evidence, strongest first. Untick whatever need not be true of every future row."
                : "No rule has enough evidence in these rows. Checkbox or add those that you know to be true."}
            </p>
            {choices(likely, found.totals.likely)}
            {coincidences.length > 0 && (
              <Fold
                summary={`Set aside: ${plural(found.totals.coincidences, "likely coincidence")}`}
              >
                {choices(coincidences, found.totals.coincidences)}
              </Fold>
            )}
          </>
        )}
        {near.length > 0 && (
          <>
            <h3>Rules that nearly hold</h3>
            <p>
              If one of these is a real rule, the rows that break it are anomalies already in your
              data. Checkbox it to design with it. Those rows must be corrected before a migration.
            </p>
            <Items of={near} class="rules">
              {(rule) => (
                <>
                  <Checkbox
                    checked={kept(rule).length > 0}
                    onChange={(isKept) => decide(rule, isKept ? rule.to : [])}
                  >
                    <Rule rule={rule} />
                  </Checkbox>
                  <Fold summary={`Broken by ${plural(rule.brokenRows, "row")}`}>
                    <BreakingRows breach={rule} />
                  </Fold>
                </>
              )}
            </Items>
          </>
        )}
        <Field
          label="Rules of your own"
          help={
            <>
              One on each line, such as <code>{`${columns[0]} -> ${columns.at(-1)}`}</code>
            </>
          }
          rows={2}
          code
          value={text}
          onInput={setText}
        />
        <Status of={added} doing="Trying your rules" />
        <div role="status" class="stack">
          {added.value && (
            <>
              <Items of={added.value.reading}>
                {(line) => (
                  <>
                    Read as <code>{line}</code>
                  </>
                )}
              </Items>
              <Notes notes={added.value.notes} />
              <Items of={added.value.breaches} class="rules">
                {(breach) => (
                  <div class="stack">
                    <Notice tone="warning">
                      <Rule rule={breach} /> is broken by {plural(breach.brokenRows, "row")}.
                    </Notice>
                    <BreakingRows breach={breach} />
                  </div>
                )}
              </Items>
            </>
          )}
        </div>
      </Step>
      {(found || added.value) && (
        <Result relation={{ attributes: columns, dependencies }} source={source} />
      )}
    </>
  );
}
