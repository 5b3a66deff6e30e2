// Each calculator's last result, to show on the next visit while the engine loads.

import { find } from "../dom.js";
import { sameInputs } from "./inputs.js";
import { cache, recallCached } from "./storage.js";

/** @import { Case, Result } from "../types.js" */

/** Another build may calculate differently. */
const BUILD = find("meta[name=pumpcalc-build]").getAttribute("content");
const MOST_CHARACTERS = 400_000;
/** Storing waits for a pause in the typing. */
const PAUSE_MS = 500;

/** @type {Map<string, {current: Case, result: Result}>} */
const due = new Map();
let timer = 0;

function flush() {
  for (const [id, entry] of due) {
    const text = JSON.stringify({ build: BUILD, ...entry });
    if (text.length <= MOST_CHARACTERS) cache(`result:${id}`, text);
  }
  due.clear();
}

addEventListener("pagehide", flush);
document.addEventListener("visibilitychange", flush);

/**
 * @param {Case} current
 * @param {Result} result
 */
export function rememberResult(current, result) {
  if (result.errors.length) return;
  due.set(current.calculator, { current, result });
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE_MS);
}

/**
 * The stored result of exactly this case.
 * @param {Case} wanted
 * @returns {Result | undefined}
 */
export function recallResult({ calculator, inputs, units, decimal }) {
  const { build, current, result } = recallCached(`result:${calculator}`) ?? {};
  const isAlike = build === BUILD && current?.units === units && current?.decimal === decimal;
  return isAlike && sameInputs(current.inputs, inputs) ? result : undefined;
}
