import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Cell } from "../../core/database/connection.ts";
import { Value } from "../ui/DataTable.tsx";

interface Props {
  value: Cell;
  /** Such as "city, row 2". */
  label: string;
  /** Only one cell of a grid is a stop for Tab; the arrow keys reach the rest. */
  tabbable: boolean;
  onFocus(): void;
  onChange(value: string): void;
}

/** A value that turns into a field when pressed. Enter keeps the edit, and Escape drops it. */
export function EditableCell({ value, label, tabbable, onFocus, onChange }: Props): JSX.Element {
  const [editing, setEditing] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const dropped = useRef(false);

  useLayoutEffect(() => {
    dropped.current = false;
    field.current?.focus();
    field.current?.select();
  }, [editing]);

  function finish(): void {
    const typed = field.current?.value;
    if (!dropped.current && typed !== undefined && typed !== (value ?? "")) onChange(typed);
    dropped.current = true;
    setEditing(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    dropped.current = event.key === "Escape";
    button.current?.focus();
  }

  return (
    <span class="editable-cell">
      <button
        type="button"
        ref={button}
        aria-label={`${value ?? "NULL"}: edit ${label}`}
        tabIndex={tabbable ? 0 : -1}
        onFocus={onFocus}
        onClick={() => setEditing(true)}
      >
        <Value value={value} />
      </button>
      {editing && (
        <input
          ref={field}
          aria-label={label}
          defaultValue={value ?? ""}
          onBlur={finish}
          onKeyDown={onKeyDown}
        />
      )}
    </span>
  );
}
