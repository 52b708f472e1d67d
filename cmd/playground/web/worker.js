// A web worker that runs Go's command worker, and carries messages between it and the page.

/** @param {import("./protocol.js").FromWorker} message */
const tell = message => postMessage(message);

/** @param {unknown} reason */
const crash = reason => tell({ type: "crash", reason: String(reason) });

/** @typedef {{request: (text: string) => void, line: (text: string) => void}} Inlets */

/**
 * start returns the functions by which Go takes messages.
 * @param {WebAssembly.Module} module
 * @returns {Promise<Inlets>}
 */
async function start(module) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
  return new Promise(resolve => {
    const semHost = {
      /** @type {(request: Inlets["request"], line: Inlets["line"]) => void} */
      ready: (request, line) => resolve({ request, line }),
      /** @type {(stream: import("./protocol.js").Stream, bytes: Uint8Array) => void} */
      show: (stream, bytes) => tell({ type: "output", stream, bytes }),
      prompt: () => tell({ type: "prompt" }),
      /** @type {(json: string, text: string) => void} */
      answer: (json, text) => {
        const answer = JSON.parse(json);
        tell({ type: "answer", answer: { ...answer, text }, memory: memory.buffer.byteLength });
      },
    };
    Object.assign(globalThis, { semHost });
    go.run(instance).then(() => crash("it may have run out of memory"), crash);
  });
}

/** @type {Promise<Inlets>} */
let inlets;

/** @param {import("./protocol.js").ToWorker} message */
async function obey(message) {
  if ("module" in message) await (inlets = start(message.module));
  else if ("request" in message) (await inlets).request(message.request);
  else (await inlets).line(message.line);
}

addEventListener("message", event => obey(event.data).catch(crash));
