// The catalogue of rules, and copying one into the program to be edited.

import { figureOf, proseOf } from "../../../spec/derivation/explorer/figure.js";
import { holdsRules, rules } from "./catalogue.js";
import { button, byId, byIdOfKind, count, element, notify, remark } from "./dom.js";
import { append, putCursor } from "./editor.js";
import { setFiles } from "./files.js";
import { language, on, showFile, state } from "./state.js";

/** @import { Rule } from "./catalogue.js" */

const filter = byIdOfKind("filter", HTMLInputElement);

const preamble = `# These rules replace those of the same names.
# Change one and press Run. Remove the file to go back.
# You may type |- for ⊢, S1 for S₁ and e_i for eᵢ.
`;

/** @type {{heading: HTMLElement, entries: {rule: Rule, card: HTMLElement, words: string}[]}[]} */
let groups = [];
let listed = ""; // the language and the edition of those rules

/** @param {Rule} rule */
function edit(rule) {
  const { files } = state.program;
  const file = files.find(holdsRules) ?? { name: "mine.rules", text: preamble };
  if (files.includes(file)) showFile(file);
  else setFiles([...files, file], file);
  const start = () => `\n${file.text}`.indexOf(`\n${rule.name}\n`);
  if (start() < 0) append(`${file.text.endsWith("\n") ? "" : "\n"}\n${rule.source}`);
  putCursor(start() + rule.name.length + 1);
}

/** @param {Rule} rule */
function entryOf(rule) {
  const heading = element("h3", "", rule.name);
  const top = element("div", "top", heading, ...rule.source ? [button("", "Edit this rule", () => edit(rule))] : []);
  const note = rule.note ? [element("p", "aside", rule.note)] : [];
  const card = element("article", "", top, figureOf(rule.definition), ...proseOf(rule.definition), ...note);
  card.tabIndex = -1;
  const { Conclusion, Explanation } = rule.definition;
  return { rule, card, words: [rule.name, Conclusion, Explanation].join(" ").toLowerCase() };
}

function notationOf() {
  const terms = language().notation.flatMap(m => [element("dt", "", m.Spelling), element("dd", "", m.Definition)]);
  const summary = element("summary", "", "The functions that these rules use");
  return terms.length > 0 ? [element("details", "", summary, element("dl", "", ...terms))] : [];
}

function listRules() {
  const { name, title, editions, literal } = language();
  const edition = state.program.edition || editions[0];
  if (listed === `${name} ${edition}`) return;
  listed = `${name} ${edition}`;
  const headings = {
    [`${name}/eval/`]: `Evaluation in ${title}`, [`${name}/type/`]: `Typing in ${title}`, "core/": "The core calculus",
  };
  groups = Object.entries(headings).map(([prefix, heading]) => ({
    heading: element("h2", "", heading),
    entries: rules.filter(rule => rule.name.startsWith(prefix) && !rule.absentFrom.includes(edition)).map(entryOf),
  }));
  const cards = groups.flatMap(({ heading, entries }) => [heading, ...entries.map(({ card }) => card)]);
  const nothing = Object.assign(remark("No rule has those words."), { id: "no-rules" });
  const why = `sem does not run ${title}'s rules from their text, so they cannot be edited here.`;
  const fixed = literal.length > 0 ? [] : [remark(why)];
  byId("rules").replaceChildren(...fixed, ...notationOf(), ...cards, nothing);
  byId("rules").scrollTop = 0;
  applyFilter();
}

function applyFilter() {
  const wanted = filter.value.toLowerCase().split(/\s+/);
  let found = 0;
  for (const { heading, entries } of groups) {
    for (const { card, words } of entries) card.hidden = !wanted.every(word => words.includes(word));
    const inGroup = entries.filter(({ card }) => !card.hidden).length;
    heading.hidden = inGroup === 0;
    found += inGroup;
  }
  byId("rule-count").textContent = count(found, "rule");
  byId("no-rules").hidden = found > 0;
}

function showRules() {
  if (state.view.pane !== "rules") return;
  listRules();
  const entries = groups.flatMap(group => group.entries);
  for (const { rule, card } of entries) card.classList.toggle("picked", rule.name === state.view.rule);
  if (state.view.rule === "") return;
  const picked = entries.find(({ rule }) => rule.name === state.view.rule);
  if (!picked) {
    notify(`${language().title} has no rule named ${state.view.rule}.`);
    return;
  }
  filter.value = "";
  applyFilter();
  byId("rules").scrollTop = picked.card.offsetTop;
  picked.card.focus({ preventScroll: true });
}

export function startRules() {
  on(["opened", "view"], showRules);
  on(["edited"], () => state.view.pane === "rules" && listRules());
  filter.addEventListener("input", () => {
    applyFilter();
    byId("rules").scrollTop = 0;
  });
}
