import { effect, untracked } from "@preact/signals";
import { KeyCode, KeyMod, MarkerSeverity, Range, editor, languages } from "monaco-editor/editor.js";
import "monaco-editor/editor/browser/coreCommands.js";
import "monaco-editor/editor/contrib/suggest/browser/suggestController.js";
import "monaco-editor/features/bracketMatching/register.js";
import "monaco-editor/features/codicon/register.js";
import "monaco-editor/features/comment/register.js";
import "monaco-editor/features/hover/register.js";
import "monaco-editor/features/linesOperations/register.js";
import "monaco-editor/features/multicursor/register.js";
import "monaco-editor/features/wordOperations/register.js";
import { conf, language } from "monaco-editor/languages/definitions/pgsql/pgsql.js";
import { ALL_KEYWORDS, TYPES } from "../../core/database/vocabulary.ts";
import { completeFrom } from "./completion.ts";
import { letEscapeFreeTab, pasteInsertedLines } from "./input.ts";
import { keepAcrossNavigations } from "./keep.ts";
import { followTheme } from "./theme.ts";
import { EDITOR_LABEL, type EditorModel, type Handover, type Span } from "./types.ts";

const LANGUAGE = "pgsql";

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: EDITOR_LABEL,
  automaticLayout: true,
  // A real textarea, which assistive technology and scripts know how to use.
  editContext: false,
  fontSize: 13,
  lineHeight: 21,
  // The line being typed stays clear of the note on how to leave.
  padding: { top: 12, bottom: 28 },
  cursorSurroundingLines: 2,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 13,
  minimap: { enabled: false },
  folding: false,
  guides: { indentation: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlightOnlyWhenFocus: true,
  renderFinalNewline: "on",
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 8 },
  wordWrap: "on",
  wrappingIndent: "indent",
  fixedOverflowWidgets: true,
  // Both editors take the same keystrokes, since one replaces the other while the learner types.
  autoClosingBrackets: "never",
  autoClosingQuotes: "never",
  autoSurround: "never",
  // With these off, none of the features above needs Monaco's worker, so none is shipped.
  wordBasedSuggestions: "off",
  // Enter at the end of a new name must start a line, not swap the name for a suggestion.
  acceptSuggestionOnEnter: "off",
};

languages.register({ id: LANGUAGE });
languages.setLanguageConfiguration(LANGUAGE, conf);
languages.setMonarchTokensProvider(LANGUAGE, {
  ...language,
  // Monaco lists only the reserved words, which leaves out INSERT and KEY.
  keywords: [...language.keywords, ...ALL_KEYWORDS, ...TYPES],
  // Functions are not coloured, and some share a name with a type.
  builtinFunctions: [],
});
followTheme();
keepAcrossNavigations();
document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());

/** Puts Monaco in `host`, and returns the function that takes it out. */
export function mountEditor(host: HTMLElement, model: EditorModel, from?: Handover): () => void {
  const text = editor.createModel(model.draft.peek(), LANGUAGE);
  text.setEOL(editor.EndOfLineSequence.LF);
  text.updateOptions({ tabSize: 2, indentSize: 2 });
  const fontFamily = getComputedStyle(host).getPropertyValue("--font-mono");
  const view = editor.create(host, { ...OPTIONS, fontFamily, model: text });
  const rangeOf = ({ start, end }: Span): Range =>
    Range.fromPositions(text.getPositionAt(start), text.getPositionAt(end));

  if (from) {
    view.setSelection(rangeOf(from.selection));
    view.setScrollTop(from.scrollTop);
    if (from.focused) view.focus();
  }
  // Otherwise its parts are painted once in a corner, and then move.
  view.render(true);

  let following = false;
  text.onDidChangeContent(() => following || model.edit(text.getValue()));
  function follow(sql: string): void {
    if (sql === text.getValue()) return;
    following = true;
    // As an edit, so that Ctrl+Z takes it back.
    text.pushStackElement();
    text.pushEditOperations([], [{ range: text.getFullModelRange(), text: sql }], () => null);
    text.pushStackElement();
    following = false;
  }

  const revealedBefore = model.revealed.peek();
  function reveal(span: Span): void {
    view.setSelection(rangeOf(span));
    view.revealRangeInCenter(rangeOf(span));
    view.focus();
  }

  const effects = [
    effect(() => follow(model.draft.value)),
    effect(() => {
      const markers = model.markers.value.map(({ message, ...span }) => ({
        ...rangeOf(span),
        message,
        severity: MarkerSeverity.Error,
      }));
      editor.setModelMarkers(text, LANGUAGE, markers);
      if (markers[0]) view.revealLineInCenterIfOutsideViewport(markers[0].startLineNumber);
    }),
    effect(() => {
      const span = model.revealed.value;
      if (span && span !== revealedBefore) untracked(() => reveal(span));
    }),
  ];
  const parts = [
    languages.registerCompletionItemProvider(LANGUAGE, completeFrom(model.tables)),
    view.addAction({
      id: "run",
      label: "Run",
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
      run: () => model.run(),
    }),
    view,
    text,
  ];
  letEscapeFreeTab(view);
  pasteInsertedLines(view);

  return () => {
    for (const dispose of effects) dispose();
    for (const part of parts) part.dispose();
  };
}
