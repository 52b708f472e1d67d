// The chosen row. Each pane shows something about it.

import { rowCount } from "./data.js";
import { reveal } from "./folding.js";

export let chosen = 0;

/** @typedef {(row: number, isJump: boolean) => void} Watcher */

/** @type {Watcher[]} */
const watchers = [];

/** @param {Watcher} watcher */
export function onChoice(watcher) {
  watchers.push(watcher);
}

/**
 * choose ignores a row that does not exist. A jump is a choice from which the browser's Back button returns.
 * @param {number | undefined} row
 */
export function choose(row, isJump = false) {
  if (row === undefined || !(row >= 0 && row < rowCount)) return;
  chosen = row;
  reveal(row);
  for (const watcher of watchers) watcher(row, isJump);
}
