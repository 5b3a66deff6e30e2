// A case as the part of an address after "#", and back.

import { catalogue, fieldsOf, findCalculator, itemsOf } from "../catalogue.js";
import { adoptCase } from "./cases.js";

/** @import { Case } from "../types.js" */

const OUTER = /** @type {const} */ (["units", "decimal", "title", "notes"]);

/** @param {Case} current */
export function toHash(current) {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(current.inputs)) {
    parameters.set(name, typeof value === "string" ? value : JSON.stringify(value));
  }
  const calculator = findCalculator(current.calculator);
  // A link with no inputs at all would mean the example.
  if (!String(parameters) && calculator) parameters.set(fieldsOf(itemsOf(calculator))[0].name, "");
  for (const key of OUTER) if (current[key]) parameters.set(key, current[key]);
  // Chat programs and mail readers leave a final full stop out of a link.
  return `#/${current.calculator}?${parameters}`.replace(/\.$/, "%2E");
}

/**
 * The route that an address names: a calculator's id, another page, or "".
 * @param {string} hash
 */
export function routeOf(hash) {
  return hash.replace(/^#\/?/, "").split("?")[0].replace(/\/$/, "");
}

/**
 * The case in an address. Throws, saying why, if it is damaged.
 * @param {string} hash
 * @returns {{linked: Case, hasInputs: boolean}}
 */
export function fromHash(hash) {
  const query = hash.includes("?") ? hash.slice(hash.indexOf("?") + 1) : "";
  const parameters = [...new URLSearchParams(query)];
  const outer = Object.fromEntries(parameters.filter(([key]) => isOuter(key)));
  const given = parameters.filter(([key]) => !isOuter(key));
  const calculator = findCalculator(routeOf(hash));
  const isKnown = calculator && !(Number(outer.format) > catalogue.format);
  const lists = isKnown ? fieldsOf(itemsOf(calculator)).filter((field) => field.type === "rows") : [];
  const inputs = given.map(([name, text], index) => {
    if (given.findIndex(([other]) => other === name) < index) throw new Error(`It gives "${name}" twice.`);
    if (!text || !lists.some((field) => field.name === name)) return [name, text];
    try {
      return [name, JSON.parse(text)];
    } catch {
      throw new Error(`Its "${name}" is damaged. The link may have been cut short.`);
    }
  });
  const linked = adoptCase({ ...outer, calculator: routeOf(hash), inputs: Object.fromEntries(inputs) });
  return { linked, hasInputs: given.length > 0 };
}

/** @param {string} key */
function isOuter(key) {
  return key === "format" || OUTER.some((outer) => outer === key);
}
