// The run's effects: its changes to the store, and the pieces of its output. A moment is a number of effects.

import { data, rows, texts } from "./data.js";
import { countBelow } from "./sorted.js";
import { above, after, isCore, isStep, kindOf, stepOf } from "./tree.js";

/** @typedef {{name: string, location: string, value: string}} Binding */

/**
 * @param {number} number
 * @returns {Binding}
 */
function bindingAt(number) {
  const [name, location, value] = data.bindings[number];
  return { name: texts[name], location: texts[location], value: texts[value] };
}

/**
 * effectAt is the effect that follows a moment.
 * @param {number} moment
 */
export const effectAt = moment => bindingAt(data.effects[moment]);

/** @param {number} moment */
export const isRecorded = moment => moment <= data.effects.length;

/** @type {Map<string, number[]>} */
export const changes = new Map(); // for each location, the moments at which it changes
/** @type {{source: number[], all: number[]}} */
export const births = { source: [], all: [] }; // the moment at which each location is first set
/** @type {number[]} */
export const outputs = [];

for (let moment = 0; moment < data.effects.length; moment++) {
  const { location } = effectAt(moment);
  const earlier = changes.get(location);
  if (!location) {
    outputs.push(moment);
  } else if (earlier) {
    earlier.push(moment);
  } else {
    changes.set(location, [moment]);
    births.all.push(moment);
    const isOnlyInCore = /^κ|%/.test(location); // Lowering made it, so the source has no name for it.
    if (!isOnlyInCore) births.source.push(moment);
  }
}

/**
 * lastChange is the moment of the last change to a location before some moment.
 * @param {string} location
 * @param {number} moment
 * @returns {number | undefined}
 */
function lastChange(location, moment) {
  const moments = changes.get(location) ?? [];
  return moments[countBelow(moments, moment) - 1];
}

/**
 * @param {string} location
 * @param {number} moment
 */
export function valueAt(location, moment) {
  const changed = lastChange(location, moment);
  return changed === undefined ? undefined : effectAt(changed).value;
}

/**
 * timedRow is the row that has the moments of a row, since an omission has none of its own.
 * @param {number} row
 */
export const timedRow = row => kindOf(row) === "omission" && above[row] >= 0 ? above[row] : row;

/**
 * boundBy is the variable that an env row binds. The row of one with no location, such as a type, reads "x ↦ T".
 * @param {number} row
 * @returns {Binding}
 */
function boundBy(row) {
  const [name, ...rest] = texts[rows.text[row]].split(" ↦ ");
  const location = changes.has(rest[0]) ? rest.shift() ?? "" : "";
  return { name, location, value: rest.join(" ↦ ") };
}

/**
 * scopeAfter is the environment that an env row makes. It is read from the next step, since a parameter extends the
 * callee's environment and not that of the step around the row. If no step runs in the new environment, then the row's
 * variable is added to that of the step around it.
 * @param {number} row
 */
function scopeAfter(row) {
  const bound = [boundBy(row)];
  let next = row + 1;
  const end = after[above[row]];
  for (; next < end && (!isStep(next) || rows.scope[next] === 0); next++) {
    if (kindOf(next) === "bind") bound.push(boundBy(next));
  }
  /** @type {(a: Binding, b: Binding) => boolean} */
  const same = (a, b) => a.name === b.name && a.location === b.location;
  const inner = next < end ? data.scopes[rows.scope[next]].map(bindingAt) : [];
  if (inner.some(binding => same(binding, bound[0]))) {
    return inner.filter(binding => !bound.slice(1).some(later => same(binding, later)));
  }
  const outer = (data.scopes[rows.scope[above[row]]] ?? []).map(bindingAt);
  return [...outer.filter(({ name }) => name !== bound[0].name), bound[0]];
}

/**
 * scopeAt is the environment at a row, with the values that its variables have then.
 * @param {number} row
 */
export function scopeAt(row) {
  const own = () => (data.scopes[rows.scope[stepOf(row)]] ?? []).map(bindingAt);
  const scope = (kindOf(row) === "bind" ? scopeAfter(row) : own())
    .filter(({ name }) => isCore(row) || !name.startsWith("%"));
  if (isStep(row) || !isRecorded(rows.begun[row])) return scope;
  return scope.map(binding => ({ ...binding, value: valueAt(binding.location, rows.begun[row]) ?? binding.value }));
}
