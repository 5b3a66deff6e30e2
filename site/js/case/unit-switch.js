// The US/metric switch. The core converts; flipping back restores the very text that was there.

import { flatten, sameInputs } from "./inputs.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Case, Units } from "../types.js"
 */

/** @param {Engine} engine */
export function createUnitSwitch(engine) {
  /** @type {Map<string, string>} The text that each converted text came from. */
  let origins = new Map();

  /**
   * Convert a case's inputs in place. Resolves to false if a later switch takes over.
   * @param {Case} draft
   * @param {Units} units
   * @returns {Promise<boolean>}
   */
  return async function convert(draft, units) {
    const sent = structuredClone(draft.inputs);
    /** @type {{changes: Record<string, string>} | null} */
    const answer = await engine.call("switch_units", { case: draft, units }, { lane: "units" });
    if (!answer) return false;
    // The user may have typed meanwhile, next to the old units.
    if (!sameInputs(sent, draft.inputs)) return convert(draft, units);
    const known = origins;
    origins = new Map();
    for (const [path, owner, name, text] of flatten(draft.inputs)) {
      if (!Object.hasOwn(answer.changes, path)) continue;
      owner[name] = known.get(`${path}=${text}`) ?? answer.changes[path];
      origins.set(`${path}=${owner[name]}`, text);
    }
    return true;
  };
}
