import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { LIMITS } from "../../core/database/limits.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { DatabaseStatus } from "../worker-client/DatabaseStatus.tsx";
import { databaseStatus, startDatabase, startDatabaseSoon } from "../worker-client/engine.ts";
import { Editor } from "../editor/Editor.tsx";
import { EditorChoice } from "../editor/EditorChoice.tsx";
import { Icon } from "../ui/Icon.tsx";
import { LateBackup } from "./LateBackup.tsx";
import { Notices } from "./Notices.tsx";
import { type Panel, Panels } from "./Panels.tsx";
import type { Session } from "../sessions/session.ts";
import { Share } from "./Share.tsx";
import { Splitter, editorShare } from "./Splitter.tsx";
import "./editor-pane.css";

interface BenchProps {
  session: Session;
  /** False until the page's script has taken over. */
  live: boolean;
  panels: Panel[];
  /** What Reset does here. */
  resetTitle: string;
  /** Absent in the playground. */
  exercise?: Exercise;
  onCheck?(): void;
  notices?: ComponentChildren;
  /** A further row of buttons. */
  tools?: ComponentChildren;
}

/** The buttons, the editor and the panels. */
export function EditorPane(props: BenchProps): JSX.Element {
  const { session, live, onCheck } = props;
  const busy = session.busy.value;

  useLayoutEffect(() => {
    if (!live) return undefined;
    startDatabaseSoon();
    return () => session.abandon();
  }, [session, live]);

  function turnToEditor(): void {
    session.expanded.value = false;
    // For a reader who saves data, this is when Postgres starts.
    if (databaseStatus.peek().state === "idle") startDatabase();
  }

  // The buttons use aria-disabled, since a disabled button loses the keyboard's focus.
  return (
    <fieldset
      class="editor-pane"
      disabled={!live}
      style={{ "--editor-share": `${editorShare(session)}%` }}
      role="none"
    >
      <div class="editor-pane-toolbar">
        <button
          type="button"
          class={onCheck ? "button" : "button primary"}
          aria-disabled={busy}
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => session.run()}
        >
          <Icon name="play" />
          Run
        </button>
        {onCheck && (
          <button type="button" class="button primary" aria-disabled={busy} onClick={onCheck}>
            <Icon name="check" />
            Check
          </button>
        )}
        <button
          type="button"
          class={busy ? "button" : "button quiet"}
          aria-disabled={!busy}
          title={`Anything still going after ${LIMITS.timeMs / 1000} seconds is stopped for you`}
          onClick={() => session.stop()}
        >
          <Icon name="stop" />
          Stop
        </button>
        <span class="editor-pane-shortcut">
          <kbd>{live && /Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl"}</kbd> <kbd>Enter</kbd> to
          run
        </span>
        <button
          type="button"
          class="button quiet"
          title={props.resetTitle}
          onClick={() => session.reset()}
        >
          <Icon name="undo" />
          Reset
        </button>
      </div>
      <div class="editor-pane-text">
        <div>
          {props.tools}
          <Notices session={session}>{props.notices}</Notices>
        </div>
        <Editor model={session} live={live} onFocus={turnToEditor} />
        <div class="editor-pane-status">
          <DatabaseStatus />
          {live && <EditorChoice />}
          {live && <LateBackup part="BackupButtons" />}
          {live && <Share session={session} exercise={props.exercise} />}
        </div>
      </div>
      <Splitter session={session} />
      <Panels session={session} panels={props.panels} />
    </fieldset>
  );
}
