// Keeps the address bar in step. Writing it costs the browser more than a keystroke's whole calculation, so
// that waits for a pause in the typing. A reload, or Back and Forward, within that pause still loses nothing.

import { isEmbedded } from "../shell/embedding.js";
import { parsed, recallInTab, rememberInTab } from "./storage.js";

/**
 * @typedef {{own: boolean, job: string}} Place Whether the case is the user's or a link's, and their job.
 * @typedef {{hash: string, state: Place & {entry: number}}} Address `entry` tells the history's entries apart.
 */

const PAUSE_MS = 250;
/** Some browsers throw if the address is written too often. */
const RETRY_MS = 1000;
/** Of what the entry that was last changed is to hold. */
const KEY = "address";

let timer = 0;
/** @type {Address | undefined} */
let pending;
let written = location.href;

/**
 * @param {"pushState" | "replaceState"} method
 * @param {Address} address
 */
function write(method, address) {
  try {
    history[method](address.state, "", location.href.split("#")[0] + address.hash);
  } catch {
    pending = address;
    timer = setTimeout(flush, RETRY_MS);
  }
  written = location.href;
}

function flush() {
  clearTimeout(timer);
  const due = pending;
  pending = undefined;
  if (due) write("replaceState", due);
}

/**
 * Change the present address: at once, unless only its inputs change.
 * @param {string} hash
 * @param {Place} place
 */
export function replaceAddress(hash, place) {
  const { own, job, entry } = history.state ?? {};
  pending = { hash, state: { ...place, entry: entry ?? Math.random() } };
  if (!isEmbedded) rememberInTab(KEY, JSON.stringify(pending));
  clearTimeout(timer);
  const isSamePlace = entry && own === place.own && job === place.job;
  if (isSamePlace && hash.split("?")[0] === location.hash.split("?")[0]) timer = setTimeout(flush, PAUSE_MS);
  else flush();
}

/**
 * Go to a new address that Back returns from. A frame shares its host's history, so there it only replaces.
 * @param {string} hash
 * @param {Place} place
 */
export function pushAddress(hash, place) {
  flush();
  const method = isEmbedded || hash === location.hash ? "replaceState" : "pushState";
  write(method, { hash, state: { ...place, entry: Math.random() } });
}

/** Put right an entry that was left before its address had been written. */
function catchUp() {
  /** @type {Address | undefined} */
  const last = parsed(recallInTab(KEY));
  pending = last?.state && last.state.entry === history.state?.entry ? last : undefined;
  flush();
}

/**
 * Call `onChange` when the user, not the page, changes the address. Call this before reading the address.
 * @param {() => void} onChange
 */
export function watchAddress(onChange) {
  function changed() {
    // While a write is due, another entry may have the very address that this one is about to lose.
    const hasLeft = pending && pending.state.entry !== history.state?.entry;
    if (location.href === written && !hasLeft) return;
    written = location.href;
    catchUp();
    onChange();
  }
  catchUp();
  addEventListener("popstate", changed);
  addEventListener("hashchange", changed);
  addEventListener("blur", flush); // The user may be about to copy the address.
  addEventListener("beforeunload", flush);
  document.addEventListener("visibilitychange", flush);
}
