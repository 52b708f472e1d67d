// The editor. Each file has a state of its own, with its own history, and one view shows them in turn.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { codeLook, colours, marks, mount, offsetsOf } from "./code.js";
import { byId } from "./dom.js";
import { announce, language, on, showFile, state } from "./state.js";

/** @import { SourceFile } from "./catalogue.js" */
/** @import { Problem, SourceRange, Stretch } from "./protocol.js" */

const view = mount(byId("editor"));
const phrase = marks();

/** @type {WeakMap<SourceFile, EditorState>} */
const states = new WeakMap();

/** @type {(line: number) => void} */
let pickLine = () => {};

/**
 * onLinePicked says what a click on a line's number does.
 * @param {typeof pickLine} listener
 */
export function onLinePicked(listener) {
  pickLine = listener;
}

/** @param {number} offset */
function pickLineAt(offset) {
  pickLine(view.state.doc.lineAt(offset).number);
  return true;
}

// After Escape, Tab leaves the editor. CodeMirror alone would allow that only for two seconds.
const escapeThenTab = EditorView.domEventObservers({
  keydown({ key }) {
    if (key !== "Shift") view.setTabFocusMode(key === "Escape");
  },
  blur: () => view.setTabFocusMode(false),
});

/** @param {SourceFile} file */
function newState(file) {
  const keys = [
    { key: "Mod-Enter", run: () => true }, // The page runs the program.
    { key: "Alt-Enter", run: () => pickLineAt(view.state.selection.main.head) },
    { key: "F8", run: nextDiagnostic },
  ];
  return EditorState.create({
    doc: file.text,
    extensions: [
      phrase.field, codeLook("Program"), history(), bracketMatching(), highlightActiveLineGutter(), escapeThenTab,
      lineNumbers({ domEventHandlers: { click: (_, line) => pickLineAt(line.from) } }),
      indentUnit.of(" ".repeat(language().indent)),
      keymap.of([...keys, ...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.updateListener.of(update => {
        states.set(file, update.state);
        if (!update.docChanged) return;
        file.text = update.state.doc.toString();
        announce("edited");
      }),
    ],
  });
}

/** @param {Stretch[]} stretches */
export const colour = stretches => view.dispatch({ effects: colours.effect(stretches) });

/**
 * underline marks those problems that are in the open file.
 * @param {Problem[]} problems
 * @param {(problem: Problem) => Node} describe
 */
export function underline(problems, describe) {
  const diagnostics = problems.flatMap(problem => problem.range?.file !== state.file.name ? [] : [{
    ...offsetsOf(view.state.doc, problem.missing ?? problem.range),
    severity: /** @type {"warning" | "error"} */ (problem.kind === "warning" ? "warning" : "error"),
    message: problem.message,
    renderMessage: () => describe(problem),
  }]);
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

/** @param {SourceRange | null | undefined} range */
export const fileOf = range => state.program.files.find(file => file.name === range?.file);

/**
 * markPhrase shows the phrase of the chosen step, or that there is none. It leaves the cursor alone.
 * @param {SourceRange | null} range
 */
export function markPhrase(range) {
  const file = fileOf(range);
  if (!range || !file || (view.hasFocus && file !== state.file)) {
    view.dispatch({ effects: phrase.effect([]) });
    return;
  }
  showFile(file);
  const { from, to } = offsetsOf(view.state.doc, range);
  view.dispatch({ effects: phrase.effect([{ from, to, class: "phrase" }]) });
  // CodeMirror's own scrolling would move the whole page too, and on a phone take the derivation out of sight.
  const { top, bottom } = view.lineBlockAt(from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isInSight = top >= scrollTop && bottom + view.defaultLineHeight <= scrollTop + clientHeight;
  if (!isInSight && !view.hasFocus) view.scrollDOM.scrollTop = top - clientHeight / 3;
}

/** @param {number} offset */
export function putCursor(offset) {
  view.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { y: "center" }) });
  view.focus();
}

/** @param {SourceRange} range */
export function goTo(range) {
  const file = fileOf(range);
  if (!file) return;
  showFile(file);
  putCursor(offsetsOf(view.state.doc, range).from);
}

/**
 * append adds to the open file, as an edit that can be undone.
 * @param {string} text
 */
export const append = text => view.dispatch({ changes: { from: view.state.doc.length, insert: text } });

export function startEditor() {
  on(["opened", "file"], () => {
    view.setState(states.get(state.file) ?? newState(state.file));
    markPhrase(null);
  });
}
