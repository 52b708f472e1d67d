// The picture's arrows. They keep to the gutters between the cards, so none crosses a card.

import { gutter, lineHeight } from "./placement.js";

/**
 * @typedef {import("./placement.js").Rectangle} Rectangle
 * @typedef {[x: number, y: number]} Point
 */

/**
 * route lists the corners of an arrow from a line of one card to another card. Arrows to one box share a lane.
 * @param {Rectangle} from
 * @param {number} line
 * @param {Rectangle} to
 * @returns {Point[]}
 */
function route(from, line, to) {
  const { column, row } = to.square ?? { column: 0, row: 0 };
  const across = column - (from.square?.column ?? -1);
  const lane = (column + 2 * row) % 3 - 1;
  const y = from.top + (line + 1.5) * lineHeight + 1;
  const startX = across < 0 ? from.left : from.left + from.width;
  const direction = across < 0 ? -1 : 1;
  const clearance = from.square ? gutter.across / 2 - 2 + 5 * lane : gutter.across / 2 + 2 + 7 * lane;
  const laneX = startX + direction * clearance;
  if (Math.abs(across) === 1) {
    const endX = across > 0 ? to.left : to.left + to.width;
    const endY = to.top + lineHeight / 2 + 1;
    return [[startX, y], [laneX, y], [laneX, endY], [endX, endY]];
  }
  const laneY = to.top - gutter.down / 2 - 3 + 4 * lane;
  const endX = to.left + to.width / 2;
  return [[startX, y], [laneX, y], [laneX, laneY], [endX, laneY], [endX, to.top]];
}

/**
 * towards is the point at some distance from one point in the direction of another, but at most half way.
 * @type {(from: Point, to: Point, distance: number) => Point}
 */
function towards([x, y], [toX, toY], distance) {
  const share = Math.min(0.5, distance / (Math.hypot(toX - x, toY - y) || 1));
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** @type {(tag: "g" | "path" | "circle", attributes: Record<string, string | number>) => SVGElement} */
function shape(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

/**
 * @param {Rectangle} from
 * @param {number} line
 * @param {Rectangle} to
 * @param {string} look
 */
export function arrowElement(from, line, to, look) {
  const radius = 6;
  const points = route(from, line, to);
  const [start, tip, lastCorner] = [points[0], points[points.length - 1], points[points.length - 2]];
  const corners = points.slice(1, -1)
    .map((corner, i) => `L${towards(corner, points[i], radius)} Q${corner} ${towards(corner, points[i + 2], radius)}`);
  const [dx, dy] = [Math.sign(lastCorner[0] - tip[0]), Math.sign(lastCorner[1] - tip[1])];
  const head = `M${tip} l${7 * dx + 3.5 * dy},${7 * dy + 3.5 * dx} l${-7 * dy},${-7 * dx} z`;
  const arrow = shape("g", { class: look });
  arrow.append(
    shape("path", { class: "shaft", d: `M${start} ${corners.join(" ")} L${tip}` }),
    shape("path", { d: head }),
    shape("circle", { cx: start[0], cy: start[1], r: 2.5 }),
  );
  return arrow;
}
