// What an exercise asks, what has been answered, and so what the panes may show. Outside an exercise, nothing is asked.
//
// Steps are asked about in the order in which they end, since a conclusion follows from its premises. What the run
// does after a step could give its result away, so that stays hidden until the result is known.

import { data } from "./data.js";
import { markedWords } from "./marking.js";
import { after, countedAbove, isStep, kindOf, ruleLabel, siteOf, steps, textOf } from "./tree.js";

/** @typedef {"rule" | "result"} Part */
/** @typedef {"right" | "shown"} Outcome */

export const isExercise = data.exercise.rules || data.exercise.results;

/** @type {Record<Part, Map<number, Outcome>>} */
export const outcomes = { rule: new Map(), result: new Map() };

const ruleChoices = new Set(data.exercise.choices);

/**
 * isAsked reports whether the exercise leaves a part of a step blank. It asks for no rule outside its choices,
 * and for no result that nobody could type: a function, an abbreviated value, or a store alone.
 * @param {number} step
 * @param {Part} part
 */
export function isAsked(step, part) {
  if (part === "rule") return ruleChoices.has(ruleLabel(step));
  if (!data.exercise.results || kindOf(step) === "failed" || kindOf(step) === "continues") return false;
  return markedWords(textOf(step)).length > 0 && !/^(return |raise )?<.*>$|… \(\d+ bytes\)$/.test(textOf(step));
}

/** @type {(step: number, part: Part) => boolean} */
export const isBlank = (step, part) => isAsked(step, part) && !outcomes[part].has(step);

/** @param {number} step */
export const hasBlank = step => isBlank(step, "rule") || isBlank(step, "result");

// questions are the steps that have something to fill in, in the order in which they end.
export const questions = isExercise ? steps.filter(hasBlank).sort((a, b) => after[a] - after[b] || b - a) : [];

let knownResults = 0; // how many of the first questions have no blank result

// frontier is the first row that comes after a blank result.
function frontier() {
  while (knownResults < questions.length && !isBlank(questions[knownResults], "result")) knownResults++;
  return knownResults < questions.length ? after[questions[knownResults]] : Infinity;
}

const lastPremise = new Map(isExercise ? steps.map(step => [countedAbove(step), step]) : []);

/**
 * lastGiven is the last row inside a step that may be shown while its result is blank; later notes would give the
 * result away. That row is the step's last premise, or else the last definition of a name that its judgement uses.
 * @param {number} step
 */
function lastGiven(step) {
  let given = step;
  for (let row = step + 1; row < after[step] && kindOf(row) === "definition"; row++) {
    if (siteOf(step).phrase.includes(textOf(row).split(" = ")[0])) given = row;
  }
  return lastPremise.get(step) ?? given;
}

/**
 * isWithheld reports whether a note's text, or the state at any row, would give a result away.
 * @param {number} row
 */
export function isWithheld(row) {
  if (row >= frontier()) return true;
  const step = countedAbove(row);
  return !isStep(row) && step >= 0 && isBlank(step, "result") && row > lastGiven(step);
}

/**
 * mayShowEnd reports whether the panes may show what a row goes on to do.
 * @param {number} row
 */
export const mayShowEnd = row => after[row] < frontier();
