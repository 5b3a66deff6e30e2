// Keeps the address bar in step, within the rate at which browsers let a page write it.

import { isEmbedded } from "../shell/embedding.js";

/** @typedef {{own: boolean, job: string}} Place Whether the case is the user's or a link's, and their job. */

// Chromium silently drops writes past 200 in 10 seconds. Other browsers throw, and are tried again.
const BURST = 80;
const MS_PER_WRITE = 100;
const RETRY_MS = 1000;

let allowance = BURST;
let counted = 0;
let timer = 0;
/** @type {{hash: string, place: Place} | undefined} */
let pending;
let written = location.href;

/**
 * @param {"pushState" | "replaceState"} method
 * @param {string} hash
 * @param {Place} place
 */
function write(method, hash, place) {
  try {
    history[method](place, "", location.href.split("#")[0] + hash);
  } catch {
    pending = { hash, place };
    timer = setTimeout(flush, RETRY_MS);
  }
  written = location.href;
}

function flush() {
  clearTimeout(timer);
  const due = pending;
  pending = undefined;
  if (due) write("replaceState", due.hash, due.place);
}

/**
 * Change the present address.
 * @param {string} hash
 * @param {Place} place
 */
export function replaceAddress(hash, place) {
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / MS_PER_WRITE);
  counted = now;
  pending = { hash, place };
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
 * @param {Place} place
 */
export function pushAddress(hash, place) {
  flush();
  write(isEmbedded || hash === location.hash ? "replaceState" : "pushState", hash, place);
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
