// A link carries a program and a view in its fragment, which a browser sends to no server:
//
//   #program=…&pane=evaluation&step=12
//
// The program is JSON, deflated and written in URL-safe base 64. The other fields are those of a View.

import { readProgram, readView } from "./program.js";
import { base64 } from "./sem.js";

/** @import { Program, View } from "./program.js" */

// A short link could otherwise unpack into more than a tab can hold.
const maxBytes = 2 << 20;
const tooLarge = `It is larger than ${maxBytes >> 20} MiB.`;

/**
 * @param {Program} program
 * @param {View} view
 */
export async function linkTo(program, view) {
  const json = new Blob([JSON.stringify(program)]);
  if (json.size > maxBytes) throw new Error(tooLarge);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const text = base64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fields = Object.entries({ program: text, ...view }).filter(([, value]) => value !== "");
  return new URL(`#${new URLSearchParams(fields)}`, location.href).href;
}

/**
 * unpack returns null if there is too much.
 * @param {string} text
 */
async function unpack(text) {
  const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), c => c.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const pieces = [];
  for (let size = 0; size <= maxBytes;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(pieces).text();
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}

/**
 * readLink throws an error that says what is wrong with a damaged link. One with a view alone has no program.
 * @param {string} fragment
 */
export async function readLink(fragment) {
  const fields = Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, "")));
  const view = readView(fields);
  if (fields.program === undefined) return { view };
  const unpacked = await unpack(fields.program).then(json => json === null ? null : [JSON.parse(json)]).catch(() => {
    throw new Error("It is damaged; perhaps it was cut short when it was copied.");
  });
  if (!unpacked) throw new Error(tooLarge);
  return { view, program: readProgram(unpacked[0]) };
}
