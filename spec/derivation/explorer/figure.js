// A rule, laid out as a textbook would. The playground's catalogue uses this too.

import { element, span } from "./dom.js";

/**
 * @typedef {object} Definition
 * @property {string[][] | null} Premises
 * @property {string} Conclusion
 * @property {string} Explanation
 * @property {string} Lowering
 * @property {string} Reference
 */

/**
 * notation lowers the C of O_C, and the name of a relation such as →decl.
 * @param {string} className
 * @param {string} text
 */
function notation(className, text) {
  const pieces = text.split(/(_\p{L}(?![\p{L}\d])|(?<= →)\w+)/u);
  const lowered = pieces.map((piece, i) => i % 2 ? element("sub", "", piece.replace("_", "")) : piece);
  return element("div", className, ...lowered);
}

/** @param {Definition} rule */
export function figureOf({ Premises, Conclusion }) {
  const premises = (Premises ?? []).map(row => element("div", "premises", ...row.map(text => notation("", text))));
  return element("figure", "", ...premises, notation("conclusion", Conclusion));
}

/** @param {Definition} rule */
export function proseOf({ Explanation, Lowering, Reference }) {
  const parts = [element("p", "", Explanation, " ", span("aside", Reference && `(${Reference})`))];
  if (Lowering) parts.push(element("p", "aside", "Lowering: ", element("code", "", Lowering)));
  return parts;
}
