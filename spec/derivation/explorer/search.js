// Finding the rows that hold some text, in closed steps too.

import { choose, chosen, onChoice } from "./choice.js";
import { rowCount } from "./data.js";
import { byId, byIdOfKind, grouped } from "./dom.js";
import { isListed } from "./folding.js";
import { countBelow, nextAround } from "./sorted.js";
import { lineOf, wordingOf } from "./wording.js";

const searchField = byIdOfKind("search", HTMLInputElement);

/** @type {number[]} */
let matches = [];

/** @param {number} row */
export const isMatch = row => matches[countBelow(matches, row)] === row;

/**
 * searchable lets a keyboard's => and -> stand for ⇓ and ↦, and its digits for subscripts.
 * @param {string} text
 */
const searchable = text => text.normalize("NFKC").toLowerCase().replaceAll("⇓", "=>").replaceAll("↦", "->");

function findMatches() {
  const query = searchable(searchField.value.trim());
  /** @type {Map<string, boolean>} */
  const verdicts = new Map(); // A long run repeats a few lines many times.
  matches = [];
  for (let row = 0; query !== "" && row < rowCount; row++) {
    if (!isListed(row)) continue;
    const wording = wordingOf(row);
    const line = `${lineOf(wording)} ${wording.rule ?? ""}`;
    if (!verdicts.has(line)) verdicts.set(line, searchable(line).includes(query));
    if (verdicts.get(line)) matches.push(row);
  }
}

/** @param {number} row */
function showMatchCount(row) {
  const place = isMatch(row) ? `${grouped(countBelow(matches, row) + 1)} of ` : "";
  const count = matches.length > 0 ? place + grouped(matches.length) : "none";
  byId("matches").textContent = searchField.value.trim() === "" ? "" : count;
}

export function focusSearch() {
  searchField.focus();
  searchField.select();
}

export function startSearch() {
  let stale = false; // While the field lacked the focus, other rows may have come to be listed or answered.
  let origin = 0; // Each letter searches from where the typing began, so that no match is passed on the way.
  searchField.addEventListener("focus", () => {
    stale = true;
    origin = chosen;
  });
  searchField.addEventListener("input", () => {
    findMatches();
    stale = false;
    choose(nextAround(matches, origin - 1) ?? origin);
  });
  searchField.addEventListener("keydown", event => {
    if (event.key === "Escape") byId("tree").focus();
    if (event.key !== "Enter") return;
    if (stale) findMatches();
    stale = false;
    const found = event.shiftKey ? matches.at(countBelow(matches, chosen) - 1) : nextAround(matches, chosen);
    choose(found ?? chosen);
  });
  onChoice(showMatchCount);
}
