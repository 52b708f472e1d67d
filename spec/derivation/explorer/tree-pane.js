// The derivation's pane. Only the rows in sight are in the document, so it is as quick for a long run as a short one.

import { chosen, onChoice } from "./choice.js";
import { bringIntoSight, byId, element, grouped, span, visible } from "./dom.js";
import { hasParts, isOpen, levels, listed } from "./folding.js";
import { outcomes } from "./questions.js";
import { isMatch } from "./search.js";
import { countBelow } from "./sorted.js";
import { isCore, isStep, kindOf, steps } from "./tree.js";
import { lineOf, wordingOf } from "./wording.js";

export const rowHeight = 24;
export const treePane = byId("tree");
const indentWidth = 16;

/**
 * filled is a text, or else the gap in which it would stand.
 * @param {string | null} text
 */
const filled = text => text ?? Object.assign(span("blank"), { role: "img", ariaLabel: "blank" });

/**
 * @param {number} row
 * @param {import("./wording.js").Wording} wording
 */
function rowContent(row, { word, phrase, sign, result, rule }) {
  if (!isStep(row)) return [...word ? [span("word", word)] : [], span("phrase", phrase ?? "…")];
  return [
    span("phrase", phrase ?? ""),
    span(`result ${outcomes.result.get(row) ?? ""}`, sign && result !== "" ? `${sign} ` : sign, filled(result)),
    span(`label ${outcomes.rule.get(row) ?? ""}`, filled(rule)),
  ];
}

/**
 * @param {number} row
 * @param {number} level
 * @param {number} indentation
 */
function rowElement(row, level, indentation) {
  const wording = wordingOf(row);
  const guides = span("guides");
  guides.style.width = `${indentation * indentWidth}px`;
  const handle = span("fold", !hasParts(row) ? "" : isOpen[row] ? "▾" : "▸");
  const made = element("div", "row", guides, handle, ...rowContent(row, wording));
  made.classList.toggle(kindOf(row), wording.result !== null);
  made.classList.toggle("note", !isStep(row) && kindOf(row) !== "omission");
  made.classList.toggle("core", isCore(row));
  made.classList.toggle("match", isMatch(row));
  made.id = `row-${row}`;
  made.role = "treeitem";
  made.ariaLevel = String(level + 1);
  made.ariaSelected = String(row === chosen);
  made.ariaExpanded = hasParts(row) ? String(isOpen[row] === 1) : null;
  made.dataset.row = String(row);
  made.title = visible(lineOf(wording));
  return made;
}

// drawRows moves deep rows to the left, to leave room for their phrases.
function drawRows() {
  const first = Math.floor(treePane.scrollTop / rowHeight);
  const inSight = levels.slice(first, first + Math.ceil(treePane.clientHeight / rowHeight) + 1);
  const maxIndentation = Math.floor(treePane.clientWidth / 4 / indentWidth);
  const shift = Math.max(maxIndentation, ...inSight) - maxIndentation;
  const made = inSight.map((level, i) => rowElement(listed[first + i], level, Math.max(0, level - shift)));
  byId("rows").style.top = `${first * rowHeight}px`;
  byId("rows").replaceChildren(...made);
}

/** @param {number} row */
function showRow(row) {
  byId("extent").style.height = `${listed.length * rowHeight}px`;
  bringIntoSight(treePane, countBelow(listed, row) * rowHeight, rowHeight);
  drawRows();
  treePane.setAttribute("aria-activedescendant", `row-${row}`);
  byId("position").textContent = `step ${grouped(countBelow(steps, row + 1))} of ${grouped(steps.length)}`;
}

export function startTreePane() {
  treePane.addEventListener("scroll", drawRows);
  new ResizeObserver(drawRows).observe(treePane);
  onChoice(showRow);
}
