// The list that says where a value came from. It stays while the reader visits its stops.

import { choose, onChoice } from "./choice.js";
import { byId, element, grouped, remark, span, visible } from "./dom.js";
import { shownStepOf } from "./folding.js";
import { mayShowEnd } from "./questions.js";
import { hasState } from "./state.js";
import { resultOf, trailOf } from "./trail.js";
import { isStep, siteOf, textOf } from "./tree.js";

/** @type {Map<HTMLElement, number>} */
let stopRows = new Map();

/** @param {import("./trail.js").Stop} stop */
function stopElement({ row, deed }) {
  const { phrase, range } = siteOf(shownStepOf(row));
  const button = element("button", "", span("deed", `${deed} `), element("code", "", phrase));
  if (range) button.append(span("where", ` line ${range.line}`));
  button.addEventListener("click", () => choose(row, true));
  stopRows.set(button, row);
  return element("li", "", button);
}

/**
 * showTrail lists the first stops and the last, and returns them all.
 * @param {import("./state.js").Entry | number} start
 * @param {string} text
 */
function showTrail(start, text) {
  const [first, last] = [3, 3];
  const stops = trailOf(start);
  stopRows = new Map();
  const items = stops.map(stopElement);
  if (items.length > first + last + 1) {
    const more = element("button", "deed", `⋯ ${grouped(items.length - first - last)} more`);
    const all = [...items];
    more.addEventListener("click", () => byId("stops").replaceChildren(...all));
    items.splice(first, items.length - first - last, element("li", "", more));
  }
  byId("trail").hidden = false;
  byId("traced").textContent = visible(text);
  byId("stops").replaceChildren(...items.length > 0 ? items : [remark("It comes from a step that is left out")]);
  return stops;
}

/**
 * followEntry goes to the step that stored a value, and lists the way on from there.
 * @param {import("./state.js").Entry} entry
 */
export function followEntry(entry) {
  choose(showTrail(entry, entry.value.text)[0]?.row, true);
}

/**
 * followResult lists where a step's result came from.
 * @param {number} row
 */
export function followResult(row) {
  if (hasState && isStep(row) && textOf(row) !== "" && mayShowEnd(row)) showTrail(row, resultOf(row).text);
}

export function startTrailPane() {
  byId("close-trail").addEventListener("click", () => byId("trail").hidden = true);
  onChoice(chosenRow => {
    for (const [button, row] of stopRows) button.ariaCurrent = String(row === chosenRow);
  });
}
