// The pumps that the user has imported, kept for any job. Each has a key of its own, so tabs cannot clash.

import { catalogue, fieldsOf, findCalculator, itemsOf } from "../catalogue.js";
import { adoptInputs, sameInputs, withMark } from "./inputs.js";
import { keysFrom, parsed, recall, remember } from "./storage.js";

/**
 * @import { Calculator, Case, Inputs } from "../types.js"
 * @import { Job } from "./job.js"
 * @typedef {{name: string, inputs: Inputs}} Pump Its curve and speeds, as `system` takes them, with points.
 */

const ITEMS = itemsOf(/** @type {Calculator} */ (findCalculator("system")));

/**
 * A pump as it is kept.
 * @param {string} name
 * @param {Inputs} inputs
 * @param {string | null | undefined} decimal
 * @returns {Pump}
 */
export function pumpFrom(name, inputs, decimal) {
  const known = fieldsOf(ITEMS).flatMap(({ name }) => (inputs[name]?.length ? [[name, inputs[name]]] : []));
  return { name, inputs: withMark(ITEMS, Object.fromEntries(known), decimal ?? ".", ".") };
}

/**
 * A kept pump's inputs, for a case with this decimal mark.
 * @param {Pump} pump
 * @param {string | null | undefined} decimal
 */
export const inputsOf = (pump, decimal) => withMark(ITEMS, pump.inputs, ".", decimal ?? ".");

/**
 * A pump from a file or from storage. Throws, saying why, if the form cannot hold it.
 * @param {any} raw
 */
export function adoptPump({ name, inputs }) {
  const pump = pumpFrom(`${name ?? ""}`, adoptInputs(ITEMS, inputs), ".");
  if (!pump.inputs.curve) throw new Error("It has no curve.");
  return pump;
}

/** By name. */
export function keptPumps() {
  const all = keysFrom("pump:").flatMap((key) => {
    try {
      return [{ key, pump: adoptPump(parsed(recall(key))) }];
    } catch {
      return [];
    }
  });
  const order = new Intl.Collator("en", { numeric: true });
  return all.sort((a, b) => order.compare(a.pump.name, b.pump.name));
}

/** The last curve that was looked up: there may be a thousand pumps, and most keys are typed elsewhere. */
let named = { key: "", name: "" };

/**
 * What the pump with a case's very curve is called, on the job's shortlist or among the kept ones. It is never
 * stored, so no name outlives its curve. Empty if there is none, or if several have that curve.
 * @param {Job} job
 * @param {Case} current
 */
export function pumpName(job, { calculator, inputs: { curve }, decimal }) {
  if (!curve?.length) return "";
  const wanted = pumpFrom("", { curve }, decimal).inputs;
  const key = JSON.stringify([job.id, calculator, wanted]);
  if (key === named.key) return named.name;
  const choice = job.caseIn(/** @type {Calculator} */ (findCalculator("select")));
  const shortlist = /** @type {Inputs[]} */ (choice?.inputs.candidates ?? []).map((row) =>
    pumpFrom(`${row.name ?? ""}`, row, choice?.decimal),
  );
  /** @param {Pump[]} pumps */
  const namesIn = (pumps) =>
    pumps.flatMap(({ name, inputs }) => (sameInputs({ curve: inputs.curve ?? [] }, wanted) ? [name] : []));
  const listed = namesIn(shortlist);
  const names = new Set(listed.length ? listed : namesIn(keptPumps().map(({ pump }) => pump)));
  named = { key, name: names.size === 1 ? [...names][0] : "" };
  return named.name;
}

/** @param {Pump} pump */
export const textOf = (pump) => JSON.stringify({ format: catalogue.format, ...pump });

/**
 * Keep those that are not kept yet, and count them. A pump is known by its curve and the name that it came with.
 * @param {Pump[]} pumps
 */
export function keepPumps(pumps) {
  const here = new Set(keptPumps().map(({ pump }) => textOf(pump)));
  const texts = new Set(pumps.map(textOf).filter((text) => !here.has(text)));
  const stem = `pump:${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}-`;
  if (texts.size) remember(Object.fromEntries([...texts].map((text, index) => [stem + index, text])));
  return texts.size;
}
