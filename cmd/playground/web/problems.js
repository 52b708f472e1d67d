// Showing sem's errors and warnings, each with a link to its place and one to its rule.

import { button, element, span } from "./dom.js";
import { fileOf, goTo } from "./editor.js";
import { changeView } from "./state.js";

/** @import { Problem, SourceRange } from "./protocol.js" */

/** @param {Problem} problem */
export const isError = problem => problem.kind !== "warning";

/** @param {string} rule */
function ruleLink(rule) {
  const link = element("a", "rule-link", rule);
  link.href = `#rule=${encodeURIComponent(rule)}`;
  link.title = "Show this rule";
  link.addEventListener("click", event => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    changeView({ pane: "rules", rule });
  });
  return link;
}

/** @param {Problem} problem */
export const describe = ({ message, rule }) => span("message", message, ...rule ? [" ", ruleLink(rule)] : []);

/**
 * linkTo is plain text if the range is not in one of the program's files.
 * @param {SourceRange | null | undefined} range
 * @param {string} label
 */
const linkTo = (range, label) => range && fileOf(range) ? button("link", label, () => goTo(range)) : span("", label);

/** @param {Problem} problem */
export function problemItem(problem) {
  const { kind, stack = [] } = problem;
  const range = problem.missing ?? problem.range;
  const place = range ? [span("place", linkTo(range, `${range.file}:${range.line}:${range.column}`)), " "] : [];
  const calls = stack.map(call => element("div", "call", linkTo(call.range, call.text)));
  const className = isError(problem) ? "error" : "warning";
  return element("li", className, ...place, span("kind", `${kind}:`), " ", describe(problem), ...calls);
}

/**
 * errorList has only the first few, since the list under the editor has them all.
 * @param {Problem[]} problems
 */
export function errorList(problems) {
  return element("ul", "problems", ...problems.filter(isError).slice(0, 3).map(problemItem));
}
