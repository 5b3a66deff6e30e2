// What the browser remembers between visits. Storage may be denied or full; the page works without it.

import { catalogue } from "../catalogue.js";
import { isEmbedded } from "../shell/embedding.js";
import { adoptCase } from "./cases.js";

/** @import { Case } from "../types.js" */

/** @param {string} key */
export function recall(key) {
  try {
    return isEmbedded ? null : localStorage.getItem(`pumpcalc:${key}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    if (!isEmbedded) localStorage.setItem(`pumpcalc:${key}`, value);
  } catch {
    // The address still holds the case.
  }
}

/** @param {string} id */
function stored(id) {
  try {
    return JSON.parse(recall(`case:${id}`) ?? "");
  } catch {
    return undefined;
  }
}

/**
 * The user's last case in a calculator.
 * @param {string} id
 * @returns {Case | undefined}
 */
export function recallCase(id) {
  try {
    return adoptCase({ ...stored(id), calculator: id });
  } catch {
    return undefined;
  }
}

/** @param {Case} current */
export function rememberCase(current) {
  // Another copy of pumpcalc on this origin may be newer, and its case is not ours to replace.
  if (stored(current.calculator)?.format > catalogue.format) return;
  remember(`case:${current.calculator}`, JSON.stringify(current));
  remember("last", current.calculator);
}
