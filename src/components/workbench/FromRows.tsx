import type { JSX, TargetedMouseEvent } from "preact";
import { useState } from "preact/hooks";
import { Field } from "../ui/Field.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { passFocusOn } from "../ui/focus.ts";
import { Notice } from "../ui/Notice.tsx";
import { TableSteps } from "./TableSteps.tsx";
import { useKept } from "./use-kept.ts";

/** A text box that holds more than this makes the page slow. */
const LONGEST_IN_BOX = 100_000;

interface FileProps {
  example: string;
  file?: File;
  onFile(file: File): void;
}

export function FromFile({ example, file, onFile }: FileProps): JSX.Element {
  function drop(event: DragEvent): void {
    event.preventDefault();
    const dropped = event.dataTransfer?.files[0];
    if (dropped) onFile(dropped);
  }
  const tryExample = (): void => onFile(new File([example], "kennel-stays.csv"));

  return (
    <>
      <div class="drop stack" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <p>{file ? <strong>{file.name}</strong> : "Drop a file here, just as it was saved."}</p>
        <div class="actions">
          <FileButton label="Choose a file" takes="file" onFiles={([it]) => it && onFile(it)} />
          <button type="button" class="button quiet" onClick={tryExample}>
            Try an example
          </button>
        </div>
      </div>
      {file && <TableSteps name={file.name.replace(/\.\w+$/, "")} content={file} />}
    </>
  );
}

export function FromPaste({ example }: { example: string }): JSX.Element {
  const [text, setText] = useKept("paste");
  const [large, setLarge] = useState<Blob>();
  const content = large ?? (text.trim() && text);

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (pasted.length <= LONGEST_IN_BOX) return;
    event.preventDefault();
    setLarge(new Blob([pasted]));
  }
  const clear = (
    <button
      type="button"
      class="button small"
      ref={passFocusOn}
      onClick={() => setLarge(undefined)}
    >
      Clear
    </button>
  );

  return (
    <>
      {large ? (
        <Notice tone="neutral" action={clear}>
          The paste is too long for the box, so it is read like a file. A reload forgets it.
        </Notice>
      ) : (
        <div class="stack" ref={passFocusOn} onPaste={paste}>
          <Field
            label="Cells"
            help="Copy them with their header row, and paste them here."
            rows={7}
            code
            value={text}
            onInput={setText}
          />
          <Example isOffered={!content} onTry={() => setText(example)} />
        </div>
      )}
      {content && <TableSteps name="Pasted table" content={content} />}
    </>
  );
}

/** It is offered only to an empty box, so that it never replaces the user's text. */
export function Example(props: { isOffered: boolean; onTry(): void }): JSX.Element | null {
  if (!props.isOffered) return null;
  function fill({ currentTarget }: TargetedMouseEvent<HTMLElement>): void {
    currentTarget.closest(".stack")?.querySelector("textarea")?.focus();
    props.onTry();
  }
  return (
    <div class="actions">
      <button type="button" class="button" onClick={fill}>
        Try an example
      </button>
    </div>
  );
}
