// The text that a run has printed. It is kept in blocks of whole lines, and the browser lays out only those in sight.

import { byId, element, span } from "./dom.js";

const screen = byId("screen");
const printed = byId("printed");
const linesPerBlock = 200;

let block = element("div", "");
let blockLines = 0;

export function clearScreen() {
  block = element("div", "");
  blockLines = 0;
  printed.replaceChildren(block);
}

function endBlock() {
  block.className = "full";
  block.style.containIntrinsicHeight = `auto ${blockLines * 1.6}em`;
  block = printed.appendChild(element("div", ""));
  blockLines = 0;
}

export function scrollToEnd() {
  screen.scrollTop = screen.scrollHeight;
}

let isDrawing = false;

// followOutput keeps the end in sight, unless the reader has scrolled away from it. It measures once for each frame.
function followOutput() {
  if (isDrawing) return;
  isDrawing = true;
  const slack = 40;
  const isAtEnd = screen.scrollTop + screen.clientHeight + slack >= screen.scrollHeight;
  requestAnimationFrame(() => {
    isDrawing = false;
    if (isAtEnd) scrollToEnd();
  });
}

/**
 * @param {import("./protocol.js").Stream | "typed"} kind
 * @param {string} text
 */
export function print(kind, text) {
  followOutput();
  let from = 0;
  for (let end = text.indexOf("\n") + 1; end > 0; end = text.indexOf("\n", end) + 1) {
    blockLines++;
    if (blockLines < linesPerBlock) continue;
    block.append(span(kind, text.slice(from, end)));
    from = end;
    endBlock();
  }
  if (from < text.length) block.append(span(kind, text.slice(from)));
}
