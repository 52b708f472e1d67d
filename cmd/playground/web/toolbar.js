// Choosing the language, its edition and an example, and the dialogs for sharing and for help.

import { languages } from "./catalogue.js";
import { byId, byIdOfKind, element, notify, option } from "./dom.js";
import { linkTo } from "./link.js";
import { languageOf, programOf } from "./program.js";
import { shelved } from "./shelf.js";
import { announce, language, on, open, state } from "./state.js";

/** @import { Language } from "./catalogue.js" */

const languageChoice = byIdOfKind("language", HTMLSelectElement);
const editionChoice = byIdOfKind("edition", HTMLSelectElement);
const exampleChoice = byIdOfKind("examples", HTMLSelectElement);

/** @type {(() => void)[]} */
let openers = []; // one for each entry of the list of examples

/** @param {Language} wanted */
const shelvedIn = wanted => shelved().filter(kept => languageOf(kept.program) === wanted);

/** @param {import("./shelf.js").Kept} kept */
const reopen = kept => open(kept.program, undefined, kept.id);

/**
 * @param {string} label
 * @param {() => void} opener
 */
const entry = (label, opener) => option(String(openers.push(opener) - 1), label);

/**
 * @param {string} label
 * @param {HTMLOptionElement[]} entries
 */
const group = (label, entries) => Object.assign(element("optgroup", "", ...entries), { label });

// listExamples leaves the open example selected, so that the arrow keys go on from it.
function listExamples() {
  const { examples, extensions } = language();
  const text = JSON.stringify(state.program.files);
  openers = [];
  const offered = examples.map(({ title, files }) =>
    Object.assign(entry(title, () => open(programOf(files))), { selected: JSON.stringify(files) === text }));
  const blank = [{ name: `main${extensions[0]}`, text: "" }];
  const empty = entry("An empty file", () => open(programOf(blank)));
  empty.selected = JSON.stringify(blank) === text;
  const own = shelvedIn(language()).map(kept => {
    const time = new Date(kept.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const made = entry(`${kept.program.files[0].name}, ${time}`, () => reopen(kept));
    return Object.assign(made, { selected: kept.id === state.id && exampleChoice === document.activeElement });
  });
  const heading = Object.assign(option("", "Examples…"), { disabled: true });
  heading.selected = ![...offered, empty, ...own].some(made => made.selected);
  exampleChoice.replaceChildren(heading, ...offered, empty, ...own.length > 0 ? [group("Your programs", own)] : []);
}

function showChoices() {
  const { name, editions } = language();
  languageChoice.value = name;
  editionChoice.replaceChildren(...editions.map((edition, i) => option(i > 0 ? edition : "", `${edition} edition`)));
  editionChoice.value = state.program.edition;
  editionChoice.hidden = editions.length === 0;
  listExamples();
}

function switchLanguage() {
  const wanted = languages[languageChoice.selectedIndex];
  const latest = shelvedIn(wanted).at(0);
  if (latest) reopen(latest);
  else open(programOf(wanted.examples[0].files));
}

async function share() {
  const field = byIdOfKind("link", HTMLInputElement);
  try {
    field.value = await linkTo(state.program, state.view);
  } catch (error) {
    notify(`This program does not fit in a link. ${error instanceof Error ? error.message : error}`);
    return;
  }
  byId("copied").textContent = "";
  byIdOfKind("share-dialog", HTMLDialogElement).showModal();
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    byId("copied").textContent = "✓ It is on your clipboard.";
  } catch { // A page that does not come by HTTPS has no clipboard.
    byId("copied").textContent = "Copy it from here.";
  }
}

export function startToolbar() {
  languageChoice.append(...languages.map(({ name, title }) => option(name, title)));
  on(["opened"], showChoices);
  on(["edited"], () => exampleChoice.value = "");
  languageChoice.addEventListener("change", switchLanguage);
  editionChoice.addEventListener("change", () => {
    state.program.edition = editionChoice.value;
    announce("edited");
  });
  exampleChoice.addEventListener("focus", listExamples);
  exampleChoice.addEventListener("change", () => openers[Number(exampleChoice.value)]());
  byId("share").addEventListener("click", share);
  byId("help").addEventListener("click", () => byIdOfKind("help-dialog", HTMLDialogElement).showModal());
  byId("dismiss").addEventListener("click", () => byId("notice").hidden = true);
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
  }
}
