import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./field.css";

interface FieldProps {
  label: string;
  help?: ComponentChildren;
  value: string;
  onInput(value: string): void;
  /** Makes it a box of several lines. */
  rows?: number;
  code?: boolean;
  maxLength?: number;
  autocomplete?: "name";
}

export function Field({ label, help, onInput, rows, code, ...rest }: FieldProps): JSX.Element {
  const id = useId();
  const shared = {
    ...rest,
    id,
    class: code ? "code" : undefined,
    spellcheck: !code,
    autocapitalize: code ? ("off" as const) : undefined,
    "aria-describedby": help ? `${id}-help` : undefined,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {help && <p id={`${id}-help`}>{help}</p>}
      {rows ? <textarea {...shared} rows={rows} /> : <input {...shared} type="text" />}
    </div>
  );
}

export type Option = [value: string, label: string];

export function Select(props: {
  label: string;
  options: Option[];
  value: string;
  onInput(value: string): void;
}): JSX.Element {
  return (
    <label class="field">
      <span>{props.label}</span>
      <select value={props.value} onChange={(event) => props.onInput(event.currentTarget.value)}>
        {props.options.map(([value, label]) => (
          <option value={value}>{label}</option>
        ))}
      </select>
    </label>
  );
}

export function Checkbox(props: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}
