// Making elements. As in the explorer, whose functions these mostly are, a program's text only ever becomes text nodes.

import { byId, closest, element } from "../../../spec/derivation/explorer/dom.js";

export * from "../../../spec/derivation/explorer/dom.js";

/**
 * @param {string} className
 * @param {string} label
 * @param {() => void} act
 */
export function button(className, label, act) {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", act);
  return made;
}

/**
 * @param {string} value
 * @param {string} label
 */
export const option = (value, label) => Object.assign(element("option", "", label), { value });

/**
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/**
 * notify shows a message above the whole page, until it is dismissed.
 * @param {string} text
 */
export function notify(text) {
  byId("notice-text").replaceChildren(element("span", "", text));
  byId("notice").hidden = false;
}

/**
 * markTab makes a button a tab. Only the selected one of a list takes the Tab key.
 * @param {HTMLElement} tab
 * @param {boolean} isSelected
 */
export function markTab(tab, isSelected) {
  return Object.assign(tab, { role: "tab", ariaSelected: String(isSelected), tabIndex: isSelected ? 0 : -1 });
}

/**
 * moveByArrows lets the arrow keys, Home and End choose among a list's tabs.
 * @param {HTMLElement} list
 */
export function moveByArrows(list) {
  list.addEventListener("keydown", event => {
    const tabs = [...list.querySelectorAll("button")];
    const at = tabs.findIndex(tab => tab === closest(event, "button"));
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next)?.click();
    [...list.querySelectorAll("button")].at(next)?.focus(); // The click may have made new tabs.
  });
}

/**
 * debounce returns a function that calls another once it has itself not been called for a while.
 * @param {number} milliseconds
 * @param {() => void} act
 */
export function debounce(milliseconds, act) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(act, milliseconds);
  };
}
