// What sem wrote into the page. The types are those of pageData, in html_data.go.

import { byId } from "./dom.js";

/**
 * Rows have a column for each fact about the steps, notes and omissions, in the order of the run.
 * @typedef {"depth" | "site" | "kind" | "text" | "rule" | "scope" | "begun" | "ended" | "from" | "to" | "box"} Column
 * @typedef {Record<Column, number[]>} Rows
 *
 * @typedef {{file: string, line: number, column: number, endLine: number, endColumn: number}} SourceRange
 * @typedef {{phrase: string, routine?: string, core?: boolean, file: number, range: SourceRange | null}} Site
 * @typedef {[className: string, text: string]} Run
 *
 * @typedef {{name: number, cell?: number, value?: number}} PageSlot
 *
 * @typedef {object} PageChange
 * @property {"call" | "return" | "declare" | "release" | "assign" | "make" | "set" | "splice"} kind
 * @property {number} [box]
 * @property {number} [label]
 * @property {PageSlot[]} [slots]
 * @property {number} [old]
 * @property {number} [index]
 * @property {number} [count]
 * @property {[key: number, value: number][]} [elements]
 * @property {boolean} [global]
 * @property {boolean} [collection]
 *
 * @typedef {object} PageData
 * @property {boolean} typing
 * @property {boolean} literal
 * @property {boolean} core
 * @property {{rules: boolean, results: boolean, choices: string[] | null}} exercise
 * @property {string[] | null} remarks
 * @property {Rows} rows
 * @property {Site[]} sites
 * @property {import("./figure.js").Definition[]} rules
 * @property {string[]} names
 * @property {{name: string, lines: Run[][]}[]} files
 * @property {number[][]} scopes
 * @property {number[]} effects
 * @property {[name: number, location: number, value: number][]} bindings
 * @property {PageChange[]} changes
 * @property {[text: number, box: number][]} values
 * @property {string[]} texts
 */

/** @type {PageData} */
export const data = JSON.parse(byId("data").textContent);
export const { rows, texts } = data;
export const rowCount = rows.depth?.length ?? 0;
