// Making elements. Whatever the program holds or writes becomes a text node here, and never markup.

/** @typedef {Node | string} Content */

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byIdOfKind(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no ${kind.name} #${id}`);
}

/** @param {string} id */
export const byId = id => byIdOfKind(id, HTMLElement);

/**
 * visible replaces the characters that would not be seen, or would reorder their neighbours.
 * @param {string} text
 */
export function visible(text) {
  return text.replace(/[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu, character => {
    if (character === "\t" || character === "\n") return character;
    return character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd";
  });
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.map(child => typeof child === "string" ? visible(child) : child));
  return made;
}

/** @type {(className: string, ...children: Content[]) => HTMLElement} */
export const span = (className, ...children) => element("span", className, ...children);

/** @param {string} text */
export const remark = text => element("p", "none", text);

/** @param {number} number */
export const grouped = number => number.toLocaleString("en");

/**
 * closest finds the element that matches a selector, at or around the target of an event.
 * @param {Event} event
 * @param {string} selector
 */
export function closest(event, selector) {
  const found = event.target instanceof Element ? event.target.closest(selector) : null;
  return found instanceof HTMLElement ? found : null;
}

/**
 * bringIntoSight scrolls a pane only if it must.
 * @param {HTMLElement} pane
 * @param {number} top
 * @param {number} height
 */
export function bringIntoSight(pane, top, height) {
  const margin = Math.min(2 * height, pane.clientHeight / 4);
  const least = top + height + margin - pane.clientHeight;
  const most = top - margin;
  const far = pane.scrollTop < least - pane.clientHeight / 4 || pane.scrollTop > most + pane.clientHeight / 4;
  pane.scrollTop = far ? (least + most) / 2 : Math.min(Math.max(pane.scrollTop, least), most);
}

export function switchTheme() {
  const style = document.documentElement.style;
  const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
}
