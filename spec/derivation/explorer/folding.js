// Which steps are open, and so which rows are listed.

import { data, rowCount } from "./data.js";
import { above, after, hasSourceParts, isCore, isStep, owner } from "./tree.js";

export const isOpen = new Uint8Array(rowCount);
export const showsCore = new Uint8Array(rowCount).fill(Number(data.core));

/**
 * isListed reports whether a row would be listed if every step were open.
 * @param {number} row
 */
export const isListed = row => !isCore(row) || owner[row] < 0 || showsCore[owner[row]] === 1;
/** @param {number} row */
export const hasParts = row => isCore(row) || showsCore[row] ? after[row] > row + 1 : hasSourceParts[row] === 1;

/** @type {number[]} */
export let listed = []; // the rows that no closed step hides
/** @type {number[]} */
export let levels = []; // the indentation of each

function list() {
  /** @type {number[]} */
  const ends = [];
  listed = [];
  levels = [];
  for (let row = 0; row < rowCount;) {
    if (!isListed(row)) {
      row++;
      continue;
    }
    while (row >= ends[ends.length - 1]) ends.pop();
    listed.push(row);
    levels.push(ends.length);
    ends.push(after[row]);
    row = isOpen[row] ? row + 1 : after[row];
  }
}

/**
 * reveal opens whatever hides a row.
 * @param {number} row
 */
export function reveal(row) {
  let changed = !isListed(row);
  if (changed) showsCore[owner[row]] = 1;
  for (let step = above[row]; step >= 0; step = above[step]) {
    changed ||= !isOpen[step];
    isOpen[step] = 1;
  }
  if (changed) list();
}

/** @param {number} row */
export function toggleOpen(row) {
  isOpen[row] ^= 1;
  list();
}

export function toggleAllOpen() {
  const closing = listed.every(row => isOpen[row] || !hasParts(row));
  isOpen.fill(closing ? 0 : 1);
  list();
}

/** @param {number} step */
export function toggleCore(step) {
  showsCore[step] ^= 1;
  isOpen[step] = 1;
  for (let row = step + 1; row < after[step]; row = isCore(row) ? row + 1 : after[row]) {
    if (isCore(row)) isOpen[row] = 1;
  }
  list();
}

/** @param {boolean} shown */
export function showEveryCore(shown) {
  showsCore.fill(Number(shown));
  for (let row = 0; row < rowCount; row++) {
    if (isCore(row)) isOpen[row] = 1;
  }
  list();
}

// openFirstLevels opens as many levels as make a few screens.
export function openFirstLevels() {
  const roomy = 150;
  const tooFew = 8;
  list();
  for (let before = -1; listed.length > before;) {
    const closed = listed.filter(row => !isOpen[row]);
    before = listed.length;
    for (const row of closed) isOpen[row] = 1;
    list();
    if (listed.length > roomy) {
      if (before > tooFew) for (const row of closed) isOpen[row] = 0;
      list();
      return;
    }
  }
}

/**
 * listedAbove is the nearest step around a row that would be listed.
 * @param {number} row
 */
export const listedAbove = row => above[row] < 0 || isListed(above[row]) ? above[row] : owner[row];

/**
 * shownStepOf is the step that the panes describe when a row is chosen.
 * @param {number} row
 */
export const shownStepOf = row => isStep(row) ? row : listedAbove(row);
