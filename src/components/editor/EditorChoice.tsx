import type { JSX } from "preact";
import { choosePlainEditor, isTouchDevice, wantsPlainEditor } from "./choice.ts";

/** The choice between the two editors. */
export function EditorChoice(): JSX.Element | null {
  const plain = wantsPlainEditor.value;
  if (isTouchDevice && plain) return null;
  return (
    <label class="editor-choice">
      <input
        type="checkbox"
        checked={plain}
        onChange={(event) => choosePlainEditor(event.currentTarget.checked)}
      />
      Plain editor
    </label>
  );
}
