// Downloads the files of the Python runtime, from the list that the build puts in the page.

/** @import { RuntimeFile } from "./messages.js" */

/**
 * `size` is the length of the file and `weight` its length on the wire, both known at build time:
 * a server that compresses on the fly announces a length that says nothing about the bytes we read.
 * @typedef {{url: string, size: number, weight: number, gzip: boolean}} Entry
 *
 * `start` names the files that Python needs to start; `parts` gives the files of each later part.
 * `worker` is empty in the single file: see inline.js.
 * @type {{worker: string, start: string[], parts: Record<string, string[]>, files: Record<string, Entry>}}
 */
export const runtime = JSON.parse(document.getElementById("runtime")?.textContent ?? "");

const STALL_MS = 30_000;

/** @type {Set<string>} Files whose copy in the browser's cache may be what went wrong. */
const suspect = new Set();

/**
 * Get these files from the server next time, not from the browser's cache.
 * @param {string[]} names
 */
export function distrust(names) {
  for (const name of names) suspect.add(name);
}

/**
 * Download files together. Rejects with a message for the user if one fails, or if no byte of any has
 * come for a while; a slow link is given all the time that it needs.
 * @param {string[]} names
 * @param {(file: RuntimeFile) => void} onFile
 * @param {(fraction: number) => void} [onProgress]
 */
export async function download(names, onFile, onProgress = () => {}) {
  const abort = new AbortController();
  const total = names.reduce((sum, name) => sum + runtime.files[name].weight, 0);
  let received = 0;
  let timer = 0;

  /** @param {number} weight */
  function advance(weight) {
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(new Error("The download stalled. Check the connection.")), STALL_MS);
    received += weight;
    onProgress(Math.min(1, received / total));
  }

  advance(0);
  try {
    await Promise.all(names.map(async (name) => onFile(await read(name, abort.signal, advance))));
  } catch (error) {
    if (abort.signal.aborted) throw abort.signal.reason;
    abort.abort();
    throw error instanceof TypeError ? new Error("A download failed. Check the connection.") : error;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * @param {string} name
 * @param {AbortSignal} signal
 * @param {(weight: number) => void} advance
 * @returns {Promise<RuntimeFile>}
 */
async function read(name, signal, advance) {
  const { url, size, weight, gzip } = runtime.files[name];
  const response = await fetch(url, { signal, cache: suspect.delete(name) ? "reload" : "default" });
  if (!response.ok || !response.body) {
    suspect.add(name);
    const advice = response.status === 404 ? " If the site has been updated, reload the page." : "";
    throw new Error(`The server answered ${response.status} for ${url}.${advice}`);
  }
  const bytes = new Uint8Array(size);
  const reader = response.body.getReader();
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    signal.throwIfAborted();
    if (length + chunk.value.length <= size) bytes.set(chunk.value, length);
    length += chunk.value.length;
    advance((chunk.value.length / size) * weight);
  }
  if (length !== size) {
    suspect.add(name);
    throw new Error(`${url} arrived damaged. A proxy or a network's sign-in page may be in the way.`);
  }
  return { name, bytes, gzip };
}
