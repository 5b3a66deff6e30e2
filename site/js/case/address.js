// Keeps the address bar in step, within the rate at which browsers let a page write it.

import { isEmbedded } from "../shell/embedding.js";

// Safari refuses more than 100 writes in 30 seconds.
const BURST = 35;
const MS_PER_WRITE = 500;

let allowance = BURST;
let counted = 0;
let timer = 0;
/** @type {{hash: string, own: boolean} | undefined} */
let pending;
let written = location.href;

/**
 * @param {"pushState" | "replaceState"} method
 * @param {string} hash
 * @param {boolean} own
 */
function write(method, hash, own) {
  try {
    history[method]({ own }, "", location.href.split("#")[0] + hash);
  } catch {
    // A frame without an origin of its own has no address to keep.
  }
  written = location.href;
}

function flush() {
  clearTimeout(timer);
  if (pending) write("replaceState", pending.hash, pending.own);
  pending = undefined;
}

/**
 * Change the present address.
 * @param {string} hash
 * @param {boolean} own Whether the case is the user's own, rather than one from a link.
 */
export function replaceAddress(hash, own) {
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / MS_PER_WRITE);
  counted = now;
  pending = { hash, own };
  clearTimeout(timer);
  if (allowance < 1) {
    timer = setTimeout(flush, MS_PER_WRITE);
  } else {
    allowance -= 1;
    flush();
  }
}

/**
 * Go to a new address that Back returns from. A frame shares its host's history, so there it only replaces.
 * @param {string} hash
 * @param {boolean} own
 */
export function pushAddress(hash, own) {
  flush();
  write(isEmbedded || hash === location.hash ? "replaceState" : "pushState", hash, own);
}

/**
 * Call `onChange` when the user, not the page, changes the address.
 * @param {() => void} onChange
 */
export function watchAddress(onChange) {
  function changed() {
    if (location.href === written) return;
    written = location.href;
    pending = undefined;
    onChange();
  }
  addEventListener("popstate", changed);
  addEventListener("hashchange", changed);
  addEventListener("blur", flush); // The user may be about to copy the address.
  addEventListener("beforeunload", flush);
}
