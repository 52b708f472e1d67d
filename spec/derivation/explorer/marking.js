// Whether an answer is right. An answer need not have the spaces, signs and subscripts of the page.

import { data, rowCount } from "./data.js";
import { kindOf, ruleLabel, ruleNameOf, textOf } from "./tree.js";

/**
 * wordsOf splits a result into strings, numbers, names and the minus sign. Punctuation between them does not count.
 * @param {string} text
 * @returns {string[]}
 */
function wordsOf(text) {
  const words = text.match(/"(?:[^"\\]|\\.)*"|-?[\p{L}\p{N}_#′']+(?:\.[\p{L}\p{N}_]+)*|[[\]]/gu) ?? [];
  return words.map(word => word.startsWith('"') ? word : word.normalize("NFKC"));
}

/** @param {string} name */
const stemOf = name => name.replace(/\d+$/, "");

// A literal derivation numbers its stores and environments as it meets them. A reader cannot know the numbers, so
// these names are not marked.
const definedStems = new Set();
for (let row = 0; data.literal && data.exercise.results && row < rowCount; row++) {
  if (kindOf(row) === "definition") definedStems.add(stemOf(wordsOf(textOf(row))[0] ?? ""));
}

/** @param {string} word */
const isDefinedName = word => word !== stemOf(word) && definedStems.has(stemOf(word));

/**
 * markedWords are the words of a result that count. The name of a relation, such as →decl, is a part of its sign.
 * @param {string} text
 */
export const markedWords = text => wordsOf(text.replace(/^\s*→\w+/, "")).filter(word => !isDefinedName(word));

/**
 * isRightResult lets an answer leave out an object's number, but not give a wrong one.
 * It may also be in the notation of the rule that is its hint, as Int(5) is for 5.
 * @param {number} step
 * @param {string} answer
 */
export function isRightResult(step, answer) {
  const bare = data.literal || data.typing ? answer : answer.replace(/^\s*(?:Int|Bool|String)\((.*)\)\s*$/, "$1");
  const [given, wanted] = [markedWords(bare), markedWords(textOf(step))];
  return given.length === wanted.length
    && wanted.every((word, i) => given[i] === word || given[i] === word.replace(/#\d+$/, ""));
}

/**
 * @param {number} step
 * @param {string} answer
 */
export function isRightRule(step, answer) {
  /** @param {string} name */
  const plain = name => name.toLowerCase().replace(/[\s[\]_-]/g, "");
  const names = [ruleNameOf(step), ruleLabel(step), ruleLabel(step).replace("core/", "")];
  return names.map(plain).includes(plain(answer));
}
