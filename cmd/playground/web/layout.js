// The tabs that choose a pane, and the divider between the panes and the editor.

import { byId, markTab, moveByArrows } from "./dom.js";
import { paneNames } from "./program.js";
import { changeView, on, state } from "./state.js";

/** @type {Record<import("./program.js").PaneName, string>} */
const panels = {
  output: "output-pane", evaluation: "derivation-pane", typing: "derivation-pane",
  desugared: "stage-pane", core: "stage-pane", rules: "rules-pane",
};

function showPane() {
  const { pane } = state.view;
  for (const name of paneNames) {
    markTab(byId(`${name}-tab`), name === pane).setAttribute("aria-controls", panels[name]);
    Object.assign(byId(panels[name]), { role: "tabpanel", hidden: panels[name] !== panels[pane] });
  }
  byId(panels[pane]).setAttribute("aria-labelledby", `${pane}-tab`);
}

// On a phone the panes stand below the editor.
const bringPanesIntoSight = () => byId("reading").scrollIntoView({ block: "nearest" });

/** @param {number} percent */
function setEditorWidth(percent) {
  const width = Math.round(Math.min(Math.max(percent, 20), 75));
  document.body.style.setProperty("--editor-width", `${width}%`);
  byId("divider").ariaValueNow = String(width);
}

function startDivider() {
  const divider = byId("divider");
  setEditorWidth(42);
  divider.addEventListener("pointerdown", event => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", event => {
    if (divider.hasPointerCapture(event.pointerId)) setEditorWidth(100 * event.clientX / innerWidth);
  });
  divider.addEventListener("keydown", event => {
    const change = { ArrowLeft: -5, ArrowRight: 5 }[event.key];
    if (change) setEditorWidth(Number(divider.ariaValueNow) + change);
  });
}

export function startLayout() {
  for (const pane of paneNames) {
    byId(`${pane}-tab`).addEventListener("click", () => {
      if (pane !== state.view.pane) changeView({ pane, step: "", rule: "" });
    });
  }
  moveByArrows(byId("tabs"));
  on(["opened", "view"], showPane);
  on(["view"], bringPanesIntoSight);
  on(["opened"], () => state.view.step && bringPanesIntoSight());
  startDivider();
}
