// The picture of the state: cards for the calls and the boxes, and arrows for the references between them.

import { arrowElement } from "./arrows.js";
import { choose, chosen, onChoice } from "./choice.js";
import { bringIntoSight, byId, element, remark, span, visible } from "./dom.js";
import { arrange, forgetPlaces, gutter } from "./placement.js";
import { isWithheld } from "./questions.js";
import { sceneAt, unfolded } from "./scene.js";
import { followEntry } from "./trail-pane.js";
import { rowOfChange } from "./trail.js";
import { excuses } from "./wording.js";

/**
 * @typedef {import("./scene.js").Card} Card
 * @typedef {import("./scene.js").Line} Line
 * @typedef {import("./state.js").Value} Value
 * @typedef {import("./placement.js").Rectangle} Rectangle
 */

const picturePane = byId("picture");

/**
 * briefly gives a reference as only the number of its box, since an arrow leads there.
 * @param {Value} value
 */
const briefly = ({ text, box }) => (box ? /#\d+$/.exec(text)?.[0] : null) ?? (text || "·");

/** @type {(className: string, text: string, tip: string, action: () => void) => HTMLElement} */
function actionButton(className, text, tip, action) {
  const button = element("button", className, text);
  button.title = visible(tip);
  button.addEventListener("click", action);
  return button;
}

/** @type {(line: Line, origin: number) => HTMLElement} */
function lineElement({ name, entry, next, previous }, origin) {
  if (!entry && !next) {
    return element("div", "entry", actionButton("unset", name, "Show more of these", () => {
      unfolded.add(origin);
      drawPicture();
    }));
  }
  const made = element("div", next || previous ? "entry changed" : "entry", span("name", name));
  made.title = visible(`${name} ${entry?.value.text ?? ""}${next ? ` ⇝ ${next.text}` : ""}`);
  if (previous?.text) made.append(element("del", "", briefly(previous)));
  if (entry?.value.text) {
    const tip = `${name} is ${entry.value.text}. Go to the step that stored it`;
    made.append(actionButton("value", briefly(entry.value), tip, () => followEntry(entry)));
  } else if (entry) {
    made.append(span("unset", "·"));
  }
  if (next) made.append(span("after", `⇝${briefly(next)}`));
  return made;
}

/** @type {(card: Card, at: Rectangle) => HTMLElement} */
function cardElement({ box, label, origin, lines, look }, { left, top, width }) {
  const tip = `${label}. Go to the step that ${box ? "made" : "called"} it`;
  const title = origin < 0 ? span("title", label) : actionButton("title", label, tip, () => {
    choose(rowOfChange(origin), true);
  });
  const made = element("div", `card ${look}`, title, ...lines.map(line => lineElement(line, origin)));
  Object.assign(made.style, { left: `${left}px`, top: `${top}px`, width: `${width}px` });
  return made;
}

/**
 * arrowsOf draws the arrows from one line, which stand out while the pointer or the focus is on it.
 * @param {Card} card
 * @param {number} index
 * @param {(box?: number) => Rectangle | undefined} rectangleOf
 * @param {Rectangle} from
 */
function arrowsOf(card, index, rectangleOf, from) {
  const { entry, next, previous } = card.lines[index];
  const isOuter = card.box === 0 && !card.look.includes("current");
  const look = card.look.includes("coming") ? "coming" : previous ? "changed" : isOuter ? "outer" : "";
  /** @type {[number | undefined, string][]} */
  const targets = [[entry?.key?.box, look], [entry?.value.box, look], [next?.box, "coming"]];
  return targets.flatMap(([box, className]) => {
    const to = rectangleOf(box);
    return to ? [arrowElement(from, index, to, className)] : [];
  });
}

/** @type {(line: Element, arrows: SVGElement[]) => void} */
function lightOnHover(line, arrows) {
  for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"]) {
    const isLit = type === "pointerenter" || type === "focusin";
    line.addEventListener(type, () => arrows.forEach(arrow => arrow.classList.toggle("lit", isLit)));
  }
}

/** @param {import("./scene.js").Scene} scene */
function drawScene(scene) {
  const rectangles = arrange(scene, picturePane.clientWidth);
  const rectangleOf = (box = 0) => {
    const card = scene.boxes.get(box);
    return card && rectangles.get(card);
  };
  const arrows = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const canvas = element("div", "canvas", arrows);
  for (const [card, rectangle] of rectangles) {
    const made = canvas.appendChild(cardElement(card, rectangle));
    made.querySelectorAll(".entry").forEach((line, index) => {
      const own = arrowsOf(card, index, rectangleOf, rectangle);
      arrows.append(...own);
      lightOnHover(line, own);
    });
  }
  const bottom = Math.max(...[...rectangles.values()].map(({ top, height }) => top + height));
  canvas.style.height = `${bottom + gutter.down / 2}px`;
  picturePane.replaceChildren(canvas, ...scene.isCut ? [remark("The boxes that lie furthest away are left out")] : []);

  const hasChange = (/** @type {Card} */ card) => card.lines.some(line => line.previous);
  const current = scene.calls[scene.calls.length - 1];
  const subject = rectangles.get([...scene.boxes.values()].find(hasChange) ?? current);
  if (subject) bringIntoSight(picturePane, subject.top, subject.height);
}

function drawPicture() {
  if (picturePane.clientWidth === 0) return;
  const hadFocus = picturePane.contains(document.activeElement);
  const scene = isWithheld(chosen) ? null : sceneAt(chosen);
  if (scene) drawScene(scene);
  else picturePane.replaceChildren(remark(isWithheld(chosen) ? excuses.withheld : excuses.unrecorded));
  if (hadFocus) picturePane.focus({ preventScroll: true });
}

/** @param {boolean} asTables */
function showStateAs(asTables) {
  document.body.classList.toggle("tables", asTables);
  byId("as-tables").ariaPressed = String(asTables);
  byId("as-picture").ariaPressed = String(!asTables);
}

export function toggleLargePicture() {
  byId("enlarge").ariaPressed = String(document.body.classList.toggle("large"));
  showStateAs(false);
  choose(chosen);
}

export function startPicturePane() {
  showStateAs(false);
  byId("picture-tools").hidden = false;
  byId("as-picture").addEventListener("click", () => showStateAs(false));
  byId("as-tables").addEventListener("click", () => showStateAs(true));
  byId("enlarge").addEventListener("click", toggleLargePicture);
  byId("tidy").addEventListener("click", () => {
    forgetPlaces();
    drawPicture();
  });
  new ResizeObserver(drawPicture).observe(picturePane);
  onChoice(drawPicture);
}
