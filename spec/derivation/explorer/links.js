// Each row has an address. "12" is the twelfth step, and "12.3" the third row after it: a note or a core step.
// "failure" stands for the premise at which the run or the typing failed.
//
// A page by itself keeps the chosen row's address in its URL, as #step=12.

import { choose, onChoice } from "./choice.js";
import { rowCount } from "./data.js";
import { countBelow } from "./sorted.js";
import { fatalFailure, steps } from "./tree.js";

/** @param {number} row */
export function addressOf(row) {
  const number = countBelow(steps, row + 1);
  const offset = row - (steps[number - 1] ?? -1);
  return offset === 0 ? `${number}` : `${number}.${offset}`;
}

/** @param {string} address */
export function rowAt(address) {
  if (address === "failure") return fatalFailure();
  const [, number, offset = "0"] = /^(\d+)(?:\.(\d+))?$/.exec(address) ?? [];
  const row = (number === "0" ? -1 : steps[Number(number) - 1]) + Number(offset);
  return row >= 0 && row < rowCount ? row : undefined;
}

/** @param {number} row */
const linkTo = row => `#step=${addressOf(row)}`;

// linkedRow is the row that the page's URL names, if it names one.
export const linkedRow = () => rowAt(location.hash.replace("#step=", ""));

export function keepLocation() {
  onChoice((row, isJump) => {
    try {
      if (isJump) history.pushState(null, "", linkTo(row));
      else history.replaceState(null, "", linkTo(row));
    } catch {
      // Some browsers refuse while a key is held down. The next choice mends the URL.
    }
  });
  addEventListener("hashchange", () => choose(linkedRow()));
}
