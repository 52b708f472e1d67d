// The state of the run at any instant: the calls in progress, and the boxes (objects, collections and closures).
// An instant is a number of changes. The changes are indexed once, so no step needs the run to be replayed.

import { data, texts } from "./data.js";
import { countBelow } from "./sorted.js";

/**
 * @typedef {import("./data.js").PageSlot} PageSlot
 * @typedef {{text: string, box: number}} Value with the box 0 if it is no reference, and no text if it is unset
 *
 * An Entry is a variable, a field or an element as it is at some instant. Stored is the change that gave it its value.
 * @typedef {{name: string, value: Value, stored: number, key?: Value, slot?: PageSlot}} Entry
 *
 * Calls and their variables are linked lists, which the instants share.
 * @typedef {{slot: PageSlot, declared: number, earlier: Variables}} Variable
 * @typedef {Variable | null} Variables
 * @typedef {{called: number, depth: number, variables: Variables, caller: Call | null}} Call
 */

export const changeLog = data.changes;
export const hasState = !data.typing && !data.literal;

/** @returns {Value} */
export const valueOf = (number = 0) => ({ text: texts[data.values[number][0]], box: data.values[number][1] });

/** @type {(a: Value, b: Value) => boolean} */
export const isSameValue = (a, b) => a.box === b.box && (a.box !== 0 || a.text === b.text);

/** @type {Call[]} */
const innermost = [{ called: -1, depth: 0, variables: null, caller: null }]; // at each instant
/** @type {number[]} */
const globals = []; // the changes that declare them
/** @type {Map<number, number>} */
export const makings = new Map(); // the change that makes each box
/** @type {Map<string, number[]>} */
const writes = new Map(); // the changes to each variable, field and collection

/** @type {(box: number, index: number | "elements") => string} */
const placeIn = (box, index) => `${box}.${index}`;

/** @type {(place: string, change: number) => void} */
function addWrite(place, change) {
  const earlier = writes.get(place);
  if (earlier) earlier.push(change);
  else writes.set(place, [change]);
}

/** @type {(variables: Variables, slots: PageSlot[], declared: number) => Variables} */
function extended(variables, slots, declared) {
  for (const slot of slots) variables = { slot, declared, earlier: variables };
  return variables;
}

/**
 * callAfter is the innermost call after a change.
 * @param {Call} call
 * @param {number} change
 * @returns {Call}
 */
function callAfter(call, change) {
  const { kind, slots = [], count = 0, global } = changeLog[change];
  let { variables } = call;
  switch (kind) {
    case "call":
      return { called: change, depth: call.depth + 1, variables: extended(null, slots, change), caller: call };
    case "return":
      return call.caller ?? call;
    case "declare":
      return global ? call : { ...call, variables: extended(variables, slots, change) };
    case "release":
      for (let i = 0; i < count; i++) variables = variables?.earlier ?? null;
      return { ...call, variables };
    default:
      return call;
  }
}

changeLog.forEach(({ kind, box = 0, index = 0, slots = [], global }, change) => {
  innermost.push(callAfter(innermost[change], change));
  if (kind === "declare" || kind === "assign") addWrite(`${slots[0].cell}`, change);
  if (kind === "declare" && global) globals.push(change);
  if (kind === "make") makings.set(box, change);
  if (kind === "set") addWrite(placeIn(box, index), change);
  if (kind === "splice") addWrite(placeIn(box, "elements"), change);
});

/** @param {number} instant */
export const callAt = instant => innermost[Math.min(instant, changeLog.length)];

/** @param {number} change */
export const labelOf = change => texts[changeLog[change].label ?? 0];

/**
 * entryAt is a slot at an instant. One with a cell is a variable, which calls and closures may share.
 * @param {PageSlot} slot as it was first reported
 * @param {number} reported the change that did so
 * @param {string} field its place, if it is a field
 * @param {number} instant
 * @returns {Entry}
 */
export function entryAt(slot, reported, field, instant) {
  const changed = writes.get(slot.cell ? `${slot.cell}` : field) ?? [];
  const last = changed[countBelow(changed, instant) - 1];
  const present = last === undefined ? slot : changeLog[last].slots?.[0] ?? slot;
  return { name: texts[slot.name], value: valueOf(present.value), stored: last ?? reported, slot };
}

/**
 * variablesOf lists a call's variables, oldest first. The program's own call has the globals.
 * @param {Call} call
 * @param {number} instant
 */
export function variablesOf(call, instant) {
  const entries = [];
  for (let variable = call.variables; variable; variable = variable.earlier) {
    entries.push(entryAt(variable.slot, variable.declared, "", instant));
  }
  const declared = call.caller ? [] : globals.slice(0, countBelow(globals, instant));
  const outer = declared.flatMap(change => changeLog[change].slots?.map(s => entryAt(s, change, "", instant)) ?? []);
  return [...outer, ...entries.reverse()];
}

/**
 * @param {number} box
 * @param {number} instant
 */
export function fieldsOf(box, instant) {
  const made = makings.get(box) ?? -1;
  return (changeLog[made]?.slots ?? []).map((slot, index) => entryAt(slot, made, placeIn(box, index), instant));
}

/**
 * elementsOf gives what a collection holds. Each element is named by its key, or else by its position from 1.
 * @param {number} box
 * @param {number} instant
 * @returns {Entry[]}
 */
export function elementsOf(box, instant) {
  const made = makings.get(box) ?? -1;
  if (!changeLog[made]?.collection) return [];
  const splices = writes.get(placeIn(box, "elements")) ?? [];
  /** @type {{key: number, value: number, stored: number}[]} */
  let elements = [];
  const maxArguments = 1000; // A call cannot take very many.
  for (const stored of [made, ...splices.slice(0, countBelow(splices, instant))]) {
    const { index = 0, count = 0, elements: added = [] } = changeLog[stored];
    const fresh = added.map(([key, value]) => ({ key, value, stored }));
    if (fresh.length <= maxArguments) elements.splice(index, count, ...fresh);
    else elements = elements.slice(0, index).concat(fresh, elements.slice(index + count));
  }
  return elements.map(({ key, value, stored }, i) => (
    { name: key ? valueOf(key).text : `${i + 1}`, key: valueOf(key), value: valueOf(value), stored }
  ));
}
