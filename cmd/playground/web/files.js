// The program's files: their tabs, and adding, renaming, removing, opening and saving them.

import { holdsRules, languageOfFile, languages } from "./catalogue.js";
import { decode } from "./checking.js";
import { button, byId, byIdOfKind, element, markTab, moveByArrows, notify, visible } from "./dom.js";
import { putCursor } from "./editor.js";
import { faultOfName, maxFiles, readProgram } from "./program.js";
import { announce, language, on, open, showFile, state } from "./state.js";

/** @import { SourceFile } from "./catalogue.js" */

const dialog = byIdOfKind("file-dialog", HTMLDialogElement);
const nameField = byIdOfKind("file-name", HTMLInputElement);
const picker = byIdOfKind("picker", HTMLInputElement);

/** @type {SourceFile | undefined} */
let renamed; // If there is none, the dialog names a new file.

function showTabs() {
  const { files } = state.program;
  const tabs = files.map(file => markTab(button("", file.name, () => showFile(file)), file === state.file));
  const hadFocus = byId("files").contains(document.activeElement);
  byId("files").replaceChildren(...tabs);
  if (hadFocus) tabs[files.indexOf(state.file)].focus();
  byId("add-file").hidden = !language().hasModules || files.length >= maxFiles;
  byId("remove-file").hidden = filesBut(state.file).every(holdsRules);
}

/** @param {SourceFile} [file] */
const filesBut = file => state.program.files.filter(other => other !== file);

/**
 * setFiles keeps the rules last, since the first file gives the language.
 * @param {SourceFile[]} files
 * @param {SourceFile} shown
 */
export function setFiles(files, shown) {
  state.program.files = [...files.filter(file => !holdsRules(file)), ...files.filter(holdsRules)];
  showFile(shown);
  showTabs();
  announce("edited");
}

/** @param {SourceFile} [file] */
function askForName(file) {
  renamed = file;
  byId("file-title").textContent = file ? "Rename this file" : "Add a file";
  byId("file-complaint").textContent = "";
  nameField.value = file?.name ?? `file${state.program.files.length + 1}${language().extensions[0]}`;
  dialog.showModal();
  nameField.setSelectionRange(0, nameField.value.lastIndexOf("."));
}

/** @param {Event} event */
function takeName(event) {
  event.preventDefault();
  const typed = nameField.value.trim();
  const name = typed === "" || typed.includes(".") ? typed : typed + language().extensions[0];
  const fault = faultOfName(name, language(), filesBut(renamed));
  byId("file-complaint").textContent = visible(fault);
  if (fault) return;
  dialog.close();
  const file = Object.assign(renamed ?? { text: "" }, { name });
  setFiles(renamed ? state.program.files : [...state.program.files, file], file);
  if (!renamed) putCursor(0);
}

function removeFile() {
  if (state.file.text.trim() !== "" && !confirm(`Remove ${state.file.name}? Its text will be lost.`)) return;
  const rest = filesBut(state.file);
  setFiles(rest, rest[0]);
  putCursor(0);
}

/** @param {File} saved */
async function readSaved(saved) {
  if (!holdsRules(saved) && !languageOfFile(saved.name)) {
    const extensions = languages.map(({ extensions: [usual] }) => usual).join(", ");
    throw new Error(`The name ${saved.name} must end in one of ${extensions}.`);
  }
  const answer = await decode(saved);
  if (answer?.status !== "ok") throw new Error(`${answer?.problems[0].message}.`);
  return { name: saved.name, text: answer.text };
}

// openSaved makes a new program of the chosen files, or of this one with them if they are only rules.
async function openSaved() {
  const chosen = [...picker.files ?? []];
  picker.value = "";
  if (chosen.length === 0) return;
  try {
    const saved = await Promise.all(chosen.map(readSaved));
    const base = saved.every(holdsRules) ? state.program : { files: saved };
    const files = [...base.files.filter(file => !holdsRules(file)), ...saved.filter(holdsRules)];
    open(readProgram({ ...base, files }));
  } catch (error) {
    notify(`Nothing was opened. ${error instanceof Error ? error.message : error}`);
  }
}

function save() {
  const href = URL.createObjectURL(new Blob([state.file.text], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: state.file.name }).click();
  URL.revokeObjectURL(href);
}

export function startFiles() {
  on(["opened", "file"], showTabs);
  moveByArrows(byId("files"));
  byId("add-file").addEventListener("click", () => askForName());
  byId("rename-file").addEventListener("click", () => askForName(state.file));
  byId("file-form").addEventListener("submit", takeName);
  byId("remove-file").addEventListener("click", removeFile);
  byId("open-file").addEventListener("click", () => picker.click());
  picker.addEventListener("change", openSaved);
  byId("save-file").addEventListener("click", save);
}
