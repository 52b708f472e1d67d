// The playground's page.
//
// state holds the open program and the view of it, and announces each change. Every part of the page listens for the
// changes that concern it. program says what those two things are; link and shelf carry them in a URL and in storage.
//
// sem runs in web workers, so the page never waits for it. Each of checking, running, derivation and stages has a lane
// of its own (see sem.js), so that a run which waits for input holds up nothing else.
//
// The page is strict about text: programs and links come from anyone, and nothing in them is ever read as markup.

import { languages } from "./catalogue.js";
import { startChecking } from "./checking.js";
import { startDerivations } from "./derivation.js";
import { byId, notify } from "./dom.js";
import { startEditor } from "./editor.js";
import { startFiles } from "./files.js";
import { startLayout } from "./layout.js";
import { readLink } from "./link.js";
import { programOf } from "./program.js";
import { startRules } from "./rules.js";
import { startRunning } from "./running.js";
import { loading } from "./sem.js";
import { keepTab, lastShown, shelve } from "./shelf.js";
import { startStages } from "./stages.js";
import { changeView, language, on, open, state } from "./state.js";
import { startTheme } from "./theme.js";
import { startToolbar } from "./toolbar.js";

function openLastShown() {
  const last = lastShown();
  if (last) open(last.program, last.view, last.id);
  else open(state.program);
}

// followLink takes the link out of the address, or a reload would undo whatever is changed afterwards.
async function followLink() {
  const fragment = location.hash;
  if (fragment.length <= 1) return;
  history.replaceState(null, "", location.pathname + location.search);
  try {
    const { program, view } = await readLink(fragment);
    byId("notice").hidden = true;
    if (!program && !state.id) openLastShown();
    const owner = languages.find(({ name }) => view.rule.startsWith(`${name}/`)); // of the rule that it names
    if (program) open(program, view);
    else if (owner && owner !== language()) open(programOf(owner.examples[0].files), view);
    else changeView(view);
  } catch (error) {
    notify(`The program in this link cannot be opened. ${error instanceof Error ? error.message : error}`);
  }
}

loading.catch(error => notify(`sem did not load: ${error.message}. Reload the page to try again.`));
byId("unstarted").remove();
document.querySelector("main")?.removeAttribute("hidden");

// Listeners are called in this order: the editor and the panes must show a program before the rest act on it.
startTheme();
startEditor();
startLayout();
startFiles();
startRunning();
startChecking();
startDerivations();
startStages();
startRules();
startToolbar();

on(["edited", "input"], shelve);
on(["opened", "edited", "input", "typed", "view"], keepTab);
addEventListener("pagehide", keepTab); // The chosen step changes too often to be announced.
addEventListener("hashchange", followLink);

followLink().then(() => state.id || openLastShown());
