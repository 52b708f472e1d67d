// The explorer: a page for reading a derivation.
//
// A derivation is a list of rows, in the order of the run. A row is a step, which applies a rule; a note, such as a
// write or a failed premise; or an omission. The steps of the core calculus lie inside the source steps that they
// derive. Time is counted in two ways. A moment is a number of effects on the store and the output, which the tables
// show. An instant is a number of changes to calls and boxes (objects, collections and closures), which the picture
// shows.
//
//   data, tree, history, state     what sem recorded
//   folding, choice, questions     what the reader has opened, chosen and answered
//   *-pane                         each watches the choice, and shows something about the chosen row
//   scene, placement, arrows       what the picture has, where its cards stand, and the arrows between them
//   trail                          where a value came from
//   links, host                    the chosen row in the URL, or in messages to a page that frames this one
//
// sem joins these modules into one script (see html_page.go). So an import takes one line and renames nothing,
// and no two modules declare the same name at their top level.

import { choose } from "./choice.js";
import { startControls, takeFocus } from "./controls.js";
import { data, rowCount } from "./data.js";
import { byId, visible } from "./dom.js";
import { startExercise } from "./exercise-pane.js";
import { openFirstLevels } from "./folding.js";
import { isBesideEditor, isFramed, talkToHost } from "./host.js";
import { keepLocation, linkedRow } from "./links.js";
import { startPicturePane } from "./picture-pane.js";
import { isExercise, questions } from "./questions.js";
import { startRulePane } from "./rule-pane.js";
import { startSearch } from "./search.js";
import { startSourcePane } from "./source-pane.js";
import { startStatePanes } from "./state-panes.js";
import { hasState } from "./state.js";
import { startTrailPane } from "./trail-pane.js";
import { startTreePane } from "./tree-pane.js";
import { fatalFailure } from "./tree.js";

byId("remarks").textContent = visible(data.remarks?.join(" ") ?? "");
byId("remarks").hidden = !data.remarks?.length;
document.body.classList.toggle("typing", data.typing);
document.body.classList.toggle("literal-steps", data.literal); // They define their own states.
document.body.classList.toggle("beside-editor", isBesideEditor);

// The panes stand in one column below this width. Without the source's pane, two columns need less room.
const narrowScreen = matchMedia(`(max-width: ${isBesideEditor ? 520 : 860}px)`);
const fitScreen = () => document.body.classList.toggle("narrow", narrowScreen.matches);
narrowScreen.addEventListener("change", fitScreen);
fitScreen();

function start() {
  openFirstLevels();
  if (isExercise) startExercise();
  startTreePane();
  if (!isBesideEditor) startSourcePane();
  startRulePane();
  startStatePanes();
  if (hasState) startPicturePane();
  startTrailPane();
  startSearch();
  startControls();
  if (!isFramed) keepLocation();
  choose(linkedRow() ?? questions[0] ?? fatalFailure() ?? 0);
  if (!isFramed) takeFocus(); // A page in a frame leaves the focus with its host.
}

if (isFramed) talkToHost();
if (rowCount > 0) start();
else document.body.classList.add("empty"); // A selection found no step, and the remarks say so.
