// The languages, their examples and their rules, which the build wrote into the page. See site/catalogue.go.

import { byId } from "./dom.js";

/**
 * @typedef {{name: string, text: string}} SourceFile
 *
 * @typedef {object} Language
 * @property {string} name
 * @property {string} title
 * @property {string[]} extensions
 * @property {string[]} editions
 * @property {boolean} hasModules
 * @property {number} indent
 * @property {{title: string, files: SourceFile[]}[]} examples
 * @property {("eval" | "type")[]} literal
 * @property {{Spelling: string, Definition: string}[]} notation
 *
 * @typedef {object} Rule
 * @property {string} name
 * @property {import("../../../spec/derivation/explorer/figure.js").Definition} definition
 * @property {string} note
 * @property {string[]} absentFrom
 * @property {string} [source]
 */

/** @type {{languages: Language[], rules: Rule[]}} */
export const { languages, rules } = JSON.parse(byId("catalogue").textContent);

/** @param {string} name */
const extensionOf = name => name.match(/\.[^.]*$/)?.[0] ?? "";

/** @param {{name: string}} file */
export const holdsRules = file => extensionOf(file.name) === ".rules";

/** @param {string} name */
export const languageOfFile = name => languages.find(l => l.extensions.includes(extensionOf(name).toLowerCase()));
