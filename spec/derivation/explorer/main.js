// The explorer: a page for reading a derivation.
//
// data, tree, history and state read what sem recorded. folding, choice and questions hold what the reader has done.
// Each pane watches the choice, and shows something about the chosen row. The picture goes from scene, which says
// what to draw, through placement and arrows to picture-pane. trail says where a value came from.
//
// sem joins these modules into one script (see html_script.go). So an import takes one line and renames nothing,
// and no two modules declare the same name at their top level.

import { choose } from "./choice.js";
import { startControls } from "./controls.js";
import { data } from "./data.js";
import { byId, visible } from "./dom.js";
import { focusAnswer, startExercise } from "./exercise-pane.js";
import { openFirstLevels } from "./folding.js";
import { isFramed, linkedRow, startLinks } from "./links.js";
import { startPicturePane } from "./picture-pane.js";
import { isExercise, questions } from "./questions.js";
import { startRulePane } from "./rule-pane.js";
import { startSearch } from "./search.js";
import { startSourcePane } from "./source-pane.js";
import { startStatePanes } from "./state-panes.js";
import { hasState } from "./state.js";
import { startTrailPane } from "./trail-pane.js";
import { startTreePane, treePane } from "./tree-pane.js";
import { above, failures, kindOf } from "./tree.js";

const fatalFailure = () => failures.find(row => above[row] >= 0 && kindOf(above[row]) === "failed");

byId("remarks").textContent = visible(data.remarks?.join(" ") ?? "");
byId("remarks").hidden = !data.remarks?.length;
document.body.classList.toggle("typing", data.typing);
document.body.classList.toggle("literal-steps", data.literal); // They define their own states.

openFirstLevels();
if (isExercise) startExercise();
startTreePane();
startSourcePane();
startRulePane();
startStatePanes();
if (hasState) startPicturePane();
startTrailPane();
startSearch();
startControls();
startLinks();
choose(linkedRow() ?? questions[0] ?? fatalFailure() ?? 0);

// A page in a frame leaves the focus with its host.
if (!isFramed) {
  treePane.focus({ preventScroll: true });
  focusAnswer();
}
