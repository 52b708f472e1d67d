// Where a value came from: the writes and the reads that passed it on, back to the step that made it.
//
// The run records each write, and where each box was made. It does not record which premise gave a step its value,
// so the trail goes to a premise that has the same one, unless the step computes with it.

import { rowCount, rows } from "./data.js";
import { callAt, changeLog, elementsOf, fieldsOf, isSameValue, labelOf, makings, variablesOf } from "./state.js";
import { after, countedAbove, isCounted, isStep, isWriteNote, kindOf, owner } from "./tree.js";
import { ruleNameOf, siteOf, textOf } from "./tree.js";

/**
 * @typedef {import("./state.js").Entry} Entry
 * @typedef {import("./state.js").Value} Value
 * @typedef {{row: number, deed: string}} Stop
 */

const maxStops = 200;

/**
 * rowOfChange is the note that reports a change, or else the innermost step that makes it, or -1 if none is shown.
 * @param {number} change
 */
export function rowOfChange(change) {
  const hasNote = !["make", "call"].includes(changeLog[change]?.kind);
  let innermostStep = -1;
  for (let row = 0; row < rowCount;) {
    if (hasNote && rows.from[row] === change + 1 && isWriteNote(row) && isCounted(row)) return row;
    const holds = isStep(row) && rows.from[row] <= change && change < rows.to[row];
    if (holds && isCounted(row)) innermostStep = row;
    row = holds ? row + 1 : after[row];
  }
  return innermostStep;
}

/**
 * partsOf lists the premises and notes of a step that the derivation counts.
 * @param {number} step
 */
function partsOf(step) {
  const parts = [];
  for (let row = step + 1; row < after[step]; row = isCounted(row) ? after[row] : row + 1) {
    if (isCounted(row)) parts.push(row);
  }
  return parts;
}

/**
 * @param {number} step
 * @returns {Value}
 */
export const resultOf = step => ({ text: textOf(step).replace(/^(return|raise) /, ""), box: rows.box[step] });

/** @type {(row: number, value: Value) => boolean} */
const gives = (row, value) => isStep(row) && isSameValue(resultOf(row), value);

/**
 * premiseOfWrite finds the premise whose value a write stored. Parameters are bound in the order of their arguments.
 * @param {number} row a note, or the step if the write has none
 * @param {number} change
 * @param {Value} value
 */
function premiseOfWrite(row, change, value) {
  if (changeLog[change].kind === "make" && !changeLog[change].collection) return undefined; // a field's default
  const parts = partsOf(isStep(row) ? row : countedAbove(row)).filter(part => part < row || isStep(row));
  if (kindOf(row) !== "bind") return parts.findLast(part => gives(part, value) && rows.to[part] <= change);
  const lastStep = parts.findLastIndex(isStep);
  const firstStep = parts.slice(0, lastStep + 1).findLastIndex(isWriteNote) + 1;
  const rivals = parts.slice(lastStep + 1).filter(part => isWriteNote(part) && textOf(part).endsWith(` ${value.text}`));
  const givers = parts.slice(firstStep).filter(part => gives(part, value));
  return givers.at(value.box ? -1 : rivals.length);
}

/**
 * entriesInScope lists what a bare name may mean, nearest first: the call's variables, the fields of its receiver and
 * of those around it, and the globals.
 * @param {number} instant
 */
function entriesInScope(instant) {
  const maxCallers = 20;
  const entries = variablesOf(callAt(instant), instant).reverse();
  /** @type {import("./state.js").Call | null} */
  let call = callAt(instant);
  for (let i = 0; call && i <= maxCallers; i++, call = call.caller) {
    const receiver = variablesOf(call, instant).find(entry => entry.name === "self" || entry.name === "this");
    if (receiver) entries.push(...fieldsOf(receiver.value.box, instant));
  }
  return [...entries, ...variablesOf(callAt(0), instant)];
}

/**
 * entryRead finds the variable, field or element that a step reads, if it reads one.
 * @param {number} step
 * @param {Value} value
 */
function entryRead(step, value) {
  const { phrase } = siteOf(step);
  const name = /[\p{L}\p{N}_']+$/u.exec(phrase)?.[0];
  /** @param {Entry} entry */
  const holds = entry => isSameValue(entry.value, value);
  /** @param {Entry} entry */
  const isMeant = entry => entry.name === name && holds(entry);
  if (name === phrase) return entriesInScope(rows.from[step]).find(isMeant);
  const [first] = partsOf(step).filter(isStep);
  if (first === undefined) return undefined;
  // The first premise gives the receiver, or else a location, whose own first premise does.
  const box = rows.box[first] || (rows.box[partsOf(first)[0]] ?? 0);
  const elements = elementsOf(box, rows.to[first]).filter(holds);
  return elements.length === 1 ? elements[0] : fieldsOf(box, rows.to[first]).find(isMeant);
}

/**
 * computesWith reports whether a step has the value of its last premise only by chance, as 0 + 5 has.
 * @param {number} step
 * @param {number[]} premises
 */
function computesWith(step, premises) {
  const last = premises[premises.length - 1];
  const [whole, first] = [siteOf(step).range, siteOf(premises[0]).range];
  const isCall = callAt(rows.from[last]).depth > callAt(rows.from[step]).depth;
  if (isCall || partsOf(step).some(isWriteNote)) return false;
  for (let row = last - 1; row > step; row--) {
    if (owner[row] === step && isStep(row) && ruleNameOf(row) === "core/Prim" && after[row] > last) return true;
  }
  const startsWithOperand = first?.line === whole?.line && first?.column === whole?.column;
  return premises.length > 1 && startsWithOperand && kindOf(premises[0]) !== "continues";
}

/**
 * premiseOfResult finds the premise whose value a step passes on.
 * @param {number} step
 * @param {Value} value
 */
function premiseOfResult(step, value) {
  const premises = partsOf(step).filter(isStep);
  const giver = premises.findLast(premise => gives(premise, value));
  if (value.box) return giver;
  const lastPart = partsOf(step).at(-1) ?? step;
  if (kindOf(lastPart) === "store") return giver; // An assignment has the value that it stores.
  return giver !== undefined && giver === premises.at(-1) && !computesWith(step, premises) ? giver : undefined;
}

/**
 * trailOf follows a value back from an entry that holds it, or from a step that gives it. The newest stop is first.
 * @param {Entry | number} start
 * @returns {Stop[]}
 */
export function trailOf(start) {
  const value = typeof start === "number" ? resultOf(start) : start.value;
  /** @type {Stop[]} */
  const stops = [];
  /** @type {Entry | number | undefined} */
  let at = start;
  while (at !== undefined && stops.length < maxStops) {
    if (typeof at === "number") {
      /** @type {Entry | number | undefined} */
      const source = premiseOfResult(at, value) ?? entryRead(at, value);
      if (source === undefined && !value.box) stops.push({ row: at, deed: "the result of" });
      at = source;
      continue;
    }
    const row = rowOfChange(at.stored);
    if (row < 0) break;
    stops.push({ row, deed: deedOf(at) });
    at = premiseOfWrite(row, at.stored, value);
  }
  const making = value.box ? rowOfChange(makings.get(value.box) ?? -1) : -1;
  return making < 0 ? stops : [...stops, { row: making, deed: "made by" }];
}

/** @param {Entry} entry */
function deedOf({ name, stored }) {
  const { kind, collection } = changeLog[stored];
  if (kind === "splice" || collection) return `put in ${labelOf(stored)} by`;
  if (kind === "make") return `the first value of ${labelOf(stored)}.${name}, from`;
  if (kind === "set") return `stored in ${labelOf(stored)}.${name} by`;
  return kind === "assign" ? `stored in ${name} by` : `bound to ${name} by`;
}
