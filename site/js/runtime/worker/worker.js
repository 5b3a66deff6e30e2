// Runs Python. The page downloads every file and hands it over, so the worker never uses the network and
// is the same on the site and in the single file. It runs from a data: URL there, so it has no imports.

/** @import { FromWorker, RuntimeFile, ToWorker } from "../messages.js" */

/** The time that is spent on rehearsing, and the longest case, in characters, that is quick enough for it. */
const REHEARSAL = { ms: 300, longest: 10_000 };

const files = new EventTarget();
/** @type {WebAssembly.Memory | undefined} Python's. */
let memory;
/** @type {string | undefined} The last case that was calculated. */
let lastCase;
let rehearsing = 0;

/**
 * @param {FromWorker["type"]} type
 * @param {string} [text]
 */
function tell(type, text = "") {
  postMessage({ type, text });
}

/** @param {unknown} error */
function crash(error) {
  console.error(error);
  const lines = (error instanceof Error ? error.message : String(error)).trim().split("\n");
  tell("crashed", lines.at(-1));
}

/** @param {RuntimeFile} file */
async function unpack({ bytes, gzip }) {
  if (!gzip) return bytes;
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * The content of a start file, once the page has sent it.
 * @param {string} name
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
function arrival(name) {
  return new Promise((resolve) => {
    files.addEventListener(name, (event) => resolve(unpack(/** @type {CustomEvent} */ (event).detail)));
  });
}

/**
 * One of Pyodide's two modules. The single file has them in this very script.
 * @param {string} name
 */
async function library(name) {
  const { inlined } = /** @type {{inlined?: Record<string, () => Promise<any>>}} */ (self);
  if (inlined) return inlined[name]();
  const url = URL.createObjectURL(new Blob([await arrival(name)], { type: "text/javascript" }));
  try {
    return await import(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/**
 * Answer Pyodide's two requests from memory.
 * @param {WebAssembly.Module} module
 * @param {Uint8Array<ArrayBuffer>} stdlib
 */
function supply(module, stdlib) {
  self.fetch = async (url) => {
    if (String(url).endsWith("/python_stdlib.zip")) return new Response(stdlib);
    if (String(url).endsWith("/pyodide.asm.wasm")) return new Response();
    throw new TypeError(`The engine does not use the network: ${url}`);
  };
  WebAssembly.instantiateStreaming = async (_response, imports) => {
    try {
      const instance = await WebAssembly.instantiate(module, imports);
      const shared = [...Object.values(instance.exports), ...Object.values(imports?.env ?? {})];
      memory = shared.find((value) => value instanceof WebAssembly.Memory);
      return { module, instance };
    } catch (error) {
      crash(error); // Pyodide would only log it, and wait for ever.
      throw error;
    }
  };
}

/** Start Python and install the core. */
async function boot() {
  const [loader, glue, module, stdlib, pack, wheel, settings] = await Promise.all([
    library("loader"),
    library("glue"),
    arrival("wasm").then((bytes) => WebAssembly.compile(bytes)),
    arrival("stdlib"),
    arrival("start"),
    arrival("wheel"),
    arrival("settings").then((bytes) => JSON.parse(new TextDecoder().decode(bytes))),
  ]);
  supply(module, stdlib);
  const pyodide = await loader.loadPyodide({
    indexURL: "memory:/",
    lockFileContents: settings.lock,
    packageBaseUrl: "memory:/",
    createPyodideModule: glue.default,
    fsInit: async (/** @type {any} */ FS) => {
      FS.writeFile("/start.pack", pack, { canOwn: true });
      FS.writeFile(`/${settings.wheel}`, wheel, { canOwn: true });
    },
  });
  tell("booted");
  const host = pyodide.pyimport("host");
  await host.install(`/${settings.wheel}`);
  tell("ready");
  return { pyodide, mount: host.mount, warm: host.warm, answer: host.answer, objects: host.count_objects };
}

const python = boot();

/**
 * Python and the browser optimise only what they have run, so the first keys would take twice as long as later
 * ones. The case on the page is therefore repeated while nothing else is asked.
 * @param {(op: string, args: string) => string} answer
 * @param {number} until
 */
function rehearse(answer, until) {
  rehearsing = setTimeout(() => {
    if (!lastCase || lastCase.length > REHEARSAL.longest || performance.now() > until) return;
    if (answer("calculate", lastCase).startsWith("json:")) rehearse(answer, until);
  });
}

/** @param {Exclude<ToWorker, {type: "file"}>} message */
async function serve(message) {
  const { pyodide, mount, warm, answer, objects } = await python;
  clearTimeout(rehearsing);
  if (message.type === "mount") {
    pyodide.FS.writeFile("/part.pack", await unpack(message.file), { canOwn: true });
    mount("/part.pack");
  } else if (message.type === "warm") {
    warm();
    rehearse(answer, performance.now() + REHEARSAL.ms);
  } else if (message.type === "measure") {
    message.port.postMessage({ bytes: memory?.buffer.byteLength, objects: objects() }); // for the benchmark
  } else {
    const outcome = answer(message.op, message.args, message.bytes);
    if (message.op === "calculate") lastCase = message.args;
    const colon = outcome.indexOf(":");
    tell(outcome.slice(0, colon), outcome.slice(colon + 1));
  }
}

// Messages are served strictly in turn: a call must find the part that was sent before it.
/** @type {Promise<unknown>} */
let turn = python.catch(crash);

self.onmessage = (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  if (data.type === "file") files.dispatchEvent(new CustomEvent(data.file.name, { detail: data.file }));
  else turn = turn.then(() => serve(data)).catch(crash);
};
