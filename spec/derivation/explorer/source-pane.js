// The source's pane, which marks the chosen step's phrase.

import { choose, chosen, onChoice } from "./choice.js";
import { data } from "./data.js";
import { bringIntoSight, byId, closest, element, span, visible } from "./dom.js";
import { shownStepOf } from "./folding.js";
import { nextAround } from "./sorted.js";
import { siteOf, steps } from "./tree.js";

const sourcePane = byId("source");
const maxMarkedLines = 200;
let shownFile = -1;
/** @type {HTMLElement[]} */
let lineElements = [];
/** @type {number[]} */
let markedLines = [];

/**
 * lineParts marks the characters of a line from one column up to another.
 * @param {import("./data.js").Run[]} runs
 */
function lineParts(runs, from = 0, to = 0) {
  const parts = [span(""), element("mark", ""), span("")];
  let column = 1;
  for (const [className, text] of runs) {
    const characters = [...text];
    const cuts = [0, Math.max(from - column, 0), Math.max(to - column, 0), characters.length];
    parts.forEach((part, i) => {
      const piece = characters.slice(cuts[i], cuts[i + 1]).join("");
      if (piece) part.append(span(className, piece));
    });
    column += characters.length;
  }
  return parts.filter(part => part.hasChildNodes());
}

/** @param {number} file */
function showFile(file) {
  const { lines } = data.files[file];
  lineElements = (lines.at(-1)?.length ? lines : lines.slice(0, -1)).map((runs, i) => {
    const line = element("div", "line", ...lineParts(runs));
    line.dataset.number = String(i + 1);
    return line;
  });
  sourcePane.replaceChildren();
  for (const line of lineElements) sourcePane.append(line);
  shownFile = file;
}

/**
 * @param {number} number
 * @param {boolean} current
 */
function redrawLine(number, current, from = 0, to = 0) {
  const line = lineElements[number - 1];
  line?.replaceChildren(...lineParts(data.files[shownFile].lines[number - 1], from, to));
  line?.classList.toggle("current", current);
}

/** @param {import("./data.js").SourceRange} range */
function markRange(range) {
  for (let number = range.line; number <= Math.min(range.endLine, range.line + maxMarkedLines); number++) {
    const indentation = data.files[shownFile].lines[number - 1].map(([, text]) => text).join("").search(/\S|$/);
    const from = number === range.line ? range.column : indentation + 1;
    redrawLine(number, true, from, number === range.endLine ? range.endColumn : Infinity);
    markedLines.push(number);
  }
}

/** @param {import("./data.js").Site} site */
function showPhrase({ file, range, routine }) {
  for (const number of markedLines) redrawLine(number, false);
  markedLines = [];
  byId("place").textContent = visible([range && `${range.file}:${range.line}`, routine].filter(Boolean).join(" in "));
  if (!range) return;
  if (file !== shownFile) showFile(file);
  markRange(range);
  const line = lineElements[range.line - 1];
  if (!line) return;
  bringIntoSight(sourcePane, line.offsetTop, line.offsetHeight);
  const left = line.querySelector("mark")?.offsetLeft ?? 0;
  sourcePane.scrollLeft = left > sourcePane.clientWidth * 0.8 ? left - sourcePane.clientWidth / 3 : 0;
}

/**
 * chooseOnLine goes to the next step that starts on a line.
 * @param {number} file
 * @param {number} line
 */
export function chooseOnLine(file, line) {
  const there = steps.filter(step => siteOf(step).file === file && siteOf(step).range?.line === line);
  choose(nextAround(there, chosen));
}

export function startSourcePane() {
  if (data.files.length > 0) showFile(0);
  sourcePane.addEventListener("click", event => {
    if (getSelection()?.isCollapsed) chooseOnLine(shownFile, Number(closest(event, ".line")?.dataset.number));
  });
  onChoice(row => {
    if (shownStepOf(row) >= 0) showPhrase(siteOf(shownStepOf(row)));
  });
}
