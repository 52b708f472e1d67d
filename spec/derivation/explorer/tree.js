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
