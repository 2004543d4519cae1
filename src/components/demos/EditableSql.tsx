import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { SqlCode } from "../ui/SqlCode.tsx";

interface Props {
  label: string;
  sql: string;
  /** The lesson's own text, to go back to. */
  written: string;
  onEdit(sql: string): void;
  /** Ctrl+Enter, or Cmd+Enter. */
  onSubmit(): void;
}

/** Highlighted SQL that turns into a text box when asked. */
export function EditableSql({ label, sql, written, onEdit, onSubmit }: Props): JSX.Element {
  const [opened, setOpened] = useState(false);
  const box = useRef<HTMLTextAreaElement>(null);
  const isEditing = opened || sql !== written;
  useLayoutEffect(() => (opened ? box.current?.focus() : undefined), [opened]);

  function toggle(): void {
    onEdit(written);
    setOpened(!isEditing);
  }
  function submit(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    onSubmit();
  }

  return (
    <div class="demo-sql">
      {isEditing ? (
        <textarea
          ref={box}
          class="sql-code"
          aria-label={label}
          rows={sql.split("\n").length + 1}
          value={sql}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          onInput={({ currentTarget }) => onEdit(currentTarget.value)}
          onKeyDown={submit}
        />
      ) : (
        <SqlCode sql={sql} />
      )}
      <button type="button" class="button quiet small" onClick={toggle}>
        {isEditing ? "Discard my edit" : "Edit"}
        <span class="visually-hidden">: {label}</span>
      </button>
    </div>
  );
}
