// What the picture shows for a row: a card for each call in progress, and for each box that those calls reach.
//
// A step has the state in which it begins, so the picture only moves forward as the reader does. What the step goes
// on to change is marked beside the present value. A note has the state just after its own change, which is marked.

import { rows } from "./data.js";
import { grouped } from "./dom.js";
import { timedRow } from "./history.js";
import { mayShowEnd } from "./questions.js";
import { callAt, changeLog, elementsOf, entryAt, fieldsOf, isSameValue, labelOf, makings } from "./state.js";
import { valueOf, variablesOf } from "./state.js";
import { isStep, isWriteNote, textOf } from "./tree.js";

/**
 * @typedef {import("./state.js").Entry} Entry
 * @typedef {import("./state.js").Value} Value
 * @typedef {import("./state.js").Call} Call
 *
 * A Line shows an entry, with the value that it is about to get or has just lost. A line with neither stands for
 * some that are left out.
 * @typedef {{name: string, entry?: Entry, next?: Value, previous?: Value}} Line
 *
 * A Card has the box 0 if it is a call. Its origin is the change that made or called it.
 * @typedef {{box: number, label: string, origin: number, lines: Line[], look: string}} Card
 * @typedef {{calls: Card[], boxes: Map<number, Card>, isCut: boolean}} Scene
 *
 * A Period runs from the instant that is drawn to the end of the step. Written is the change that a note reports.
 * @typedef {{now: number, end: number, written: number}} Period
 */

const outerCalls = 3;
const innerCalls = 9;
const maxBoxes = 120;
const maxComingBoxes = 4;
const maxLines = 14;

/** @type {Set<number>} */
export const unfolded = new Set(); // the origins of the cards that the reader wants at length

/** @type {Value} */
const noValue = { text: "", box: 0 };

/**
 * linesOf pairs each entry with what stands in its place when the step ends.
 * @param {Entry[]} entries
 * @param {Entry[]} later
 * @param {Period} period
 * @returns {Line[]}
 */
function linesOf(entries, later, { written }) {
  return (later.length > entries.length ? later : entries).map(({ name }, i) => {
    const entry = entries.at(i);
    const next = later.at(i)?.value ?? noValue;
    if (!entry) return { name, next };
    if (entry.stored === written) return { name, entry, previous: valueOf(changeLog[written].old) };
    return isSameValue(entry.value, next) ? { name: entry.name, entry } : { name, entry, next };
  });
}

/**
 * shortened keeps the first lines and the last, and some that change.
 * @param {Line[]} lines
 * @param {number} origin of their card
 */
function shortened(lines, origin) {
  const room = unfolded.has(origin) ? maxBoxes : maxLines;
  if (lines.length <= room) return lines;
  const marked = lines.filter(line => line.next ?? line.previous).slice(0, 2);
  const kept = new Set([...lines.slice(0, room - 5), ...marked, ...lines.slice(-2)]);
  /** @type {Line[]} */
  const shown = [];
  let skipped = 0;
  for (const line of lines) {
    if (kept.has(line) && skipped > 0) shown.push({ name: `⋯ ${grouped(skipped)} more` });
    if (kept.has(line)) shown.push(line);
    skipped = kept.has(line) ? 0 : skipped + 1;
  }
  return shown;
}

/** @type {(call: Call, period: Period) => Card} */
function callCard(call, period) {
  const entries = variablesOf(call, period.now);
  const later = entries.map(entry => entry.slot ? entryAt(entry.slot, entry.stored, "", period.end) : entry);
  const lines = shortened(linesOf(entries, later, period), call.called);
  return { box: 0, label: call.caller ? labelOf(call.called) : "program", origin: call.called, lines, look: "call" };
}

/** @type {(box: number, period: Period) => Card} */
function boxCard(box, period) {
  const origin = makings.get(box) ?? -1;
  const isComing = origin >= period.now;
  /** @param {number} instant */
  const entriesAt = instant => [...fieldsOf(box, instant), ...elementsOf(box, instant)];
  const later = entriesAt(period.end);
  const entries = isComing || period.now === period.end ? later : entriesAt(period.now);
  const lines = shortened(linesOf(entries, later, period), origin);
  return { box, label: labelOf(origin), origin, lines, look: isComing ? "box coming" : "box" };
}

/**
 * callCards has the outermost call first. Of a deep recursion it has the two ends.
 * @param {Period} period
 */
function callCards(period) {
  const { depth } = callAt(period.now);
  /** @type {Card[]} */
  const cards = [];
  for (let /** @type {Call | null} */ call = callAt(period.now); call; call = call.caller) {
    if (call.depth <= outerCalls || call.depth >= depth - innerCalls) {
      cards.push(callCard(call, period));
    } else if (call.depth === outerCalls + 1) {
      const hidden = depth - innerCalls - outerCalls - 1;
      cards.push({ box: 0, label: `⋯ ${grouped(hidden)} more`, origin: -1, lines: [], look: "call gap" });
    }
  }
  cards[0].look += " current";
  const isProgramEmpty = cards.length > 1 && cards[cards.length - 1].lines.length === 0;
  return cards.reverse().slice(isProgramEmpty ? 1 : 0);
}

/**
 * referencesOf lists the boxes to which a card refers now.
 * @param {Card} card
 */
export const referencesOf = card => card.lines
  .flatMap(({ entry }) => [entry?.key?.box ?? 0, entry?.value.box ?? 0])
  .filter(box => makings.has(box));

/** @param {number} row */
function periodOf(row) {
  const now = rows.from[row];
  const isWrite = isWriteNote(row) && changeLog[now - 1]?.kind !== "make";
  const end = mayShowEnd(row) ? Math.min(rows.to[row], changeLog.length) : now;
  return { now, end, written: isWrite ? now - 1 : -1 };
}

/**
 * sceneAt is null past the changes that were recorded.
 * @param {number} chosenRow
 * @returns {Scene | null}
 */
export function sceneAt(chosenRow) {
  const row = timedRow(chosenRow);
  const period = periodOf(row);
  if (period.now > changeLog.length) return null;
  const calls = callCards(period);
  const result = { text: textOf(row), box: isStep(row) && mayShowEnd(row) ? rows.box[row] : 0 };
  if (result.box) calls[calls.length - 1].lines.push({ name: "⇓", next: result });

  /** @type {Map<number, Card>} */
  const boxes = new Map();
  const reached = new Set(calls.toReversed().flatMap(referencesOf)); // It grows as it is read, nearest first.
  for (const box of reached) {
    if (boxes.size === maxBoxes) break;
    const card = boxCard(box, period);
    boxes.set(box, card);
    for (const next of referencesOf(card)) reached.add(next);
  }
  const coming = [...calls.toReversed(), ...boxes.values()]
    .flatMap(card => card.lines.map(line => line.next?.box ?? 0))
    .filter(box => makings.has(box) && !reached.has(box));
  for (const box of coming.slice(0, maxComingBoxes)) boxes.set(box, { ...boxCard(box, period), look: "box coming" });
  return { calls, boxes, isCut: reached.size > maxBoxes };
}
