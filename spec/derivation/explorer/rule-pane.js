// The rule's pane. In an exercise it is the hint, and has neither name nor prose while the name is to be filled in.

import { onChoice } from "./choice.js";
import { data, rows } from "./data.js";
import { byId, element, remark } from "./dom.js";
import { figureOf, proseOf } from "./figure.js";
import { shownStepOf } from "./folding.js";
import { isBlank, isWithheld } from "./questions.js";
import { above, failures, kindOf, owner, ruleNameOf, textOf } from "./tree.js";

/** @type {Set<number>} */
const hinted = new Set();

/**
 * failuresOf shows the failed premises of a step itself, or of the core steps that derive it.
 * @param {number} step
 */
function failuresOf(step) {
  const maxFailures = 5;
  const own = failures.filter(row => (above[row] === step || owner[row] === step) && !isWithheld(row));
  return own.slice(0, maxFailures).map(row => element("p", "why", `✗ ${textOf(row)}`));
}

/** @param {number} step */
function showRule(step) {
  if (step < 0) {
    byId("rule").replaceChildren();
    return;
  }
  const rule = data.rules[rows.rule[step]];
  const parts = failuresOf(step);
  const isNamed = !isBlank(step, "rule");
  byId("rule-name").textContent = isNamed ? ruleNameOf(step) : "";
  if (isNamed) byId("rule").replaceChildren(...parts, figureOf(rule), ...proseOf(rule));
  else if (hinted.has(step)) byId("rule").replaceChildren(...parts, figureOf(rule));
  else byId("rule").replaceChildren(...parts, remark("Which rule derives this step? Hint shows its text."));
}

/** @param {number} step */
export function giveHint(step) {
  hinted.add(step);
  showRule(step);
}

/**
 * showNote gives the whole of a definition or a side condition, which its row may have cut short.
 * @param {number} row
 */
function showNote(row) {
  const isLong = ["definition", "condition", "caveat"].includes(kindOf(row));
  if (isLong && !isWithheld(row)) byId("rule").prepend(element("pre", "after", textOf(row)));
}

export function startRulePane() {
  onChoice(row => {
    showRule(shownStepOf(row));
    showNote(row);
  });
}
