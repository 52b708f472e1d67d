// Choosing a step, by key and by mouse.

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
