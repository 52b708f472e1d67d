// What the editor and the panes that show code have in common: CodeMirror, its look, and colours from sem's lexers.

import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, ViewPlugin } from "@codemirror/view";

/** @import { Text } from "@codemirror/state" */
/** @import { DecorationSet } from "@codemirror/view" */

/**
 * mount puts a view in a shadow root. There CodeMirror needs no inline style sheet, which the page's policy forbids.
 * @param {HTMLElement} host
 */
export function mount(host) {
  const root = host.attachShadow({ mode: "open" });
  return new EditorView({ parent: root, root });
}

/** marks makes a set of decorations that follow the text as it is edited, and the effect that replaces them. */
export function marks() {
  /** @type {import("@codemirror/state").StateEffectType<DecorationSet>} */
  const replace = StateEffect.define();
  const field = StateField.define({
    create: () => Decoration.none,
    update: (set, { effects, changes }) => effects.findLast(e => e.is(replace))?.value ?? set.map(changes),
    provide: self => EditorView.decorations.from(self),
  });
  /** @param {import("./protocol.js").Stretch[]} stretches */
  const effect = stretches => replace.of(Decoration.set(
    stretches.filter(s => s.from < s.to).map(s => Decoration.mark({ class: s.class }).range(s.from, s.to)), true));
  return { field, effect };
}

export const colours = marks();

/**
 * offsetsOf finds a range in a text. sem counts columns in characters, and the editor counts UTF-16 code units.
 * @param {Text} text
 * @param {import("./protocol.js").SourceRange} range
 */
export function offsetsOf(text, range) {
  /** @type {(number: number, column: number) => number} */
  const offset = (number, column) => {
    if (number > text.lines) return text.length;
    const line = text.line(Math.max(number, 1));
    return line.from + [...line.text].slice(0, Math.max(column - 1, 0)).join("").length;
  };
  const from = offset(range.line, range.column);
  return { from, to: Math.max(from, offset(range.endLine, range.endColumn)) };
}

/**
 * hangingIndents makes the rest of a wrapped line stand in from its start, so that the program keeps its shape.
 * @param {EditorView} view
 */
function hangingIndents({ state, viewportLineBlocks }) {
  const overhang = 4;
  const deepest = 24;
  return Decoration.set(viewportLineBlocks.flatMap(({ from }) => {
    const { text } = state.doc.lineAt(from);
    if (text.includes("\t")) return []; // The indent would move its tab stops.
    const indent = Math.min(text.search(/\S|$/), deepest) + overhang;
    return Decoration.line({ attributes: { style: `--hang: ${indent}ch` } }).range(from);
  }));
}

const wrapping = ViewPlugin.define(view => ({
  indents: hangingIndents(view),
  update({ docChanged, viewportChanged }) {
    if (docChanged || viewportChanged) this.indents = hangingIndents(view);
  },
}), { decorations: plugin => plugin.indents, provide: () => EditorView.lineWrapping });

/** @param {string} colour */
const underline = colour => ({
  backgroundImage: "none",
  paddingBottom: "0",
  textDecoration: `underline wavy ${colour} 1.25px`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

// The colours are variables of the page, so one theme serves for light and for dark.
const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--code-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "var(--mono)", fontVariantLigatures: "none", lineHeight: "1.6", scrollbarWidth: "thin",
  },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 12px 0 calc(8px + var(--hang, 0px))", textIndent: "calc(-1 * var(--hang, 0px))" },
  ".cm-gutters": { border: "none", background: "var(--pane)", color: "var(--faint)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "4.5ch", cursor: "default" },
  ".cm-activeLineGutter": { background: "none", color: "var(--text)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--chosen)" },
  ".cm-searchMatch": { background: "var(--change)" },
  ".cm-searchMatch-selected": { background: "var(--phrase)" },
  ".cm-panels, .cm-tooltip": { background: "var(--page)", color: "var(--text)", fontFamily: "system-ui, sans-serif" },
  ".cm-panels-bottom": { borderTop: "1px solid var(--line)" },
  ".cm-button, .cm-textfield": {
    border: "1px solid var(--line)", borderRadius: "4px", background: "var(--pane)", color: "inherit", fontSize: "13px",
  },
  ".cm-tooltip": { maxWidth: "min(60ch, 90vw)", border: "1px solid var(--faint)", borderRadius: "4px" },
  ".cm-diagnostic": { padding: "6px 10px" },
  ".cm-diagnostic-error": { borderLeftColor: "var(--failure)" },
  ".cm-diagnostic-warning": { borderLeftColor: "var(--effect)" },
  ".cm-diagnostic a": { color: "var(--rule)", whiteSpace: "nowrap" },
  ".cm-lintRange-error": underline("var(--failure)"),
  ".cm-lintRange-warning": underline("var(--effect)"),
  ".keyword": { color: "var(--keyword)" },
  ".type, .mark": { color: "var(--rule)" },
  ".number": { color: "var(--effect)" },
  ".literal": { color: "var(--result)" },
  ".comment": { color: "var(--faint)", fontStyle: "italic" },
  ".phrase": { padding: "2px 0", background: "var(--phrase)" },
});

/** @param {string} label */
export const codeLook = label => [
  theme, wrapping, colours.field, highlightSpecialChars(), EditorState.tabSize.of(4),
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];
