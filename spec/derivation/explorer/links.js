// Each row has an address. "12" is the twelfth step, and "12.3" the third row after it: a note or a core step.
//
// A page by itself keeps the chosen row's address in its URL, as #step=12.
//
// A page in a frame, which may be sandboxed, talks to its host by postMessage instead:
//
//   {sem: "chosen", step: "12"}   goes to the host at each choice. The first also says that the page is ready.
//   {sem: "choose", step: "12"}   from the host makes that choice. It is not answered, so no loop can start.
//
// A message holds only an address, so the page does not ask where its host comes from.

import { choose, onChoice } from "./choice.js";
import { rowCount } from "./data.js";
import { countBelow } from "./sorted.js";
import { steps } from "./tree.js";

export const isFramed = window.parent !== window;

/** @param {number} row */
function addressOf(row) {
  const number = countBelow(steps, row + 1);
  const offset = row - (steps[number - 1] ?? -1);
  return offset === 0 ? `${number}` : `${number}.${offset}`;
}

/** @param {string} address */
function rowAt(address) {
  const [, number, offset = "0"] = /^(\d+)(?:\.(\d+))?$/.exec(address) ?? [];
  const row = (number === "0" ? -1 : steps[Number(number) - 1]) + Number(offset);
  return row >= 0 && row < rowCount ? row : undefined;
}

/** @param {number} row */
export const linkTo = row => `#step=${addressOf(row)}`;

// linkedRow is the row that the page's URL names, if it names one.
export const linkedRow = () => rowAt(location.hash.replace("#step=", ""));

function talkToHost() {
  let obeying = false;
  onChoice(row => {
    if (!obeying) window.parent.postMessage({ sem: "chosen", step: addressOf(row) }, "*");
  });
  addEventListener("message", event => {
    if (event.source !== window.parent || event.data?.sem !== "choose") return;
    obeying = true;
    choose(rowAt(String(event.data.step)));
    obeying = false;
  });
}

function keepLocation() {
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

export const startLinks = isFramed ? talkToHost : keepLocation;
