import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { loadMonacoWhenDue, monaco, wantsPlainEditor } from "./choice.ts";
import { EDITOR_LABEL, type EditorModel, type Handover } from "./types.ts";
import "./editor.css";

interface EditorProps {
  model: EditorModel;
  /** False until the page's script has taken over. */
  live: boolean;
  onFocus(): void;
}

/** A textarea, which Monaco replaces when it has loaded. */
export function Editor({ model, live, onFocus }: EditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const textarea = useRef<HTMLTextAreaElement>(null);
  // A swap would lose text that an input method is still composing.
  const composing = useSignal(false);
  const rich = live && !wantsPlainEditor.value && !composing.value ? monaco.value : undefined;
  // Read while the textarea is still in the page: this render may be the one that removes it.
  const handover = rich && textarea.current ? handoverFrom(textarea.current) : undefined;

  // Loading it takes the processor that a waiting Run needs.
  useSignalEffect(() => void (model.busy.value || loadMonacoWhenDue()));

  useLayoutEffect(() => {
    if (rich && host.current) return rich.mountEditor(host.current, model, handover);
    const listeners = new AbortController();
    const { signal } = listeners;
    textarea.current?.addEventListener("compositionstart", () => (composing.value = true), {
      signal,
    });
    textarea.current?.addEventListener("compositionend", () => (composing.value = false), {
      signal,
    });
    return () => listeners.abort();
  }, [rich, model]);

  useSignalEffect(() => {
    const span = model.revealed.value;
    if (!span) return;
    // A textarea scrolls to its selection only as it takes the focus.
    textarea.current?.setSelectionRange(span.start, span.start);
    textarea.current?.focus();
    textarea.current?.setSelectionRange(span.start, span.end);
  });

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    model.run();
  }

  return (
    <div class="editor" onFocusIn={onFocus}>
      {rich ? (
        <>
          <div class="editor-host" ref={host} />
          <p class="editor-exit">
            <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
          </p>
        </>
      ) : (
        <textarea
          ref={textarea}
          aria-label={EDITOR_LABEL}
          value={model.draft.value}
          onInput={(event) => model.edit(event.currentTarget.value)}
          onKeyDown={runOnShortcut}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
        />
      )}
    </div>
  );
}

function handoverFrom(textarea: HTMLTextAreaElement): Handover {
  return {
    selection: { start: textarea.selectionStart, end: textarea.selectionEnd },
    scrollTop: textarea.scrollTop,
    focused: document.activeElement === textarea,
  };
}
