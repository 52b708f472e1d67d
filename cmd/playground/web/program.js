// What a program is, and what the page shows of one. A link and the browser's storage hold just these two things,
// and neither is trusted: readProgram and readView check every part.

import { holdsRules, languageOfFile, languages } from "./catalogue.js";

/** @import { Language, SourceFile } from "./catalogue.js" */

/**
 * The first file gives the language, and is where the program starts.
 * @typedef {object} Program
 * @property {SourceFile[]} files
 * @property {string} edition empty for the default
 * @property {string} input
 * @property {string} typed what the last run read from its user, which a derivation reads again
 *
 * @typedef {typeof paneNames[number]} PaneName
 *
 * @typedef {object} View
 * @property {PaneName} pane
 * @property {string} step the explorer's address of the chosen step
 * @property {string} blank
 * @property {string} lines
 * @property {string} literal "yes" or empty
 * @property {string} rule the one that is picked out in the catalogue
 */

export const paneNames = /** @type {const} */ (["output", "evaluation", "typing", "desugared", "core", "rules"]);
export const maxFiles = 50;

/** @param {{files: SourceFile[]}} program */
export const languageOf = program => languageOfFile(program.files[0].name) ?? languages[0];

/**
 * @param {SourceFile[]} files
 * @returns {Program}
 */
export const programOf = files => ({ files: structuredClone(files), edition: "", input: "", typed: "" });

/**
 * faultOfName says why a file may not have a name, or is empty if it may.
 * @param {string} name
 * @param {Language} language
 * @param {SourceFile[]} others the rest of its program
 */
export function faultOfName(name, language, others) {
  if (!/^[^\p{C}/\\]{1,80}\.\w+$/u.test(name)) return "Give a short name with an extension, and no slash.";
  if (others.some(other => other.name === name)) return `There is already a file named ${name}.`;
  if (holdsRules({ name })) {
    if (others.every(holdsRules)) return "A program needs a file that is not rules.";
    return others.some(holdsRules) ? "A program has only one file of rules." : "";
  }
  if (languageOfFile(name) !== language) return `A file in ${language.title} ends in ${language.extensions[0]}.`;
  return language.hasModules || others.every(holdsRules) ? "" : `A program in ${language.title} is one file.`;
}

/**
 * editable gives text the line ends of the editor, so that sem counts places as the editor does.
 * @param {unknown} text
 */
const editable = text => typeof text === "string" ? text.replace(/\r\n?/g, "\n").replace(/^\uFEFF+/, "") : "";

/**
 * @param {unknown} value
 * @returns {Record<string, unknown>}
 */
export const fieldsOf = value => typeof value === "object" && value ? { ...value } : {};

/**
 * readProgram throws an error that says what is wrong with a value that is no program.
 * @param {unknown} value
 * @returns {Program}
 */
export function readProgram(value) {
  const { files: listed, edition, input, typed } = fieldsOf(value);
  if (!Array.isArray(listed) || listed.length === 0) throw new Error("It has no files.");
  if (listed.length > maxFiles) throw new Error(`It has more than ${maxFiles} files.`);
  const files = listed.map(fieldsOf).map(({ name, text }) => ({ name: editable(name), text: editable(text) }));
  const language = languageOfFile(files[0].name);
  if (!language) throw new Error("Its first file is in none of sem's languages.");
  for (const [i, { name }] of files.entries()) {
    const fault = faultOfName(name, language, files.slice(0, i));
    if (fault) throw new Error(fault);
  }
  return {
    files,
    edition: language.editions.slice(1).find(name => name === edition) ?? "",
    input: editable(input),
    typed: editable(typed),
  };
}

/**
 * readView puts the default for whatever is missing or makes no sense.
 * @param {unknown} value
 * @returns {View}
 */
export function readView(value) {
  const fields = fieldsOf(value);
  /** @type {(field: unknown, pattern: RegExp) => string} */
  const matching = (field, pattern) => typeof field === "string" && pattern.test(field) ? field : "";
  const rule = matching(fields.rule, /^\S{1,100}$/);
  return {
    pane: paneNames.find(name => name === fields.pane) ?? (rule ? "rules" : "output"),
    step: matching(fields.step, /^(failure|\d{1,9}(\.\d{1,9})?)$/),
    blank: matching(fields.blank, /^(rules|results|rules,results)$/),
    lines: matching(fields.lines, /^.{1,100}$/),
    literal: matching(fields.literal, /^yes$/),
    rule,
  };
}
