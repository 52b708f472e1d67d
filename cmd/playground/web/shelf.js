// Keeping programs in the browser.
//
// A tab keeps what it shows in session storage, so a reload changes nothing. Each program that has been changed is also
// on the shelf, in local storage, under an id of its own. So an example, a link or another tab never overwrites one.

import { notify } from "./dom.js";
import { fieldsOf, readProgram, readView } from "./program.js";
import { state } from "./state.js";

/** @typedef {{id: string, time: number, program: import("./program.js").Program}} Kept */

const shelfKey = "sem.programs";
const tabKey = "sem.tab";
const shelfLength = 30;

/**
 * read gives null if storage is forbidden, or holds something else.
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} key
 * @returns {unknown}
 */
export function read(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * write reports whether it could.
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} key
 * @param {unknown} value
 */
export function write(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {unknown} value
 * @returns {Kept[]} one, or none if it is damaged
 */
function readKept(value) {
  const { id, time, program } = fieldsOf(value);
  try {
    return [{ id: String(id), time: Number(time), program: readProgram(program) }];
  } catch {
    return [];
  }
}

/** shelved lists the latest first. */
export function shelved() {
  const list = read("localStorage", shelfKey);
  return Array.isArray(list) ? list.flatMap(readKept) : [];
}

let hasWarned = false;

export function shelve() {
  const { id, program } = state;
  const others = shelved().filter(kept => kept.id !== id).slice(0, shelfLength - 1);
  if (write("localStorage", shelfKey, [{ id, time: Date.now(), program }, ...others]) || hasWarned) return;
  hasWarned = true;
  notify("This browser will not keep your program: its storage is full or turned off. Use Save or Share.");
}

export function keepTab() {
  const { id, program, view } = state;
  write("sessionStorage", tabKey, { id, program, view });
}

/** lastShown is what this tab showed before a reload, or else the latest program on the shelf, if there is one. */
export function lastShown() {
  const tab = read("sessionStorage", tabKey);
  const kept = readKept(tab).at(0) ?? shelved().at(0);
  return kept && { ...kept, view: readView(fieldsOf(tab).view) };
}
