// The page's handle on Python: starts the worker, queues calls and loads parts on demand.

import { distrust, download, runtime } from "./download.js";

/**
 * @import { FromWorker, RuntimeFile, ToWorker } from "./messages.js"
 *
 * @typedef {{state: "loading" | "ready" | "failed", progress: number, message: string}} EngineStatus
 * @typedef {{lane?: string, bytes?: Uint8Array}} CallOptions
 *
 * @typedef {object} Engine
 * @property {(op: string, args: unknown, options?: CallOptions) => Promise<any>} call
 *   Ask `pumpcalc.bridge.handle`, once the engine is ready. Resolves to null if a later call takes its lane.
 * @property {() => void} retry Start again after a failure. Waiting calls go on waiting.
 *
 * @typedef {object} Call
 * @property {ToWorker} message
 * @property {string} [lane]
 * @property {(result: unknown) => void} resolve
 * @property {(error: Error) => void} reject
 *
 * One attempt to run Python. `parts` names the parts that it has been sent.
 * @typedef {{worker?: Worker, ready: boolean, parts: Set<string>, mounting: Promise<unknown>}} Session
 */

const DOWNLOAD_SHARE = 0.8; // of the progress bar
const BOOT_LIMIT_MS = 120_000;
const IDLE_MS = 300;

/**
 * Start Python in a worker. `onStatus` is first called before this returns.
 * @param {(status: EngineStatus) => void} onStatus
 * @returns {Engine}
 */
export function startEngine(onStatus) {
  /** @type {Session | undefined} Undefined after a failure. */
  let session;
  /** @type {Call[]} Every call that awaits its answer, oldest first. */
  let calls = [];
  /** @type {Set<Call>} Those that wait for a part, and let the others pass. */
  const parked = new Set();
  /** @type {Call | undefined} The one that the worker has. */
  let running;
  let timer = 0; // The limit on booting; later, the wait for an idle moment.
  let cold = true;

  /**
   * @param {EngineStatus["state"]} state
   * @param {number} progress
   * @param {string} message
   */
  function report(state, progress, message) {
    document.documentElement.dataset.engine = state;
    onStatus({ state, progress, message });
  }

  /** @param {Call} call */
  function finish(call) {
    calls = calls.filter((other) => other !== call);
    return call;
  }

  /**
   * @param {Session} failed
   * @param {string} message
   */
  function fail(failed, message) {
    if (session !== failed) return;
    session.worker?.terminate();
    clearTimeout(timer);
    // The call that was running may be the cause, so it is not repeated.
    if (running) finish(running).reject(new Error(message));
    session = running = undefined;
    report("failed", 0, message);
  }

  /**
   * Send the worker a part and those that it needs, as far as it lacks them.
   * @param {Session} current
   * @param {string} part
   */
  function mount(current, part) {
    const mounted = current.mounting.then(async () => {
      const names = runtime.parts[part].filter((name) => !current.parts.has(name));
      if (!names.length) return;
      await download(names, (file) => hand(current, "mount", file));
      for (const name of names) current.parts.add(name);
    });
    current.mounting = mounted.catch(() => {});
    return mounted;
  }

  /**
   * @param {Session} current
   * @param {Call} call
   * @param {string} part
   */
  async function awaitPart(current, call, part) {
    parked.add(call);
    try {
      await mount(current, part);
    } catch (error) {
      finish(call).reject(new Error(`A part of the calculator could not be loaded. ${describe(error)}`));
    }
    parked.delete(call);
    advance();
  }

  /** Give the worker the next call, or else use the pause to import what later calls will need. */
  function advance() {
    const current = session;
    if (!current?.ready || running) return;
    clearTimeout(timer);
    running = calls.find((call) => !parked.has(call));
    if (running) {
      current.worker?.postMessage(running.message);
    } else if (cold) {
      timer = setTimeout(() => {
        cold = false;
        // If this download fails, the call that needs the part tries again and says so.
        mount(current, "calculators").then(
          () => current.worker?.postMessage({ type: "warm" }),
          () => {},
        );
      }, IDLE_MS);
    }
  }

  /**
   * @param {Session} current
   * @param {FromWorker} message
   */
  function receive(current, { type, text }) {
    if (session !== current) return;
    if (type === "crashed") {
      if (!current.ready) distrust(runtime.start);
      fail(current, `Python ${current.ready ? "stopped" : "could not start"}: ${text}`);
    } else if (type === "booted") {
      report("loading", (1 + DOWNLOAD_SHARE) / 2, "Starting the calculator…");
    } else if (type === "ready") {
      current.ready = true;
      advance();
      report("ready", 1, "Ready");
    } else if (running) {
      const call = running;
      running = undefined;
      if (type === "part") awaitPart(current, call, text);
      else if (type === "json") finish(call).resolve(Promise.resolve(text).then(JSON.parse));
      else finish(call).reject(new Error(`The calculation failed. ${text}`));
      advance();
    }
  }

  async function start() {
    /** @type {Session} */
    const current = { ready: false, parts: new Set(), mounting: Promise.resolve() };
    session = current;
    cold = true;
    try {
      if (typeof WebAssembly !== "object") throw new Error("This browser has no WebAssembly.");
      const address = runtime.worker || (await (await import("./inline.js")).inlineAddress("worker"));
      const worker = new Worker(address, { type: "module" });
      current.worker = worker;
      worker.onmessage = (event) => receive(current, event.data);
      worker.onerror = (event) =>
        fail(current, event.message ? `Python stopped: ${event.message}` : "The worker could not be loaded.");
      await download(
        runtime.start,
        (file) => hand(current, "file", file),
        (fraction) => {
          if (session === current) report("loading", fraction * DOWNLOAD_SHARE, "Loading Python…");
        },
      );
    } catch (error) {
      fail(current, describe(error));
    }
    if (session !== current) return;
    timer = setTimeout(() => fail(current, "Python did not start in time."), BOOT_LIMIT_MS);
  }

  start();
  return {
    call(op, args, { lane, bytes } = {}) {
      return new Promise((resolve, reject) => {
        /** @type {ToWorker} */
        const message = { type: "call", op, args: JSON.stringify(args ?? {}), bytes: bytes?.slice() };
        const superseded = lane !== undefined && calls.find((call) => call.lane === lane);
        if (superseded) finish(superseded).resolve(null);
        calls.push({ message, lane, resolve, reject });
        advance();
      });
    },
    retry() {
      if (!session) start();
    },
  };
}

/**
 * @param {Session} session
 * @param {"file" | "mount"} type
 * @param {RuntimeFile} file
 */
function hand(session, type, file) {
  session.worker?.postMessage({ type, file }, [file.bytes.buffer]);
}

/** @param {unknown} error */
function describe(error) {
  return error instanceof Error ? error.message : String(error);
}
