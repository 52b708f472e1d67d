// Colouring and checking the program as it is typed.

import { holdsRules } from "./catalogue.js";
import { button, byId, count, debounce } from "./dom.js";
import { colour, underline } from "./editor.js";
import { describe, isError, problemItem } from "./problems.js";
import { base64, encodeFiles, isLoaded, Lane } from "./sem.js";
import { on, requestFor, showFailure, state } from "./state.js";

/** @import { Answer, Problem, Request } from "./protocol.js" */

const lane = new Lane();
const typingPause = 400; // milliseconds

/** @type {Problem[]} */
let problems = [];
let edits = 0; // An answer is stale if this has changed since it was asked for.

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * inTurn lets earlier work finish, since these requests are short and a new worker takes a while to start.
 * @template Result
 * @param {() => Promise<Result>} work
 */
const inTurn = work => /** @type {Promise<Result>} */ (queue = queue.then(work, work));

/**
 * asker makes a function that asks about the program as it is when its turn comes, and has only one request waiting.
 * @param {() => Request} request
 * @param {(answer: Answer) => void} show
 */
function asker(request, show) {
  let isWaiting = false;
  return () => {
    if (isWaiting) return;
    isWaiting = true;
    inTurn(async () => {
      isWaiting = false;
      const { file } = state;
      const editsBefore = edits;
      const answer = await lane.ask(request());
      if (answer && edits === editsBefore && file === state.file) show(answer);
    });
  };
}

const askForColours = asker(
  () => ({ task: "colour", files: encodeFiles([state.file]), edition: state.program.edition }),
  answer => colour(answer.colours ?? []));

const askForProblems = asker(() => requestFor("check"), showVerdict);

/** @param {Answer} answer */
function showVerdict(answer) {
  ({ problems } = answer);
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  const ruleFile = state.program.files.find(holdsRules);
  const summary = byId("summary");
  summary.className = errors > 0 ? "bad" : "good";
  summary.textContent = errors > 0 ? `✗ ${count(errors, "error")}` : "✓ No syntax or static errors";
  if (warnings > 0) summary.append(`, ${count(warnings, "warning")}`);
  if (ruleFile) summary.append(`, by your rules in ${ruleFile.name}`);
  if (answer.status === "static-error") {
    summary.append(button("link", "See how far the typing got", () => showFailure("typing")));
  }
  byId("problems").replaceChildren(...problems.map(problemItem));
  byId("verdict").ariaBusy = "false";
  underline(problems, describe);
}

/**
 * underlineFailure adds what ended a run, until the next check.
 * @param {Problem[]} failures
 */
export const underlineFailure = failures => underline([...problems, ...failures], describe);

/**
 * decode reads a saved file as the command would, whatever its encoding.
 * @param {File} file
 */
export async function decode(file) {
  const enoughToRefuse = 9 << 20;
  const text = base64(new Uint8Array(await file.slice(0, enoughToRefuse).arrayBuffer()));
  return inTurn(() => lane.ask({ task: "decode", files: [{ name: file.name, text }] }));
}

export function startChecking() {
  on(["opened", "edited"], () => {
    edits++;
    byId("verdict").ariaBusy = "true";
  });
  on(["opened"], () => {
    problems = [];
    byId("problems").replaceChildren();
    Object.assign(byId("summary"), { className: "", textContent: isLoaded ? "Checking…" : "Loading sem…" });
  });
  on(["opened", "file", "edited"], askForColours);
  on(["opened", "file"], askForProblems);
  on(["edited"], debounce(typingPause, askForProblems));
}
