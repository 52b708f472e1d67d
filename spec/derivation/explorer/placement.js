// Where the picture's cards stand. The calls are a column on the left, and the boxes take the squares of a grid.
//
// A box keeps its square from step to step, so that the eye can follow it. A new box goes beside one that refers to
// it, or else in the first free square of a path that winds down the grid. So a list reads as a line, however it grew.

import { referencesOf } from "./scene.js";

/**
 * @typedef {import("./scene.js").Card} Card
 * @typedef {import("./scene.js").Scene} Scene
 * @typedef {{column: number, row: number}} Square
 * @typedef {{left: number, top: number, width: number, height: number, square?: Square}} Rectangle
 */

export const lineHeight = 18; // as --entry in the style sheet
export const gutter = { across: 30, down: 24 };
const callWidth = 150;
const boxWidth = 112;
const pictureMargin = 10;
const gridLeft = pictureMargin + callWidth + gutter.across + 10;

let columnCount = 0;
/** @type {Map<number, Square>} */
let squares = new Map(); // where each box stood when it was last shown
/** @type {Set<number>} */
let lastShown = new Set();
/** @type {number[]} */
let rowHeights = []; // These only grow, so that a row does not jump.

// forgetPlaces makes the next picture arrange its boxes afresh.
export function forgetPlaces() {
  squares = new Map();
  lastShown = new Set();
  rowHeights = [];
}

/** @param {Square} square */
const indexOf = ({ column, row }) => row * columnCount + column;

/** @param {number} distance along the winding path */
function squareOnPath(distance) {
  const row = Math.floor(distance / columnCount);
  const along = distance % columnCount;
  return { row, column: row % 2 === 0 ? along : columnCount - 1 - along };
}

/**
 * freeSquare is the free square nearest to a given one, or with none given the first that is free along the path.
 * @param {Set<number>} taken
 * @param {Square} [near]
 * @returns {Square}
 */
function freeSquare(taken, near) {
  const free = [];
  const wanted = near ? (near.row + 3) * columnCount : 0;
  for (let distance = 0; free.length === 0 || distance < wanted; distance++) {
    if (!taken.has(indexOf(squareOnPath(distance)))) free.push(squareOnPath(distance));
  }
  if (!near) return free[0];
  /** @param {Square} square */
  const cost = ({ column, row }) => Math.abs(column - near.column) + 1.2 * Math.abs(row - near.row);
  return free.reduce((best, square) => cost(square) < cost(best) ? square : best);
}

/**
 * placeBoxes gives each box a square, going depth first from the outermost call.
 * @param {Scene} scene
 */
function placeBoxes({ calls, boxes }) {
  /** @type {Set<number>} */
  const taken = new Set();
  /** @type {Set<number>} */
  const placed = new Set();
  /** @type {(box: number, square: Square) => void} */
  const place = (box, square) => {
    squares.set(box, square);
    taken.add(indexOf(square));
    placed.add(box);
  };
  // A box that is still in sight has the first claim to its square, and one that comes back the second.
  for (const box of [...lastShown, ...boxes.keys()]) {
    const square = squares.get(box);
    if (square && boxes.has(box) && !taken.has(indexOf(square))) place(box, square);
  }
  const visited = new Set();
  /** @type {(box: number, referrer?: Square) => void} */
  const visit = (box, referrer) => {
    const card = boxes.get(box);
    if (!card || visited.has(box)) return;
    visited.add(box);
    const targets = referencesOf(card);
    if (!placed.has(box)) place(box, freeSquare(taken, referrer));
    // The branches of a tree take their squares before their own branches can.
    for (const target of targets) {
      if (boxes.has(target) && !placed.has(target)) place(target, freeSquare(taken, squares.get(box)));
    }
    for (const target of targets) visit(target, squares.get(box));
  };
  for (const box of [...calls.flatMap(referencesOf), ...boxes.keys()]) visit(box);
  lastShown = placed;
}

/** @param {Card} card */
const heightOf = card => (card.lines.length + 1) * lineHeight + 2;

/**
 * arrange gives each card its rectangle. It starts afresh if the width is new, or most of the boxes are.
 * @param {Scene} scene
 * @param {number} width
 */
export function arrange(scene, width) {
  const fitting = Math.max(1, Math.floor((width - gridLeft + gutter.across / 4) / (boxWidth + gutter.across)));
  const newcomers = [...scene.boxes.keys()].filter(box => !squares.has(box)).length;
  if (fitting !== columnCount || newcomers > Math.max(scene.boxes.size / 2, 4)) forgetPlaces();
  columnCount = fitting;
  placeBoxes(scene);

  /** @type {Map<Card, Rectangle>} */
  const rectangles = new Map();
  let top = gutter.down;
  for (const card of scene.calls) {
    rectangles.set(card, { left: pictureMargin, top, width: callWidth, height: heightOf(card) });
    top += heightOf(card) + 8;
  }
  const standing = [...scene.boxes].map(([box, card]) => ({ card, square: squares.get(box) ?? squareOnPath(0) }));
  for (const { card, square } of standing) {
    rowHeights[square.row] = Math.max(rowHeights[square.row] ?? 0, heightOf(card));
  }
  const tops = [gutter.down];
  for (const height of rowHeights) tops.push(tops[tops.length - 1] + (height ?? 0) + gutter.down);
  for (const { card, square } of standing) {
    const left = gridLeft + square.column * (boxWidth + gutter.across);
    rectangles.set(card, { left, top: tops[square.row], width: boxWidth, height: heightOf(card), square });
  }
  return rectangles;
}
