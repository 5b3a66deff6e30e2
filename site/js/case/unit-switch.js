// The US/metric switch. The core converts; flipping back restores the very text that was there.

import { flatten } from "./inputs.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Case, Units } from "../types.js"
 */

/** @param {Engine} engine */
export function createUnitSwitch(engine) {
  /** @type {Map<string, string>} The text that each converted text came from. */
  let origins = new Map();

  /**
   * Convert a case's inputs in place, but for any that the user changes meanwhile.
   * @param {Case} draft
   * @param {Units} units
   */
  return async function convert(draft, units) {
    const before = flatten(draft.inputs);
    /** @type {{changes: Record<string, string>} | null} */
    const answer = await engine.call("switch_units", { case: draft, units }, { lane: "units" });
    if (!answer) return false;
    const known = origins;
    origins = new Map();
    for (const [path, owner, name, text] of before) {
      if (!Object.hasOwn(answer.changes, path) || owner[name] !== text) continue;
      owner[name] = known.get(`${path}=${text}`) ?? answer.changes[path];
      origins.set(`${path}=${owner[name]}`, text);
    }
    return true;
  };
}
