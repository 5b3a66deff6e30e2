// The messages between engine.js and its worker. Types only.

/**
 * A downloaded file, still compressed if `gzip` is set.
 * @typedef {{name: string, bytes: Uint8Array<ArrayBuffer>, gzip: boolean}} RuntimeFile
 *
 * @typedef {{type: "file", file: RuntimeFile}
 *   | {type: "mount", file: RuntimeFile}
 *   | {type: "warm"}
 *   | {type: "measure", port: MessagePort}
 *   | {type: "call", op: string, args: string, bytes?: Uint8Array}} ToWorker
 *
 * The reply to a call is `json`, `error`, or `part`: the name of a part to mount before asking again.
 * @typedef {{type: "booted" | "ready" | "crashed" | "json" | "error" | "part", text: string}} FromWorker
 */

export {};
