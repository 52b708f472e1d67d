// The program that is open, and the view of it. A module that changes them announces it, and the others listen.

import { languages } from "./catalogue.js";
import { languageOf, programOf, readView } from "./program.js";
import { encodeFiles } from "./sem.js";

/** @import { SourceFile } from "./catalogue.js" */
/** @import { Program, View } from "./program.js" */

export const state = {
  id: "", // under which the program is kept
  program: programOf(languages[0].examples[0].files),
  view: readView({}),
  /** @type {SourceFile} the one in the editor */
  file: { name: "", text: "" },
  patient: false, // It is neither kept nor shared, so that no link can lift a limit.
};

export const language = () => languageOf(state.program);

/**
 * opened: another program has taken this one's place.
 * edited: its text, its files or its edition changed.
 * input: the text in its Input box changed.
 * typed: what its user typed to the last run changed.
 * file: another of its files is in the editor.
 * view: the view changed.
 * @typedef {"opened" | "edited" | "input" | "typed" | "file" | "view"} Change
 */

const changes = new EventTarget();

/**
 * @param {Change[]} kinds
 * @param {() => void} listener
 */
export function on(kinds, listener) {
  for (const kind of kinds) changes.addEventListener(kind, () => listener());
}

/** @param {Change} kind */
export function announce(kind) {
  if (["edited", "input", "typed"].includes(kind)) state.view.step = ""; // It was a step of another derivation.
  changes.dispatchEvent(new Event(kind));
}

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/**
 * @param {Program} program
 * @param {View} view
 */
export function open(program, view = readView({ pane: state.view.pane }), id = newId()) {
  Object.assign(state, { id, program, view, file: program.files[0] });
  announce("opened");
}

/** @param {SourceFile} file */
export function showFile(file) {
  if (file === state.file) return;
  state.file = file;
  announce("file");
}

/** @param {Partial<View>} change */
export function changeView(change) {
  Object.assign(state.view, change);
  announce("view");
}

/** @param {"evaluation" | "typing"} pane */
export const showFailure = pane => changeView({ pane, step: "failure", blank: "", lines: "" });

export function becomePatient() {
  state.patient = true;
  announce("view");
}

/**
 * @param {import("./protocol.js").Task} task
 * @returns {import("./protocol.js").Request}
 */
export function requestFor(task) {
  return { task, files: encodeFiles(state.program.files), edition: state.program.edition };
}
