// The workers of the single file. Each is one data: URL that imports nothing, which is all that every
// engine allows a page from a disk: Chromium starts no module worker from a blob, and WebKit lets no
// worker import one.

import { download } from "./download.js";

/**
 * The content of a file that is published compressed.
 * @param {string} name
 */
export async function inflated(name) {
  let packed = new Blob();
  await download([name], ({ bytes }) => {
    packed = new Blob([bytes]);
  });
  const stream = packed.stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * The address of a worker whose whole script is this file.
 * @param {string} name
 * @returns {Promise<string>}
 */
export async function inlineAddress(name) {
  // Without a name of its own, every line of a stack trace would hold the whole address.
  const script = new Blob([await inflated(name), `\n//# sourceURL=${name}`], { type: "text/javascript" });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(script);
  });
}
