import type { JSX } from "preact";
import { plural } from "../../core/prose/words.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { Notice } from "../ui/Notice.tsx";
import { Items, Names, Rule } from "./parts.tsx";

interface Props {
  lossless: boolean;
  /** The columns that no table has. */
  missing?: readonly string[];
  lost?: Dependency[];
}

/** Whether a design joins back, and which rules it can no longer enforce. */
export function DesignVerdict({ lossless, missing = [], lost = [] }: Props): JSX.Element {
  return (
    <>
      <Notice tone={lossless ? "ok" : "danger"}>
        {lossless ? (
          "It joins back without loss."
        ) : missing.length > 0 ? (
          <>
            It loses data: no table has <Names of={missing} />.
          </>
        ) : (
          "It is lossy: joining the tables can give rows that were never there."
        )}
      </Notice>
      {lost.length === 0 ? (
        <Notice tone="ok">It keeps every dependency.</Notice>
      ) : (
        <Notice tone="warning">
          It loses {plural(lost.length, "rule")}, which only a join could check:
        </Notice>
      )}
      <Items of={lost}>{(rule) => <Rule rule={rule} />}</Items>
    </>
  );
}
