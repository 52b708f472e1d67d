// The words of a row, without what an exercise leaves blank. The list and the search both read them here.

import { data } from "./data.js";
import { isBlank, isWithheld } from "./questions.js";
import { isStep, kindOf, ruleLabel, siteOf, textOf } from "./tree.js";

/** @type {Record<string, string | undefined>} */
const noteWords = {
  bind: "env", store: "store", output: "output", input: "input",
  failure: "✗", caveat: "†", definition: "let", omission: "⋯", library: "⋯",
};

/** @param {number} step */
function signOf(step) {
  if (kindOf(step) === "failed") return "✗";
  if (kindOf(step) === "continues") return "↓";
  if (textOf(step) === "") return "✓";
  if (data.literal) return ""; // A whole judgement has its own.
  return data.typing ? ":" : "⇓";
}

/**
 * A step has a phrase, a sign, a result and a rule; a note has a word and a phrase. What is hidden is null.
 * @typedef {{word: string, phrase: string | null, sign: string, result: string | null, rule: string | null}} Wording
 * @param {number} row
 * @returns {Wording}
 */
export function wordingOf(row) {
  if (!isStep(row)) {
    const word = noteWords[kindOf(row)] ?? "";
    return { word, phrase: isWithheld(row) ? null : textOf(row), sign: "", result: "", rule: "" };
  }
  const sign = signOf(row);
  const result = sign === "✗" || sign === "↓" ? "" : textOf(row);
  return {
    word: "",
    phrase: siteOf(row).phrase,
    sign,
    result: isBlank(row, "result") ? null : result,
    rule: isBlank(row, "rule") ? null : ruleLabel(row),
  };
}

/**
 * lineOf is a row on one line, without its rule.
 * @param {Wording} wording
 */
export const lineOf = ({ word, phrase, sign, result }) => [word, phrase, sign, result].filter(Boolean).join(" ");

/** excuses say why a pane has no state to show. */
export const excuses = { withheld: "Fill in the earlier steps", unrecorded: "Not recorded this far into the run" };
