// Moving through the derivation, by key, by button and by a click on a row.

import { choose, chosen, onChoice } from "./choice.js";
import { rowCount } from "./data.js";
import { byId, closest, switchTheme } from "./dom.js";
import { focusAnswer } from "./exercise-pane.js";
import { isListed, listed, listedAbove, showEveryCore, showsCore } from "./folding.js";
import { toggleAllOpen, toggleCore, toggleOpen } from "./folding.js";
import { toggleLargePicture } from "./picture-pane.js";
import { isExercise } from "./questions.js";
import { focusSearch } from "./search.js";
import { countBelow, nextAround } from "./sorted.js";
import { hasState } from "./state.js";
import { followResult } from "./trail-pane.js";
import { rowHeight, treePane } from "./tree-pane.js";
import { after, failures, owner, sourceStepOf } from "./tree.js";

/** @typedef {(event: MouseEvent | KeyboardEvent) => void} Command */

// The core steps of a source step would answer an exercise.
const offersCore = hasState && !isExercise;

/**
 * seek finds the first row from one on, in a direction, that would be listed if every step were open.
 * @param {number} row
 * @param {1 | -1} direction
 */
function seek(row, direction) {
  while (row >= 0 && row < rowCount && !isListed(row)) row += direction;
  return row;
}

/** @param {number} row */
function fold(row) {
  toggleOpen(row);
  choose(row);
}

/** @type {Command} */
function switchCore(event) {
  const step = sourceStepOf(chosen);
  if (step < 0 || !offersCore) return;
  if (event.shiftKey) showEveryCore(!showsCore[step]);
  else toggleCore(step);
  choose(isListed(chosen) ? chosen : owner[chosen]);
}

/** @type {Record<string, Command>} */
const buttonCommands = {
  back: () => choose(seek(chosen - 1, -1)),
  forward: () => choose(seek(chosen + 1, 1)),
  over: () => choose(seek(after[chosen], 1)),
  out: () => choose(listedAbove(chosen)),
  core: switchCore,
  failure: () => choose(nextAround(failures, chosen)),
  expand: () => {
    toggleAllOpen();
    choose(chosen);
  },
  theme: switchTheme,
};

/** @param {number} distance */
function moveBy(distance) {
  choose(listed[Math.min(Math.max(countBelow(listed, chosen) + distance, 0), listed.length - 1)]);
}

const pageLength = () => Math.floor(treePane.clientHeight / rowHeight);

/** @type {Record<string, Command | undefined>} */
const keyCommands = {
  arrowleft: buttonCommands.back,
  arrowright: event => buttonCommands[event.shiftKey ? "over" : "forward"](event),
  arrowup: () => moveBy(-1),
  arrowdown: () => moveBy(1),
  pageup: () => moveBy(-pageLength()),
  pagedown: () => moveBy(pageLength()),
  home: () => choose(0),
  end: () => choose(seek(rowCount - 1, -1)),
  enter: () => fold(chosen),
  " ": () => fold(chosen),
  "/": focusSearch,
  o: buttonCommands.over,
  u: buttonCommands.out,
  c: buttonCommands.core,
  f: buttonCommands.failure,
  a: buttonCommands.expand,
  p: hasState ? toggleLargePicture : undefined,
  w: () => followResult(chosen),
};

/** @param {KeyboardEvent} event */
function obeyKey(event) {
  const command = keyCommands[event.key.toLowerCase()];
  const isForTarget = closest(event, "input") || closest(event, "button, a") && ["Enter", " "].includes(event.key);
  if (!command || isForTarget || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  command(event);
}

/** @param {MouseEvent} event */
function obeyClickOnRow(event) {
  const row = Number(closest(event, ".row")?.dataset.row);
  if (row >= 0 && (closest(event, ".fold") || event.detail === 2)) fold(row);
  else choose(row);
  if (closest(event, ".blank")) focusAnswer();
  else if (closest(event, ".result")) followResult(row);
}

export function takeFocus() {
  treePane.focus({ preventScroll: true });
  focusAnswer();
}

export function startControls() {
  for (const [id, command] of Object.entries(buttonCommands)) {
    byId(id).addEventListener("click", event => {
      command(event);
      if (event.detail > 0) treePane.focus({ preventScroll: true });
    });
  }
  byId("core").hidden = !offersCore;
  byId("failure").hidden = failures.length === 0;
  document.addEventListener("keydown", obeyKey);
  treePane.addEventListener("click", obeyClickOnRow);
  onChoice(row => byId("core").ariaPressed = String(showsCore[sourceStepOf(row)] === 1));
}
