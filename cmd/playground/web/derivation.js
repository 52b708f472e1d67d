// The evaluation and the typing. sem makes the page of sem trace --format html, and it is shown in a sandboxed frame.
// The explorer's host.js lists the messages that pass between the two.

import { holdsRules } from "./catalogue.js";
import { button, byId, byIdOfKind, debounce, element } from "./dom.js";
import { markPhrase, onLinePicked } from "./editor.js";
import { errorList, isError } from "./problems.js";
import { fieldsOf, readView } from "./program.js";
import { encodeText, Lane } from "./sem.js";
import { announce, becomePatient, changeView, language, on, requestFor, state } from "./state.js";
import { onTheme, scheme } from "./theme.js";

/** @import { Answer, Request } from "./protocol.js" */

const lane = new Lane();
const editingPause = 700; // milliseconds
const blankChoice = byIdOfKind("blank", HTMLSelectElement);
const linesField = byIdOfKind("lines", HTMLInputElement);
const literalBox = byIdOfKind("literal", HTMLInputElement);

/**
 * Each of the two panes keeps its frame while the other is shown, so that an exercise keeps its answers.
 * @typedef {object} Derivation
 * @property {string} request as JSON
 * @property {(Node | string)[]} remark
 * @property {HTMLIFrameElement} [frame]
 * @property {string} [step] the chosen one, once the frame is ready
 */

/** @type {Partial<Record<import("./program.js").PaneName, Derivation>>} */
const derivations = {};
let awaited = ""; // the request that the lane is working on
let isStale = false; // The program has changed, and the derivation has yet to follow.

const isShown = () => state.view.pane === "evaluation" || state.view.pane === "typing";
const shown = () => derivations[state.view.pane];
const offersLiteral = () => language().literal.includes(state.view.pane === "typing" ? "type" : "eval");

/** @param {object} message */
const tell = message => shown()?.frame?.contentWindow?.postMessage(message, "*");

/** @returns {Request} */
function currentRequest() {
  const { pane, blank, lines, literal } = state.view;
  const { input, typed } = state.program;
  const task = pane === "typing" ? "typing" : "evaluation";
  return {
    ...requestFor(task), blank, lines, literal: literal !== "" && offersLiteral(), patient: state.patient,
    input: task === "typing" ? "" : encodeText(input || typed),
  };
}

/** @param {Answer} answer */
function remarkOn({ status, problems, text, starved }) {
  if (text === "") {
    const why = status === "ok" ? "There is nothing to derive." : "There is no derivation.";
    return [element("p", "", why), errorList(problems)];
  }
  const parts = [];
  if (status === "limit") {
    const reason = problems.findLast(isError)?.message.replace(/[^?]$/, "$&.");
    const more = state.patient ? [] : [button("link", "Allow long runs", becomePatient)];
    parts.push(element("p", "", `This is only the start, since ${reason} `, ...more));
  }
  if (starved) {
    parts.push(element("p", "", "The program found no more input. Run it and type some, or fill in ",
      button("link", "the Input box", () => changeView({ pane: "output" })), "."));
  }
  return parts;
}

/** @param {string} page */
function frameOf(page) {
  const frame = element("iframe", "");
  frame.sandbox.add("allow-scripts");
  return Object.assign(frame, { name: "beside-editor", title: "Derivation explorer", srcdoc: page });
}

// areKeysFree reports whether the explorer may take the keys: nobody is typing, or moving about by keyboard.
function areKeysFree() {
  const focused = document.activeElement;
  return focused === document.body || (focused instanceof HTMLButtonElement && !focused.matches(":focus-visible"));
}

function showFrame() {
  const derivation = shown();
  for (const other of Object.values(derivations)) other.frame?.classList.toggle("away", other !== derivation);
  byId("derivation-remark").replaceChildren(...derivation?.remark ?? []);
  byId("derivation-pane").ariaBusy = "false";
  if (derivation?.step === undefined) {
    markPhrase(null);
    return;
  }
  derivation.step = state.view.step ||= derivation.step;
  tell({ sem: "theme", scheme: scheme() });
  tell({ sem: "choose", step: state.view.step });
  if (areKeysFree()) {
    derivation.frame?.focus({ preventScroll: true });
    tell({ sem: "focus" });
  }
}

// A derivation by changed rules is always in whole judgements.
function showLiteralBox() {
  literalBox.disabled = state.program.files.some(holdsRules);
  literalBox.checked = literalBox.disabled || state.view.literal !== "";
  byId("literal-label").hidden = !offersLiteral();
}

async function derive() {
  isStale = false;
  showLiteralBox();
  const request = currentRequest();
  const { pane } = state.view;
  const asJSON = JSON.stringify(request);
  if (shown()?.request === asJSON) {
    showFrame();
    return;
  }
  for (const other of Object.values(derivations)) other.frame?.classList.toggle("away", other !== shown());
  byId("derivation-pane").ariaBusy = "true";
  if (!shown()?.frame) byId("derivation-remark").replaceChildren(element("p", "", "Deriving…"));
  if (awaited === asJSON) return;
  awaited = asJSON;
  const answer = await lane.ask(request);
  if (!answer) return;
  awaited = "";
  derivations[pane]?.frame?.remove();
  const frame = answer.text === "" ? undefined : byId("frames").appendChild(frameOf(answer.text));
  frame?.classList.add("away");
  derivations[pane] = { request: asJSON, remark: remarkOn(answer), frame };
  if (isShown() && !isStale) derive();
}

/** @param {MessageEvent} event */
function hear({ source, data }) {
  const derivation = Object.values(derivations).find(({ frame }) => frame && frame.contentWindow === source);
  const message = fieldsOf(data);
  const isCurrent = derivation && derivation === shown() && !isStale;
  if (derivation && message.sem === "chosen") {
    const isFirst = derivation.step === undefined;
    derivation.step = readView(message).step;
    if (isCurrent && isFirst) showFrame();
    else if (isCurrent) state.view.step = derivation.step;
  } else if (isCurrent && message.sem === "phrase") {
    markPhrase(data.range);
  } else if (derivation && message.sem === "run") {
    byId("run").focus();
    byId("run").click();
  }
}

/** @param {number} line */
function goToLine(line) {
  if (isShown()) tell({ sem: "line", file: state.file.name, line });
}

function showView() {
  if (!isShown()) {
    markPhrase(null);
    return;
  }
  const { blank, lines } = state.view;
  blankChoice.value = blank;
  linesField.value = lines;
  derive();
}

function takeOptions() {
  const literal = literalBox.checked && !literalBox.disabled ? "yes" : "";
  Object.assign(state.view, { blank: blankChoice.value, lines: linesField.value.trim(), literal, step: "" });
  announce("view");
}

export function startDerivations() {
  const deriveSoon = debounce(editingPause, () => isShown() && derive());
  on(["edited", "input", "typed"], () => {
    isStale = true;
    byId("derivation-pane").ariaBusy = "true";
    queueMicrotask(() => markPhrase(null)); // The editor takes no change while it is telling of one.
    deriveSoon();
  });
  on(["opened", "view"], showView);
  for (const control of [blankChoice, linesField, literalBox]) control.addEventListener("change", takeOptions);
  addEventListener("message", hear);
  onLinePicked(goToLine);
  onTheme(() => tell({ sem: "theme", scheme: scheme() }));
}
