// The form in which the reader fills in the chosen step.

import { choose, chosen, onChoice } from "./choice.js";
import { data } from "./data.js";
import { byId, byIdOfKind, element, grouped, visible } from "./dom.js";
import { isRightResult, isRightRule } from "./marking.js";
import { hasBlank, isAsked, isBlank, outcomes, questions } from "./questions.js";
import { giveHint } from "./rule-pane.js";
import { isStep, ruleLabel, siteOf, textOf } from "./tree.js";

/** @typedef {import("./questions.js").Part} Part */

/** @type {{part: Part, input: HTMLInputElement, isRight: typeof isRightRule, answerOf: typeof textOf}[]} */
const fields = [
  { part: "result", input: byIdOfKind("result-field", HTMLInputElement), isRight: isRightResult, answerOf: textOf },
  { part: "rule", input: byIdOfKind("rule-field", HTMLInputElement), isRight: isRightRule, answerOf: ruleLabel },
];

let fieldsRow = -1; // the row whose answers are in the fields
let blankCount = 0;

const blankFields = () => fields.filter(({ part }) => isStep(chosen) && isBlank(chosen, part));

/** @param {string} text */
function say(text) {
  byId("feedback").textContent = visible(text);
}

function showScore() {
  const all = [...outcomes.rule.values(), ...outcomes.result.values()];
  const right = all.filter(outcome => outcome === "right").length;
  const shown = all.length > right ? `, ${grouped(all.length - right)} shown` : "";
  byId("score").textContent = `${grouped(right)} of ${grouped(blankCount)} right${shown}`;
}

/** @param {number} row */
function showFields(row) {
  for (const { part, input, answerOf } of fields) {
    const asked = isStep(row) && isAsked(row, part);
    byId(`${part}-label`).hidden = !asked;
    input.readOnly = asked && !isBlank(row, part);
    if (input.readOnly || row !== fieldsRow) {
      input.value = input.readOnly ? visible(answerOf(row)) : "";
      input.className = outcomes[part].get(row) ?? "";
      input.ariaInvalid = "false";
    }
  }
  if (row !== fieldsRow) say("");
  fieldsRow = row;
  byId("question").textContent = isStep(row) ? visible(siteOf(row).phrase) : "";
  byId("hint").hidden = !data.exercise.rules || blankFields().length === 0;
  byId("give-up").hidden = blankFields().length === 0;
  byId("check").textContent = blankFields().length > 0 ? "Check" : "Next";
  showScore();
}

function askNext() {
  const next = questions.find(hasBlank);
  choose(next ?? chosen);
  blankFields()[0]?.input.focus();
  return next !== undefined;
}

// check marks the fields that have an answer, and goes on once the step is complete.
function check() {
  const tried = blankFields().filter(({ input }) => input.value.trim() !== "");
  const wrong = tried.filter(({ input, isRight }) => !isRight(chosen, input.value));
  for (const field of tried) {
    if (wrong.includes(field)) field.input.ariaInvalid = "true";
    else outcomes[field.part].set(chosen, "right");
  }
  if (blankFields().length === 0) {
    const praise = tried.length > 0 ? "✓ Right." : "";
    say(askNext() ? praise : `${praise} The derivation is complete.`.trim());
    return;
  }
  choose(chosen);
  const { input } = wrong[0] ?? blankFields()[0];
  input.focus();
  input.select();
  say(wrong.length > 0 ? `✗ That is not the ${wrong.map(({ part }) => part).join(" or the ")}.` : "");
}

function giveUp() {
  for (const { part } of blankFields()) outcomes[part].set(chosen, "shown");
  choose(chosen);
  say("");
  byId("check").focus();
}

export function focusAnswer() {
  blankFields()[0]?.input.focus();
}

// The fields are in no form element, since a sandboxed frame may not submit one.
export function startExercise() {
  for (const step of questions) blankCount += fields.filter(({ part }) => isAsked(step, part)).length;
  byId("exercise").hidden = false;
  byId("rule-names").replaceChildren(...(data.exercise.choices ?? []).map(name => element("option", "", name)));
  byId("check").addEventListener("click", check);
  byId("give-up").addEventListener("click", giveUp);
  byId("hint").addEventListener("click", () => {
    giveHint(chosen);
    focusAnswer();
  });
  for (const { input } of fields) {
    input.addEventListener("input", () => input.ariaInvalid = "false");
    input.addEventListener("keydown", event => {
      if (event.key === "Enter") check();
    });
  }
  onChoice(showFields);
}
