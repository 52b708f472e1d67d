// The desugared program and the core term.

import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { codeLook, colours, mount } from "./code.js";
import { byId, debounce, element } from "./dom.js";
import { errorList } from "./problems.js";
import { Lane } from "./sem.js";
import { on, requestFor, state } from "./state.js";

const lane = new Lane();
const editingPause = 500; // milliseconds
const view = mount(byId("stage"));

const stages = {
  desugared: { name: "desugared program", caption: "The program with its shorthands spelt out." },
  core: {
    name: "core term",
    caption: "The program in the core calculus, on which all five languages run. [Name] marks the term for that rule.",
  },
};

let latest = ""; // the request that is shown or awaited, as JSON

// showOwnCode passes over the basic classes, with which Cool's term starts.
function showOwnCode() {
  const text = view.state.doc.toString();
  const own = text.search(/\[(?!Basic\]|Program\])[A-Z][\w-]*\] /);
  if (own < 0 || !text.slice(0, own).includes("[Basic]")) return;
  const classStart = text.lastIndexOf("\n  %", own) + 1;
  view.dispatch({ effects: EditorView.scrollIntoView(classStart, { y: "start" }) });
}

async function showStage() {
  const { pane } = state.view;
  if (pane !== "desugared" && pane !== "core") return;
  const request = requestFor(pane);
  if (JSON.stringify(request) === latest) return;
  latest = JSON.stringify(request);
  byId("stage-pane").ariaBusy = "true";
  const answer = await lane.ask(request);
  if (!answer) return;
  const { name, caption } = stages[pane];
  const remark = answer.text === "" && answer.status !== "ok"
    ? [element("p", "", `There is no ${name}.`), errorList(answer.problems)]
    : [element("p", "", caption)];
  byId("stage-remark").replaceChildren(...remark);
  const extensions = [codeLook(`The ${name}`), EditorState.readOnly.of(true)];
  view.setState(EditorState.create({ doc: answer.text, extensions }));
  view.dispatch({ effects: colours.effect(answer.colours ?? []) });
  if (pane === "core") showOwnCode();
  byId("stage-pane").ariaBusy = "false";
}

export function startStages() {
  on(["opened", "view"], showStage);
  on(["edited"], debounce(editingPause, showStage));
}
