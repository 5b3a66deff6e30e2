// What the browser remembers between visits. Storage may be denied or full; the page works without it.

import { catalogue, findCalculator, itemsOf } from "../catalogue.js";
import { isEmbedded } from "../shell/embedding.js";
import { adoptCase, carryOver } from "./cases.js";
import { withMark } from "./inputs.js";

/** @import { Calculator, Case, Inputs } from "../types.js" */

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

/** @type {Map<string, Case>} This visit's cases, for where storage is denied or full. */
const visited = new Map();

/** @param {string} key */
function stored(key) {
  try {
    return JSON.parse(recall(key) ?? "");
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {string} calculator
 * @returns {Case | undefined}
 */
function read(key, calculator) {
  try {
    return adoptCase({ ...(visited.get(key) ?? stored(key)), calculator });
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {Case} value
 */
function write(key, value) {
  // Another copy of pumpcalc on this origin may be newer, and its case is not ours to replace.
  if (!visited.has(key) && stored(key)?.format > catalogue.format) return;
  visited.set(key, value);
  remember(key, JSON.stringify(value));
}

/**
 * The user's last case in a calculator.
 * @param {string} id
 */
export function recallCase(id) {
  return read(`case:${id}`, id);
}

/**
 * Keep a case. Calculators that share their inputs have one pump between them, so the other's follows.
 * @param {Calculator} calculator
 * @param {Case} current
 */
export function rememberCase(calculator, current) {
  write(`case:${calculator.id}`, current);
  remember("last", calculator.id);
  const partner = findCalculator(calculator.shares);
  const theirs = partner && recallCase(partner.id);
  if (theirs) write(`case:${partner.id}`, carryOver(current, calculator, partner, theirs));
}

/** @param {Calculator} calculator */
function spareKey({ id, shares }) {
  return `spare:${[id, shares || id].sort()[0]}`;
}

/**
 * What the switched-off fields held, in this decimal mark.
 * @param {Calculator} calculator
 * @param {string} [decimal]
 */
export function recallSpare(calculator, decimal = ".") {
  const spare = read(spareKey(calculator), calculator.id);
  return spare ? withMark(itemsOf(calculator), spare.inputs, spare.decimal ?? ".", decimal) : {};
}

/**
 * @param {Calculator} calculator
 * @param {Case} current
 * @param {Inputs} inputs
 */
export function rememberSpare(calculator, { format, decimal }, inputs) {
  write(spareKey(calculator), { format, calculator: calculator.id, decimal, inputs });
}
