// What the page and a worker say to each other. Request and Answer are those of Go's package service.

/**
 * @typedef {"decode" | "colour" | "check" | "run" | "evaluation" | "typing" | "desugared" | "core"} Task
 *
 * @typedef {object} Request
 * @property {Task} task
 * @property {{name: string, text: string}[]} files each text in base 64
 * @property {string} [edition]
 * @property {string} [input] in base 64
 * @property {boolean} [patient]
 * @property {boolean} [literal]
 * @property {string} [blank]
 * @property {string} [lines]
 *
 * @typedef {{file: string, line: number, column: number, endLine: number, endColumn: number}} SourceRange
 * @typedef {{from: number, to: number, class: string}} Stretch
 *
 * @typedef {object} Problem
 * @property {string} kind
 * @property {string} message
 * @property {string} [rule]
 * @property {SourceRange | null} [range]
 * @property {SourceRange} [missing]
 * @property {{text: string, range: SourceRange | null}[]} [stack]
 *
 * @typedef {"ok" | "runtime-error" | "syntax-error" | "static-error" | "limit" | "internal-error" | "refused"} Status
 *
 * @typedef {object} Answer
 * @property {Status} status
 * @property {Problem[]} problems
 * @property {string} text
 * @property {string} [result]
 * @property {Stretch[]} [colours]
 * @property {boolean} [starved]
 *
 * @typedef {"stdout" | "stderr"} Stream
 *
 * A worker is sent the compiled module first. An empty line is the end of the input.
 * @typedef {{module: WebAssembly.Module} | {request: string} | {line: string}} ToWorker
 *
 * @typedef {{type: "output", stream: Stream, bytes: Uint8Array}
 *   | {type: "prompt"}
 *   | {type: "answer", answer: Answer, memory: number}
 *   | {type: "crash", reason: string}} FromWorker
 */

export {};
