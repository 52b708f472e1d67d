// Running the program: Run and Stop, its input, and what became of it.

import { holdsRules } from "./catalogue.js";
import { underlineFailure } from "./checking.js";
import { button, byId, byIdOfKind, visible } from "./dom.js";
import { isError, problemItem } from "./problems.js";
import { clearScreen, print, scrollToEnd } from "./screen.js";
import { encodeText, isLoaded, Lane, loading } from "./sem.js";
import { announce, becomePatient, changeView, on, requestFor, showFailure, state } from "./state.js";

/** @import { Answer, Status } from "./protocol.js" */

const lane = new Lane();
const inputBox = byIdOfKind("input", HTMLTextAreaElement);
const lineField = byIdOfKind("line", HTMLInputElement);
const patientBox = byIdOfKind("patient", HTMLInputElement);
const stopButton = byIdOfKind("stop", HTMLButtonElement);

let runs = 0; // A run that is not the latest leaves the pane alone.
let isStale = false; // The program has been edited since the run began.

/** @type {Record<Status, string>} */
const endings = {
  "ok": "Finished",
  "runtime-error": "Ended with an error",
  "syntax-error": "Not run, because of a syntax error",
  "static-error": "Not run, because of a static error",
  "limit": "Stopped at a limit",
  "internal-error": "sem itself failed",
  "refused": "Not run",
};

/**
 * @param {Status | "idle" | "running" | "waiting" | "stopped"} phase
 * @param {string} text
 */
function setStatus(phase, text) {
  Object.assign(byId("status"), { className: phase, textContent: visible(text) });
  const isBusy = phase === "running" || phase === "waiting";
  const losesFocus = (phase !== "waiting" && byId("prompt").contains(document.activeElement))
    || (!isBusy && document.activeElement === stopButton);
  if (losesFocus) byId("screen").focus({ preventScroll: true });
  stopButton.disabled = !isBusy;
  byId("prompt").hidden = phase !== "waiting";
  byId("welcome").hidden = phase !== "idle";
}

function clear() {
  runs++;
  lane.stop();
  clearScreen();
  byId("failures").replaceChildren();
  byId("next-steps").replaceChildren();
}

function prompt() {
  setStatus("waiting", "Waiting for input");
  lineField.focus();
  scrollToEnd();
}

/** @param {string} line empty at the end of the input */
function type(line) {
  print("typed", line);
  lineField.value = "";
  state.program.typed += line;
  announce("typed");
  setStatus("running", "Running…");
  lane.type(line);
}

function runPatiently() {
  becomePatient();
  run();
}

/** @param {Answer} answer */
function showEnding({ status, problems, result }) {
  const byRules = state.program.files.some(holdsRules) && status !== "refused" ? ", by your rules" : "";
  setStatus(status, `${endings[status]}${byRules}${result ? `, with the value ${result}` : ""}`);
  const ran = !["syntax-error", "static-error", "refused"].includes(status);
  byId("failures").replaceChildren(...problems.filter(problem => ran || isError(problem)).map(problemItem));
  if (status === "runtime-error") {
    if (!isStale) underlineFailure(problems.filter(isError));
    byId("next-steps").append(button("", "See the step that failed", () => showFailure("evaluation")));
  }
  if (status === "limit" && problems.some(problem => problem.message.includes("time limit"))) {
    byId("next-steps").append(button("", "Run with no time limit", runPatiently));
  }
  scrollToEnd();
}

async function run() {
  clear();
  const thisRun = runs;
  isStale = false;
  changeView({ pane: "output" });
  setStatus("running", isLoaded ? "Running…" : "Loading sem…");
  if (state.program.typed !== "") {
    state.program.typed = "";
    announce("typed");
  }
  const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  const request = { ...requestFor("run"), input: encodeText(state.program.input), patient: state.patient };
  const answer = await lane.ask(request, {
    show: (stream, bytes) => print(stream, decoders[stream].decode(bytes, { stream: true })),
    prompt,
  });
  if (thisRun !== runs) return;
  if (answer) showEnding(answer);
  else setStatus("stopped", "Stopped");
}

/** @param {KeyboardEvent} event */
function obeyKey(event) {
  if (!(event.ctrlKey || event.metaKey) || document.querySelector("dialog[open]")) return;
  if (event.key === "Enter") run();
  else if (event.key === ".") lane.stop();
  else if (event.key === "d" && event.target === lineField) type("");
  else return;
  event.preventDefault();
}

export function startRunning() {
  lane.warm();
  loading.then(() => byId("status").className === "running" && setStatus("running", "Running…"), () => {});
  on(["opened"], () => {
    clear();
    setStatus("idle", "");
    inputBox.value = state.program.input;
  });
  on(["edited"], () => isStale = true);
  byId("run").addEventListener("click", run);
  stopButton.addEventListener("click", () => lane.stop());
  document.addEventListener("keydown", obeyKey);
  byId("prompt").addEventListener("submit", event => {
    event.preventDefault();
    type(`${lineField.value}\n`);
  });
  byId("end-input").addEventListener("click", () => type(""));
  inputBox.addEventListener("input", () => {
    state.program.input = inputBox.value;
    announce("input");
  });
  on(["opened", "view"], () => patientBox.checked = state.patient);
  patientBox.addEventListener("change", () => state.patient = patientBox.checked);
}
