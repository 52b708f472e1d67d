// sem itself: fetching it, and the workers that run it.

/** @import { Answer, FromWorker, Request, Stream, ToWorker } from "./protocol.js" */

const version = new URL(import.meta.url).search;

/** @param {Uint8Array} bytes */
export function base64(bytes) {
  const pieceSize = 8192; // A call takes only so many arguments.
  let text = "";
  for (let i = 0; i < bytes.length; i += pieceSize) text += String.fromCharCode(...bytes.subarray(i, i + pieceSize));
  return btoa(text);
}

/**
 * peek returns a stream's first byte, and a stream that still has it.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 */
async function peek(stream) {
  const [sample, whole] = stream.tee();
  const reader = sample.getReader();
  const { value } = await reader.read();
  reader.cancel();
  return { first: value?.[0], whole };
}

// fetchModule trusts no header. Hosts give all sorts of types, and some have the browser decompress a .gz file.
async function fetchModule() {
  const response = await fetch(`sem.wasm.gz${version}`);
  if (!response.ok || !response.body) throw new Error(`the host answered ${response.status} for sem.wasm.gz`);
  const { first, whole } = await peek(response.body);
  const gzipMark = 0x1f;
  const binary = first === gzipMark ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
  return WebAssembly.compileStreaming(new Response(binary, { headers: { "Content-Type": "application/wasm" } }));
}

/** The module is compiled once, for all the workers. */
export const loading = fetchModule();
export let isLoaded = false;
loading.then(() => isLoaded = true, () => {}); // main.js reports a failure to load.

/**
 * @param {string} message
 * @returns {Answer}
 */
const breakdown = message => ({ status: "internal-error", problems: [{ kind: "error", message }], text: "" });

/** @typedef {{show: (stream: Stream, bytes: Uint8Array) => void, prompt: () => void}} Terminal */

// A worker never gives memory back, so one that has grown beyond this is replaced.
const maxIdleMemory = 200 << 20;

/** A Lane is a worker that takes one request at a time. It gets a new worker whenever it has to end one. */
export class Lane {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{resolve: (answer: Answer | null) => void, terminal?: Terminal} | undefined} */
  #job;

  /** warm starts the worker, if it has not started. */
  warm() {
    if (this.#worker) return;
    const worker = this.#worker = new Worker(`worker.js${version}`);
    /** @param {FromWorker} message */
    const hear = message => worker === this.#worker && this.#hear(message);
    worker.addEventListener("message", event => hear(event.data));
    worker.addEventListener("error", event => hear({ type: "crash", reason: event.message ?? "it did not load" }));
    loading.then(module => worker.postMessage({ module }), error => hear({ type: "crash", reason: error.message }));
  }

  /**
   * ask stops the request before it, if that is not done. A request that is stopped has no answer.
   * @param {Request} request
   * @param {Terminal} [terminal]
   * @returns {Promise<Answer | null>}
   */
  ask(request, terminal) {
    this.stop();
    this.warm();
    this.#send({ request: JSON.stringify(request) });
    return new Promise(resolve => this.#job = { resolve, terminal });
  }

  /**
   * type answers a prompt.
   * @param {string} line
   */
  type(line) {
    this.#send({ line });
  }

  stop() {
    if (!this.#job) return;
    this.#endWorker();
    this.#finish(null);
    this.warm();
  }

  /** @param {ToWorker} message */
  #send(message) {
    const worker = this.#worker;
    loading.then(() => worker?.postMessage(message), () => {}); // warm reports a failure to load.
  }

  /** @param {FromWorker} message */
  #hear(message) {
    switch (message.type) {
      case "output":
        this.#job?.terminal?.show(message.stream, message.bytes);
        break;
      case "prompt":
        this.#job?.terminal?.prompt();
        break;
      case "answer":
        // After a limit, a parse that cannot be interrupted may still be going on.
        if (message.answer.status === "limit" || message.memory > maxIdleMemory) this.#endWorker();
        this.#finish({ ...message.answer, problems: message.answer.problems ?? [] });
        break;
      case "crash":
        this.#endWorker();
        this.#finish(breakdown(`sem could not go on: ${message.reason}`));
        break;
    }
  }

  /** @param {Answer | null} answer */
  #finish(answer) {
    this.#job?.resolve(answer);
    this.#job = undefined;
  }

  #endWorker() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

/** @param {string} text */
export const encodeText = text => base64(new TextEncoder().encode(text));

/** @param {{name: string, text: string}[]} files */
export const encodeFiles = files => files.map(({ name, text }) => ({ name, text: encodeText(text) }));
