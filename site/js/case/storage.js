// The browser's storage. What it denies, or has no room for, is held for this tab, and the user is told.

import { isEmbedded } from "../shell/embedding.js";

/** @typedef {"working" | "full" | "denied"} StorageState */

const PREFIX = "pumpcalc:";
/** What is stored under this can be made again, and gives way when there is no room. */
const CACHE = "cache:";

/** @type {Map<string, string | null>} What is still to be written, or with null to be removed. */
const unsaved = new Map();
/** @type {Map<string, string>} For where the browser keeps nothing for a tab. */
const inTab = new Map();
/** @type {StorageState} */
let state = "working";
/** @type {(state: StorageState) => void} */
let onState = () => {};

/** Throws where storage is denied. A frame stores nothing. */
function store() {
  return isEmbedded ? undefined : localStorage;
}

/** @param {string} key */
export function recall(key) {
  try {
    return (unsaved.has(key) ? unsaved.get(key) : store()?.getItem(PREFIX + key)) ?? null;
  } catch {
    return null;
  }
}

/**
 * @param {string | null | undefined} text
 * @returns {any} Undefined if the text is not JSON.
 */
export function parsed(text) {
  try {
    return JSON.parse(text ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * The keys that begin so.
 * @param {string} start
 */
export function keysFrom(start) {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(store() ?? {}))
      if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
  } catch {
    // Then this tab's own are all there is.
  }
  return [...keys].filter((key) => key.startsWith(start) && unsaved.get(key) !== null);
}

/**
 * @param {string} key
 * @param {string | null} value
 */
function put(key, value) {
  if (value === null) localStorage.removeItem(PREFIX + key);
  else localStorage.setItem(PREFIX + key, value);
}

/** @returns {StorageState} */
function flush() {
  /** A job's keys depend on the earlier ones, so it stops at the first that does not fit. The others go on. */
  const stopped = new Set();
  // Removals first: they make room.
  for (const [key, value] of [...unsaved].sort(([, a], [, b]) => Number(a !== null) - Number(b !== null))) {
    const owner = /^(job:\w+|pump):/.exec(key)?.[0];
    if (stopped.has(owner)) continue;
    try {
      put(key, value);
      unsaved.delete(key);
    } catch (error) {
      if (/** @type {Error} */ (error).name !== "QuotaExceededError") return "denied";
      stopped.add(owner);
    }
  }
  if (!stopped.size) return "working";
  const cached = keysFrom(CACHE);
  for (const key of cached) put(key, null);
  return cached.length ? flush() : "full";
}

/**
 * Store these texts by key; null removes one. Whatever could not be stored before is tried again.
 * @param {Record<string, string | null>} entries
 */
export function remember(entries) {
  for (const [key, value] of Object.entries(entries)) unsaved.set(key, value);
  if (isEmbedded) return;
  const before = state;
  state = flush();
  if (state !== before) onState(state);
}

/**
 * Do something that only adds keys, and take them all back if one does not fit.
 * @param {() => void} add
 * @returns {boolean} Whether there was room.
 */
export function allOrNothing(add) {
  const before = new Set(keysFrom(""));
  add();
  const added = keysFrom("").filter((key) => !before.has(key));
  if (state !== "full" || !added.some((key) => unsaved.has(key))) return true;
  remember(Object.fromEntries(added.map((key) => [key, null])));
  return false;
}

/** @param {(state: StorageState) => void} listener Called when storing begins to fail, or works again. */
export function watchStorage(listener) {
  onState = listener;
}

export const storageState = () => state;

/** @param {string} key */
export const recallCached = (key) => parsed(recall(CACHE + key));

/**
 * Store something that nobody will miss.
 * @param {string} key
 * @param {string} value
 */
export function cache(key, value) {
  try {
    if (!isEmbedded && state === "working") put(CACHE + key, value);
  } catch {
    // There is no room for it.
  }
}

/**
 * Store something for this tab alone, which outlasts a reload where the browser allows.
 * @param {string} key
 * @param {string} value
 */
export function rememberInTab(key, value) {
  inTab.set(key, value);
  try {
    if (isEmbedded) return;
    sessionStorage.removeItem(PREFIX + key); // If there is no room for the new one, the old one must not return.
    sessionStorage.setItem(PREFIX + key, value);
  } catch {
    // Then it lasts until the reload.
  }
}

/** @param {string} key */
export function recallInTab(key) {
  try {
    return inTab.get(key) ?? (isEmbedded ? null : sessionStorage.getItem(PREFIX + key));
  } catch {
    return null;
  }
}
