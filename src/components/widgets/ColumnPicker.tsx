import type { JSX } from "preact";
import { intersect } from "../../core/theory/sets.ts";
import { toggled } from "./sample.ts";

interface Props {
  legend: string;
  /** For a picker whose surroundings already say what it is. */
  hideLegend?: boolean;
  columns: string[];
  chosen: readonly string[];
  unavailable?: readonly string[];
  /** The columns come in the table's order. */
  onChange(chosen: string[]): void;
}

export function ColumnPicker(props: Props): JSX.Element {
  const { legend, hideLegend, columns, chosen, unavailable, onChange } = props;
  return (
    <fieldset class="chips">
      <legend class={hideLegend ? "visually-hidden" : undefined}>{legend}</legend>
      {columns.map((name) => (
        <label class="chip">
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            disabled={unavailable?.includes(name)}
            onChange={() => onChange(intersect(columns, toggled(chosen, name)))}
          />
          {name}
        </label>
      ))}
    </fieldset>
  );
}
