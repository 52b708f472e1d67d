// Light or dark. The page follows the system until its reader chooses.

import { byId, switchTheme } from "./dom.js";
import { read, write } from "./shelf.js";

const key = "sem.theme";
const { style } = document.documentElement;

/** scheme is empty if the page follows the system. */
export const scheme = () => style.colorScheme;

/** @param {() => void} listener */
export function onTheme(listener) {
  byId("theme").addEventListener("click", listener);
}

export function startTheme() {
  const kept = read("localStorage", key);
  if (kept === "light" || kept === "dark") style.colorScheme = kept;
  onTheme(() => {
    switchTheme();
    write("localStorage", key, scheme());
  });
}
