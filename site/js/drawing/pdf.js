// A PDF's pages as sheets. The core reads their lines; pdf.js only paints them, and never uses the network.

import { runtime } from "../runtime/download.js";
import { inflated, inlineAddress } from "../runtime/inline.js";
import { canvasFor } from "./boxes.js";
import { limits, worker } from "./settings.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Drawing, Found, Sheet } from "./shapes.js"
 */

/** Pixels to a point, which is 216 to an inch. */
const FINEST = 3;
/** For pdf.js to take its fonts out of the page, unless its worker is stuck. */
const TIDYING_MS = 1000;

/**
 * One of the files of pdf.js that the build ships.
 * @param {string} name
 */
async function shipped(name) {
  if (!Object.hasOwn(runtime.files, name)) throw new Error(`${name} is not part of pumpcalc.`);
  return inflated(name);
}

class ShippedFiles {
  /** @param {{filename: string}} wanted */
  fetch({ filename }) {
    return shipped(filename);
  }
}

/** @param {AbortSignal} ending */
async function startWorker(ending) {
  const name = "pdf.worker.min.mjs";
  const [address, source] = worker ? [worker, await inflated(name)] : [await inlineAddress(name)];
  ending.throwIfAborted();
  const port = new Worker(address, { type: "module" });
  ending.addEventListener("abort", () => setTimeout(() => port.terminate(), TIDYING_MS));
  await new Promise((resolve, reject) => {
    port.addEventListener("message", resolve, { once: true });
    port.addEventListener("error", () => reject(new Error("Its worker could not start.")));
    if (source) port.postMessage(source);
  });
  return port;
}

/** @param {AbortSignal} ending */
async function startLibrary(ending) {
  const load = async () => await import("pdfjs-dist/legacy/build/pdf.min.mjs");
  try {
    const [{ getDocument, PDFWorker }, port] = await Promise.all([load(), startWorker(ending)]);
    return { getDocument, worker: PDFWorker.create({ port, verbosity: 0 }) };
  } catch {
    throw new Error("The viewer of PDFs did not load. Check the connection and reload the page.");
  }
}

/** @returns {never} */
function unshowable() {
  throw new Error(
    "The browser cannot show this PDF. Open it in a viewer, and paste a screenshot of the chart.",
  );
}

/**
 * @param {Engine} engine
 * @param {File} file
 * @param {AbortSignal} ending
 * @returns {Promise<Drawing>}
 */
export async function openPdf(engine, file, ending) {
  // One byte past the limit is enough for the core to refuse it.
  const bytes = new Uint8Array(await file.slice(0, limits.bytes + 1).arrayBuffer());
  /**
   * @param {number} [page]
   * @returns {Promise<Found & {page: number, pages: number, error?: string}>}
   */
  const read = (page) => engine.call("read_pdf", { page }, { bytes });
  const [best, { getDocument, worker }] = await Promise.all([
    read().then((found) => (found.error ? Promise.reject(new Error(found.error)) : found)),
    startLibrary(ending),
  ]);
  const task = getDocument({
    data: bytes.slice(),
    worker,
    verbosity: 0,
    isEvalSupported: false,
    useWorkerFetch: false,
    BinaryDataFactory: ShippedFiles,
  });
  const pdf = await task.promise.catch(unshowable);
  ending.addEventListener("abort", () => task.destroy());

  return {
    async turnTo(number = best.page) {
      const reading = number === best.page ? best : await read(number);
      // A page that the core cannot read may still be traced.
      const found = reading.error ? { lines: [], pumps: [], charts: [], notes: [reading.error] } : reading;
      const page = await pdf.getPage(number).catch(unshowable);
      const { width, height } = page.getViewport({ scale: 1 });
      /** @type {Sheet} */
      const sheet = {
        box: [0, 0, width, height],
        finest: FINEST,
        async paint(box, scale) {
          const canvas = canvasFor(box, scale);
          const viewport = page.getViewport({ scale, offsetX: -box[0] * scale, offsetY: -box[1] * scale });
          await page.render({ canvas, viewport }).promise.catch(unshowable);
          return canvas;
        },
      };
      return { sheet, found, page: number, pages: best.pages };
    },
  };
}
