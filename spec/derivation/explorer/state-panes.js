// The panes for the environment, the store and the output, as they are when the chosen step begins.

import { onChoice } from "./choice.js";
import { data, rows } from "./data.js";
import { byId, element, remark, visible } from "./dom.js";
import { births, changes, effectAt, isRecorded, outputs, scopeAt, timedRow, valueAt } from "./history.js";
import { isWithheld, mayShowEnd } from "./questions.js";
import { countBelow } from "./sorted.js";
import { isCore } from "./tree.js";
import { excuses } from "./wording.js";

/** @typedef {import("./history.js").Binding} Binding */

const maxLocations = 30;
const maxOutput = 20000;

/** @type {(className: string, content: import("./dom.js").Content) => HTMLElement} */
const cell = (className, content) => element("td", className, content);

/**
 * @param {HTMLElement[][]} lines
 * @param {string} empty
 */
function tableOf(lines, empty) {
  return lines.length ? element("table", "", ...lines.map(cells => element("tr", "", ...cells))) : remark(empty);
}

/** @param {Binding[]} scope */
function showEnvironment(scope) {
  const arrow = () => cell("arrow", data.typing ? ":" : "↦");
  const lines = scope.map(({ name, location, value }) => [
    cell("", name), arrow(), ...location ? [cell("location", location), arrow()] : [], cell("value", value),
  ]);
  byId("environment").replaceChildren(tableOf(lines, "No variables"));
}

/**
 * storeLine shows what a location holds at one moment, and what it holds at a later one if that differs.
 * @param {string} location
 * @param {number} begun
 * @param {number} ended
 * @param {string} className
 */
function storeLine(location, begun, ended, className) {
  const before = valueAt(location, begun) ?? "";
  const later = isRecorded(ended) ? valueAt(location, ended) : before;
  const change = later === before ? "" : `⇝ ${later}`;
  return [cell("location", location), cell("arrow", "↦"), cell(className, before), cell("after", change)];
}

/**
 * showStore shows the locations that are in scope or that the step goes on to change, and then the newest others.
 * @param {Binding[]} scope
 * @param {number} begun
 * @param {number} ended
 * @param {number[]} born the moments at which the locations to show are first set
 */
function showStore(scope, begun, ended, born) {
  if (!isRecorded(begun)) {
    byId("store").replaceChildren(remark(excuses.unrecorded));
    return;
  }
  const count = countBelow(born, begun);
  /** @param {number} birth */
  const exists = birth => birth < begun && born[countBelow(born, birth)] === birth;
  const changed = data.effects.slice(begun, Math.min(ended, begun + maxLocations)).map((_, i) => effectAt(begun + i));
  const near = new Set([...scope, ...changed].map(({ location }) => changes.get(location)?.[0] ?? -1).filter(exists));
  const others = born.slice(Math.max(0, count - maxLocations), count).filter(birth => !near.has(birth)).reverse();
  const lines = [...near, ...others]
    .map(birth => storeLine(effectAt(birth).location, begun, ended, near.has(birth) ? "value" : "location"));
  const rest = count > lines.length ? [remark(`and ${count - lines.length} older`)] : [];
  byId("store").replaceChildren(tableOf(lines, "Empty"), ...rest);
}

/**
 * outputBetween keeps the end of a long output.
 * @param {number} from
 * @param {number} to
 */
function outputBetween(from, to) {
  const first = countBelow(outputs, from);
  let text = "";
  for (let i = countBelow(outputs, to) - 1; i >= first && text.length <= maxOutput; i--) {
    text = effectAt(outputs[i]).value + text;
  }
  return text.length > maxOutput ? `…${text.slice(-maxOutput)}` : text;
}

/**
 * @param {number} begun
 * @param {number} ended
 */
function showOutput(begun, ended) {
  const [before, own] = [outputBetween(0, begun), outputBetween(begun, ended)];
  const notes = own ? [remark("This step goes on to write:"), element("pre", "after", own)] : [];
  if (!own && !before) notes.push(remark("None"));
  if (!isRecorded(ended)) notes.push(remark("The rest was not recorded"));
  byId("output").textContent = visible(before);
  byId("writes").replaceChildren(...notes);
  byId("output-pane").scrollTop = byId("output").offsetHeight - byId("output-pane").clientHeight / 2;
}

/** @param {number} chosenRow */
function showState(chosenRow) {
  if (isWithheld(chosenRow)) {
    byId("output").textContent = "";
    for (const id of ["environment", "store", "writes"]) byId(id).replaceChildren(remark(excuses.withheld));
    return;
  }
  const row = timedRow(chosenRow);
  const begun = rows.begun[row];
  const ended = mayShowEnd(row) ? rows.ended[row] : begun;
  const scope = scopeAt(row);
  showEnvironment(scope);
  showStore(scope, begun, ended, isCore(row) ? births.all : births.source);
  showOutput(begun, ended);
}

export function startStatePanes() {
  onChoice(showState);
}
