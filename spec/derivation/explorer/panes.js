// ---- The derivation's pane.

const rowHeight = 24;
const maxIndentation = 16;
const tree = byId("tree");
const noteWords = { bind: "env", store: "store", output: "output", input: "input", failure: "✗", caveat: "†", definition: "let", omission: "⋯" };

function verdict(row) {
  const result = texts[rows.text[row]];
  const sign = data.literal ? "" : data.typing ? ": " : "⇓ "; // A whole judgement has its own.
  return { failed: "✗", continues: "↓" }[kindOf(row)] ?? (result ? sign + result : "✓");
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
