// A page in a frame, which may be sandboxed, leaves its URL alone and talks to its host by postMessage:
//
//   {sem: "chosen", step: "12"}   goes to the host at each choice. The first also says that the page is ready.
//   {sem: "choose", step: "12"}   from the host makes that choice. It gets no "chosen", so no loop can start.
//   {sem: "line", file, line}     from the host goes to the next step that starts on that line.
//   {sem: "theme", scheme}        from the host makes the page "light" or "dark".
//   {sem: "focus"}                from the host gives the keys to the derivation, or to an exercise's answer.
//
// A host that shows the source itself names the frame beside-editor. The page then leaves out its own source pane:
//
//   {sem: "phrase", range}        goes to that host at each choice, with the range to mark, or null.
//   {sem: "run"}                  goes to that host when Ctrl-Enter is pressed, which it would not otherwise hear.
//
// A message holds only a place, so the page does not ask where its host comes from.

import { choose, onChoice } from "./choice.js";
import { takeFocus } from "./controls.js";
import { data } from "./data.js";
import { shownStepOf } from "./folding.js";
import { addressOf, rowAt } from "./links.js";
import { chooseOnLine } from "./source-pane.js";
import { siteOf } from "./tree.js";

export const isFramed = window.parent !== window;
export const isBesideEditor = isFramed && window.name === "beside-editor";

let isObeying = false;

/** @param {number} row */
function tellHost(row) {
  if (!isObeying) window.parent.postMessage({ sem: "chosen", step: addressOf(row) }, "*");
  const step = shownStepOf(row);
  if (isBesideEditor) window.parent.postMessage({ sem: "phrase", range: step < 0 ? null : siteOf(step).range }, "*");
}

/** @param {MessageEvent} event */
function obeyHost({ source, data: message }) {
  if (source !== window.parent) return;
  switch (message?.sem) {
    case "choose":
      isObeying = true;
      choose(rowAt(String(message.step)));
      isObeying = false;
      break;
    case "line":
      chooseOnLine(data.files.findIndex(file => file.name === message.file), Number(message.line));
      break;
    case "theme":
      document.documentElement.style.colorScheme = String(message.scheme);
      break;
    case "focus":
      takeFocus();
      break;
  }
}

/** @param {KeyboardEvent} event */
function passOnRunKey({ key, ctrlKey, metaKey }) {
  if (key === "Enter" && (ctrlKey || metaKey)) window.parent.postMessage({ sem: "run" }, "*");
}

export function talkToHost() {
  if (isBesideEditor) addEventListener("keydown", passOnRunKey);
  onChoice(tellHost);
  addEventListener("message", obeyHost);
}
