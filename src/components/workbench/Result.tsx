import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Source } from "../../features/workbench/worker/source.ts";
import type { Relation } from "../../features/workbench/worker/theory-jobs.ts";
import { Field } from "../ui/Field.tsx";
import { Choices } from "./Choices.tsx";
import { BoyceCodd, OwnSplit, ThirdNormalForm } from "./Designs.tsx";
import { DesignVerdict } from "./DesignVerdict.tsx";
import { MigrationStep } from "./MigrationStep.tsx";
import { Step } from "./parts.tsx";
import { Status } from "./Status.tsx";
import { PAUSE_MS, useAnalysis } from "./use-analysis.ts";
import { useKept } from "./use-kept.ts";
import { FormReached, Working } from "./Working.tsx";

const DESIGNS = [
  { key: "thirdNormalForm", title: "3NF", about: "Keeps every rule" },
  { key: "boyceCodd", title: "BCNF", about: "Stricter, and may lose a rule" },
  { key: "own", title: "Your own split", about: "Put it to the test" },
] as const;

interface Props {
  relation: Relation;
  /** The rows, if there are any. */
  source?: Source;
  /** A split that was typed along with the rules. */
  givenSplit?: string;
}

/** What follows from the rules: the working, the designs and, for rows, the migration. */
export function Result({ relation, source, givenSplit = "" }: Props): JSX.Element {
  const [picked, pick] = useState<(typeof DESIGNS)[number]["key"]>();
  const [typedSplit, setSplit] = useKept(`split:${relation.attributes.join()}`);
  const chosen = picked ?? (givenSplit || typedSplit ? "own" : "thirdNormalForm");
  const text = typedSplit.trim() || givenSplit;
  const work = useAnalysis("work", relation, PAUSE_MS);
  const worked = work.value;
  const isTested = worked && chosen === "own" && text;
  const split = useAnalysis(
    "split",
    isTested ? { relation: worked.relation, text } : undefined,
    PAUSE_MS,
  );
  const design =
    chosen === "own" ? split.value?.tables.map(({ columns }) => columns) : worked?.[chosen].tables;

  return (
    <>
      <Step title="The normal form">
        <Status of={work} doing="Working it through" />
        {source && (
          <p class="muted">This takes each cell to hold one value, so unpack any lists first.</p>
        )}
        <div role="status">{worked && <FormReached worked={worked} />}</div>
        {worked && <Working worked={worked} />}
      </Step>
      {worked && (
        <Step title="The design">
          <Choices legend="Design" options={DESIGNS} chosen={chosen} onChoose={pick} />
          {chosen === "own" && (
            <>
              <Field
                label="Your tables"
                help={`One table on each line, with commas between its columns.${givenSplit && " While this is empty, the split that you typed above is used."}`}
                rows={4}
                code
                value={typedSplit}
                onInput={(next) => {
                  pick("own");
                  setSplit(next);
                }}
              />
              <Status of={split} doing="Testing the split" />
            </>
          )}
          <div role="status" class="stack">
            {chosen === "thirdNormalForm" && <DesignVerdict lossless />}
            {chosen === "boyceCodd" && <DesignVerdict lossless lost={worked.boyceCodd.lost} />}
            {split.value && <DesignVerdict {...split.value} lost={split.value.preservation.lost} />}
          </div>
          {chosen === "thirdNormalForm" && <ThirdNormalForm worked={worked} />}
          {chosen === "boyceCodd" && <BoyceCodd worked={worked} />}
          {split.value && <OwnSplit test={split.value} attributes={worked.relation.attributes} />}
        </Step>
      )}
      {source && worked && design && (
        <MigrationStep
          move={{ source, dependencies: worked.relation.dependencies, design }}
          isStale={work.busy || split.busy}
        />
      )}
    </>
  );
}
