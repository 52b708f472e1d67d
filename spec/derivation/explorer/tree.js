// The shape of the derivation. It is a list of rows in the order of the run: steps, notes and omissions.
// A row is known by its index, and -1 is no row.

import { data, rowCount, rows, texts } from "./data.js";

/** @param {number} row */
export const isStep = row => rows.site[row] >= 0;
/** @param {number} row */
export const kindOf = row => texts[rows.kind[row]];
/** @param {number} row */
export const textOf = row => texts[rows.text[row]];
/** @param {number} step */
export const siteOf = step => data.sites[rows.site[step]];
/** @param {number} step */
export const ruleNameOf = step => data.names[rows.rule[step]];
/** @param {number} row */
export const isCore = row => isStep(row) ? Boolean(siteOf(row).core) : rows.rule[row] === 1;
/** @param {number} row */
export const isWriteNote = row => kindOf(row) === "bind" || kindOf(row) === "store";

export const above = new Int32Array(rowCount); // the step around each row
export const after = new Int32Array(rowCount).fill(rowCount); // the first row that is not inside
export const owner = new Int32Array(rowCount); // the nearest source step around
export const hasSourceParts = new Uint8Array(rowCount);

/** @type {number[]} */
export const steps = []; // those that the derivation counts
/** @type {number[]} */
export const failures = [];

/**
 * isCounted reports whether a row is in the derivation that was asked for, and not only there to be opened.
 * @param {number} row
 */
export const isCounted = row => data.core || !isCore(row) || owner[row] < 0;

function linkRows() {
  /** @type {number[]} */
  const around = [];
  for (let row = 0; row < rowCount; row++) {
    while (around.length > rows.depth[row]) after[around.pop() ?? 0] = row;
    const step = around.at(-1) ?? -1;
    above[row] = step;
    owner[row] = step >= 0 && isCore(step) ? owner[step] : step;
    if (!isCore(row) && owner[row] >= 0) hasSourceParts[owner[row]] = 1;
    if (isStep(row) && isCounted(row)) steps.push(row);
    if (kindOf(row) === "failure") failures.push(row);
    around.push(row);
  }
}

linkRows();

export const fatalFailure = () => failures.find(row => above[row] >= 0 && kindOf(above[row]) === "failed");

/** @param {number} row */
export const stepOf = row => isStep(row) ? row : above[row];
/** @param {number} row */
export const sourceStepOf = row => isStep(row) && !isCore(row) ? row : owner[row];
/**
 * countedAbove is the nearest step around a row that the derivation counts.
 * @param {number} row
 */
export const countedAbove = row => above[row] < 0 || isCounted(above[row]) ? above[row] : owner[row];

/**
 * ruleLabel is the document's own name for a source rule, and the full name for one of the core.
 * @param {number} step
 */
export const ruleLabel = step => ruleNameOf(step).replace(/^(?!core\/).*\//, "");
