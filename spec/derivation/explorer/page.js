"use strict";

// The derivation is a list of rows in the order of the run: steps, notes and omissions. A row is its index.
// Only the rows in sight are in the document, so the page is as quick for a long run as for a short one.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const { rows, texts } = data;
const count = rows.depth?.length ?? 0;

// ---- Text. Whatever the program holds or writes becomes a text node, never markup.

function visible(text) {
  return text.replace(/[\0-\b\v-\x1f]/g, c => String.fromCharCode(0x2400 + c.charCodeAt(0)))
    .replace(/[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu, "\ufffd");
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.map(child => typeof child === "string" ? visible(child) : child));
  return made;
}

const span = (className, ...children) => element("span", className, ...children);
const remark = text => element("p", "none", text);

// ---- The tree.

const isStep = row => rows.site[row] >= 0;
const kindOf = row => texts[rows.kind[row]];
const siteOf = row => data.sites[rows.site[row]];
const isCore = row => isStep(row) ? Boolean(siteOf(row).core) : rows.rule[row] === 1;

const parent = new Int32Array(count);
const after = new Int32Array(count).fill(count); // the first row that is not inside
const owner = new Int32Array(count); // the nearest source step around
const hasSourceParts = new Uint8Array(count);

function link() {
  const around = [];
  for (let row = 0; row < count; row++) {
    while (around.length > rows.depth[row]) after[around.pop()] = row;
    const above = parent[row] = around.at(-1) ?? -1;
    owner[row] = above >= 0 && isCore(above) ? owner[above] : above;
    if (!isCore(row) && owner[row] >= 0) hasSourceParts[owner[row]] = 1;
    around.push(row);
  }
}

const stepOf = row => isStep(row) ? row : parent[row];
const sourceStepOf = row => isStep(row) && !isCore(row) ? row : owner[row];

const isOpen = new Uint8Array(count);
const showsCore = new Uint8Array(count).fill(data.core);
const isListed = row => !isCore(row) || owner[row] < 0 || showsCore[owner[row]] === 1;
const hasParts = row => isCore(row) || showsCore[row] ? after[row] > row + 1 : hasSourceParts[row] === 1;

let listed = []; // the rows that no closed step hides
let levels = []; // the indentation of each
let chosen = 0;

function list() {
  const ends = [];
  listed = [];
  levels = [];
  for (let row = 0; row < count;) {
    if (!isListed(row)) {
      row++;
      continue;
    }
    while (row >= ends.at(-1)) ends.pop();
    listed.push(row);
    levels.push(ends.length);
    ends.push(after[row]);
    row = isOpen[row] ? row + 1 : after[row];
  }
  byId("extent").style.height = `${listed.length * rowHeight}px`;
}

// countBelow is the number of items of an ascending list that are less than a bound.
function countBelow(items, bound) {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (items[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

// openFirstLevels opens as many levels as make a few screens.
function openFirstLevels() {
  const roomy = 150;
  for (let before = -1; listed.length > before;) {
    const closed = listed.filter(row => !isOpen[row]);
    before = listed.length;
    closed.forEach(row => isOpen[row] = 1);
    list();
    if (listed.length > roomy) {
      if (before > 8) closed.forEach(row => isOpen[row] = 0);
      return list();
    }
  }
}

// ---- The derivation's pane.

const rowHeight = 24;
const maxIndentation = 16;
const tree = byId("tree");
const noteWords = { bind: "env", store: "store", output: "output", input: "input", failure: "✗", caveat: "†", omission: "⋯" };

function verdict(row) {
  const result = texts[rows.text[row]];
  return { failed: "✗", continues: "↓" }[kindOf(row)] ?? (result ? `${data.typing ? ":" : "⇓"} ${result}` : "✓");
}

function ruleLabel(row) {
  const name = data.names[rows.rule[row]];
  return name.startsWith("core/") ? name : name.split("/").at(-1);
}

function rowElement(row, level, indentation) {
  const guides = span("guides");
  guides.style.width = `calc(${indentation} * var(--indent))`;
  const made = element("div", `row ${kindOf(row)}`, guides, span("fold", !hasParts(row) ? "" : isOpen[row] ? "▾" : "▸"));
  if (isStep(row)) {
    made.append(span("phrase", siteOf(row).phrase), span("result", verdict(row)), span("label", ruleLabel(row)));
  } else {
    if (noteWords[kindOf(row)]) made.append(span("word", noteWords[kindOf(row)]));
    made.append(span("phrase", texts[rows.text[row]]));
    made.classList.toggle("note", kindOf(row) !== "omission");
  }
  made.classList.toggle("core", isCore(row));
  Object.assign(made, { id: `row-${row}`, role: "treeitem", ariaLevel: level + 1, ariaSelected: row === chosen });
  if (hasParts(row)) made.ariaExpanded = isOpen[row] === 1;
  made.dataset.row = row;
  made.title = [...made.querySelectorAll(".phrase, .result")].map(part => part.textContent).join(" ");
  return made;
}

// drawRows moves deep rows to the left, to leave room for their phrases.
function drawRows() {
  const first = Math.floor(tree.scrollTop / rowHeight);
  const last = Math.min(listed.length, first + Math.ceil(tree.clientHeight / rowHeight) + 1);
  const inSight = levels.slice(first, last);
  const shift = Math.max(maxIndentation, ...inSight) - maxIndentation;
  byId("rows").style.top = `${first * rowHeight}px`;
  byId("rows").replaceChildren(...inSight.map((level, i) => rowElement(listed[first + i], level, Math.max(0, level - shift))));
}

// bringIntoSight scrolls a pane only if it must.
function bringIntoSight(pane, top, height) {
  const margin = Math.min(2 * height, pane.clientHeight / 4);
  const least = top + height + margin - pane.clientHeight;
  const most = top - margin;
  const far = pane.scrollTop < least - pane.clientHeight / 4 || pane.scrollTop > most + pane.clientHeight / 4;
  pane.scrollTop = far ? (least + most) / 2 : Math.min(Math.max(pane.scrollTop, least), most);
}

// ---- The source's pane.

const sourcePane = byId("source");
const maxMarkedLines = 200;
let shownFile = -1;
let markedLines = [];

// lineParts marks the characters of a line from one column up to another.
function lineParts(runs, from = 0, to = 0) {
  const parts = [span(""), element("mark", ""), span("")];
  let column = 1;
  for (const [className, text] of runs) {
    const characters = [...text];
    const cuts = [0, Math.max(from - column, 0), Math.max(to - column, 0), characters.length];
    parts.forEach((part, i) => {
      const piece = characters.slice(cuts[i], cuts[i + 1]).join("");
      if (piece) part.append(span(className, piece));
    });
    column += characters.length;
  }
  return parts.filter(part => part.hasChildNodes());
}

function showFile(file) {
  const lines = document.createDocumentFragment();
  data.files[file].lines.forEach((runs, i, all) => {
    if (runs.length === 0 && i === all.length - 1) return;
    const line = element("div", "line", ...lineParts(runs));
    line.dataset.number = i + 1;
    lines.append(line);
  });
  sourcePane.replaceChildren(lines);
  shownFile = file;
  markedLines = [];
}

function redrawLine(number, current, from, to) {
  const line = sourcePane.children[number - 1];
  line?.replaceChildren(...lineParts(data.files[shownFile].lines[number - 1], from, to));
  line?.classList.toggle("current", current);
}

function showPhrase({ file, range, routine }) {
  markedLines.splice(0).forEach(number => redrawLine(number, false));
  byId("place").textContent = visible([range && `${range.file}:${range.line}`, routine].filter(Boolean).join(" in "));
  if (!range) return;
  if (file !== shownFile) showFile(file);
  for (let number = range.line; number <= Math.min(range.endLine, range.line + maxMarkedLines); number++) {
    const indentation = data.files[file].lines[number - 1].map(run => run[1]).join("").search(/\S|$/);
    redrawLine(number, true, number === range.line ? range.column : indentation + 1, number === range.endLine ? range.endColumn : Infinity);
    markedLines.push(number);
  }
  const line = sourcePane.children[range.line - 1];
  if (!line) return;
  bringIntoSight(sourcePane, line.offsetTop, line.offsetHeight);
  const left = line.querySelector("mark")?.offsetLeft ?? 0;
  sourcePane.scrollLeft = left > sourcePane.clientWidth * 0.8 ? left - sourcePane.clientWidth / 3 : 0;
}

// ---- The rule's pane.

// notation lowers the C of O_C, and the name of a relation such as →decl.
function notation(className, text) {
  const pieces = text.split(/(_\p{L}(?![\p{L}\d])|(?<= →)\w+)/u);
  return element("div", className, ...pieces.map((piece, i) => i % 2 ? element("sub", "", piece.replace("_", "")) : piece));
}

// failuresOf lists the failed premises of a step itself, or of the core steps that derive it.
function failuresOf(step) {
  return failures.filter(row => parent[row] === step || owner[row] === step).slice(0, 5).map(row => texts[rows.text[row]]);
}

function showRule(step) {
  const { Premises, Conclusion, Explanation, Lowering, Reference } = data.rules[rows.rule[step]];
  const premises = (Premises ?? []).map(row => element("div", "premises", ...row.map(premise => notation("", premise))));
  const parts = failuresOf(step).map(text => element("p", "why", `✗ ${text}`));
  parts.push(element("figure", "", ...premises, notation("conclusion", Conclusion)));
  parts.push(element("p", "", Explanation, " ", span("aside", Reference && `(${Reference})`)));
  if (Lowering) parts.push(element("p", "aside", "Lowering: ", element("code", "", Lowering)));
  byId("rule-name").textContent = data.names[rows.rule[step]];
  byId("rule").replaceChildren(...parts);
}

// ---- The state's panes. A moment is a number of effects: changes to the store, and pieces of output.

const maxLocations = 30;
const maxOutput = 20000;
const binding = number => data.bindings[number].map(text => texts[text]);
const effect = moment => binding(data.effects[moment]);
const changes = new Map(); // for each location, the moments at which it changes
const locations = { source: [], all: [] }; // the moment at which each is first set
const writes = [];

function indexEffects() {
  for (let moment = 0; moment < data.effects.length; moment++) {
    const location = effect(moment)[1];
    if (!location) writes.push(moment);
    else if (changes.has(location)) changes.get(location).push(moment);
    else {
      changes.set(location, [moment]);
      locations.all.push(moment);
      if (!/^κ|%/.test(location)) locations.source.push(moment);
    }
  }
}

function valueAt(location, moment) {
  const moments = changes.get(location) ?? [];
  const earlier = countBelow(moments, moment);
  return earlier > 0 ? effect(moments[earlier - 1])[2] : undefined;
}

function tableOf(lines, empty) {
  const cell = ([className, text]) => element("td", className, text);
  return lines.length ? element("table", "", ...lines.map(cells => element("tr", "", ...cells.map(cell)))) : remark(empty);
}

function showEnvironment(scope) {
  const arrow = ["arrow", data.typing ? ":" : "↦"];
  const lines = scope.map(([name, location, value]) => [["", name], arrow, ...location ? [["location", location], arrow] : [], ["value", value]]);
  byId("environment").replaceChildren(tableOf(lines, "No variables"));
}

// storeLine shows what a location holds at one moment, and what it holds at a later one if that differs.
function storeLine(birth, begun, ended, className) {
  const location = effect(birth)[1];
  const before = valueAt(location, begun);
  const later = ended > data.effects.length ? before : valueAt(location, ended);
  return [["location", location], ["arrow", "↦"], [className, before], ["after", later === before ? "" : `⇝ ${later}`]];
}

// showStore shows the locations that are in scope or that the step goes on to change, and then the newest of the others.
function showStore(scope, begun, ended, core) {
  if (begun > data.effects.length) return byId("store").replaceChildren(remark("Not recorded this far into the run"));
  const births = core ? locations.all : locations.source;
  const born = countBelow(births, begun);
  const exists = birth => birth < begun && births[countBelow(births, birth)] === birth;
  const touched = [...scope, ...data.effects.slice(begun, Math.min(ended, begun + maxLocations)).map(binding)];
  const near = new Set(touched.map(([, location]) => changes.get(location)?.[0]).filter(exists));
  const others = births.slice(Math.max(0, born - maxLocations), born).filter(birth => !near.has(birth)).reverse();
  const lines = [...near, ...others].map(birth => storeLine(birth, begun, ended, near.has(birth) ? "value" : "location"));
  byId("store").replaceChildren(tableOf(lines, "Empty"), ...born > lines.length ? [remark(`and ${born - lines.length} older`)] : []);
}

// outputBetween keeps the end of a long output.
function outputBetween(from, to) {
  const first = countBelow(writes, from);
  let text = "";
  for (let i = countBelow(writes, to) - 1; i >= first && text.length <= maxOutput; i--) text = effect(writes[i])[2] + text;
  return text.length > maxOutput ? `…${text.slice(-maxOutput)}` : text;
}

function showOutput(begun, ended) {
  const [before, own] = [outputBetween(0, begun), outputBetween(begun, ended)];
  const notes = own ? [remark("This step goes on to write:"), element("pre", "after", own)] : before ? [] : [remark("None")];
  if (ended > data.effects.length) notes.push(remark("The rest was not recorded"));
  byId("output").textContent = visible(before);
  byId("writes").replaceChildren(...notes);
  byId("output-pane").scrollTop = byId("output").offsetHeight - byId("output-pane").clientHeight / 2;
}

// scopeAt is the environment of a step, or of the step around a note, with the values that it has at a moment.
function scopeAt(row, moment) {
  const scope = data.scopes[rows.scope[stepOf(row)]].map(binding).filter(([name]) => isCore(row) || !name.startsWith("%"));
  const known = !isStep(row) && moment <= data.effects.length;
  return scope.map(([name, location, value]) => [name, location, known && valueAt(location, moment) || value]);
}

function showState(row) {
  const timed = kindOf(row) === "omission" ? parent[row] : row;
  const [begun, ended] = [rows.begun[timed], rows.ended[timed]];
  const scope = scopeAt(timed, begun);
  showEnvironment(scope);
  showStore(scope, begun, ended, isCore(row));
  showOutput(begun, ended);
}

// ---- Choosing a step.

const steps = []; // those that the derivation counts
const failures = [];

function reveal(row) {
  let changed = false;
  for (let above = parent[row]; above >= 0; above = parent[above]) {
    changed ||= !isOpen[above];
    isOpen[above] = 1;
  }
  if (changed) list();
}

function choose(row) {
  if (!(row >= 0 && row < count)) return;
  chosen = row;
  reveal(row);
  bringIntoSight(tree, countBelow(listed, row) * rowHeight, rowHeight);
  drawRows();
  tree.setAttribute("aria-activedescendant", `row-${row}`);
  byId("position").textContent = `step ${countBelow(steps, row + 1).toLocaleString("en")} of ${steps.length.toLocaleString("en")}`;
  byId("core").ariaPressed = showsCore[sourceStepOf(row)] === 1;
  const step = stepOf(row);
  if (step < 0) return;
  const subject = isListed(step) ? step : owner[step];
  showPhrase(siteOf(subject));
  showRule(subject);
  showState(row);
}

// seek finds the first row from one on, in a direction, that would be listed if every step were open.
function seek(row, direction) {
  while (row >= 0 && row < count && !isListed(row)) row += direction;
  return row;
}

function listedParent(row) {
  return parent[row] < 0 || isListed(parent[row]) ? parent[row] : owner[row];
}

function relist(row) {
  list();
  choose(isListed(row) ? row : owner[row]);
}

function fold(row) {
  isOpen[row] ^= 1;
  relist(row);
}

function toggleCore(step) {
  if (step < 0) return;
  showsCore[step] ^= 1;
  isOpen[step] = 1;
  for (let row = step + 1; row < after[step]; row = isCore(row) ? row + 1 : after[row]) isOpen[row] ||= isCore(row);
  relist(chosen);
}

function toggleEveryCore() {
  showsCore.fill(showsCore[sourceStepOf(chosen)] ? 0 : 1);
  for (let row = 0; row < count; row++) isOpen[row] ||= isCore(row);
  relist(chosen);
}

function toggleAll() {
  const closing = listed.every(row => isOpen[row] || !hasParts(row));
  isOpen.fill(closing ? 0 : 1);
  relist(chosen);
}

function toggleTheme() {
  const style = document.documentElement.style;
  const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
}

// chooseOnLine goes to the next step that starts on a line, and comes round to the first.
function chooseOnLine(line) {
  const there = steps.filter(row => siteOf(row).file === shownFile && siteOf(row).range.line === line);
  choose(there.find(row => row > chosen) ?? there[0]);
}

const commands = {
  back: () => choose(seek(chosen - 1, -1)),
  forward: () => choose(seek(chosen + 1, 1)),
  over: () => choose(seek(after[chosen], 1)),
  out: () => choose(listedParent(chosen)),
  core: event => event.shiftKey ? toggleEveryCore() : toggleCore(sourceStepOf(chosen)),
  failure: () => choose(failures.find(row => row > chosen) ?? failures[0]),
  expand: toggleAll,
  theme: toggleTheme,
};

const moveBy = distance => choose(listed[Math.min(Math.max(countBelow(listed, chosen) + distance, 0), listed.length - 1)]);
const pageLength = () => Math.floor(tree.clientHeight / rowHeight);

const keys = {
  arrowleft: commands.back,
  arrowright: event => event.shiftKey ? commands.over() : commands.forward(),
  arrowup: () => moveBy(-1),
  arrowdown: () => moveBy(1),
  pageup: () => moveBy(-pageLength()),
  pagedown: () => moveBy(pageLength()),
  home: () => choose(0),
  end: () => choose(seek(count - 1, -1)),
  enter: () => fold(chosen),
  " ": () => fold(chosen),
  o: commands.over,
  u: commands.out,
  c: commands.core,
  f: commands.failure,
  a: commands.expand,
};

function listen() {
  for (const [id, command] of Object.entries(commands)) {
    byId(id).addEventListener("click", event => {
      command(event);
      if (event.detail > 0) tree.focus();
    });
  }
  document.addEventListener("keydown", event => {
    const command = keys[event.key.toLowerCase()];
    const pressesButton = event.target.tagName === "BUTTON" && ["Enter", " "].includes(event.key);
    if (!command || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    command(event);
  });
  tree.addEventListener("click", event => {
    const row = Number(event.target.closest(".row")?.dataset.row);
    if (row >= 0 && (event.target.className === "fold" || event.detail === 2)) fold(row);
    else choose(row);
  });
  sourcePane.addEventListener("click", event => {
    if (getSelection().isCollapsed) chooseOnLine(Number(event.target.closest(".line")?.dataset.number));
  });
  tree.addEventListener("scroll", drawRows);
  addEventListener("resize", drawRows);
}

function start() {
  link();
  indexEffects();
  for (let row = 0; row < count; row++) {
    if (isStep(row) && isListed(row)) steps.push(row);
    if (kindOf(row) === "failure") failures.push(row);
  }
  byId("remarks").textContent = visible(data.remarks?.join(" ") ?? "");
  byId("remarks").hidden = !data.remarks;
  byId("failure").hidden = failures.length === 0;
  document.querySelectorAll(".running, #core").forEach(part => part.hidden = data.typing);
  list();
  openFirstLevels();
  listen();
  const fatal = failures.filter(row => parent[row] >= 0 && kindOf(parent[row]) === "failed");
  choose(fatal[0] ?? 0);
  tree.focus();
}

start();
