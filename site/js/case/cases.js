// Making whole cases: from examples, from outside the page, and from one calculator for another.

import { catalogue, fieldsOf, findCalculator, itemsOf } from "../catalogue.js";
import { adoptInputs, sameInputs, withMark } from "./inputs.js";

/** @import { Calculator, Case, Decimal, Field, Inputs, Result, Units } from "../types.js" */

const language = navigator.language || "en";

/** The browser's decimal mark. */
export const browserMark = /** @type {Decimal} */ (localeWritesComma() ? "," : ".");

/** The units that the browser's region suggests. */
export const regionUnits = /** @type {Units} */ (/-US\b/i.test(language) ? "us" : "metric");

function localeWritesComma() {
  try {
    return new Intl.NumberFormat(language).format(0.5).includes(",");
  } catch {
    return false; // Some systems report a tag such as "C" or "en-US@posix".
  }
}

/** @param {Case} known */
export function calculatorOf(known) {
  return /** @type {Calculator} */ (findCalculator(known.calculator));
}

/**
 * @param {Calculator} calculator
 * @param {Units} units
 * @param {Inputs} [inputs] One of its examples; by default the first.
 * @param {Decimal} [decimal]
 * @returns {Case}
 */
export function exampleCase(
  calculator,
  units,
  inputs = calculator.start[units].inputs,
  decimal = browserMark,
) {
  const written = withMark(itemsOf(calculator), inputs, ".", decimal);
  return { format: catalogue.format, calculator: calculator.id, inputs: written, units, decimal };
}

/**
 * @param {Calculator} calculator
 * @param {Case} current
 */
export function isExample(calculator, { inputs, units, decimal = "." }) {
  return Boolean(units && sameInputs(inputs, exampleCase(calculator, units, undefined, decimal).inputs));
}

/**
 * Every example of a calculator, as it would stand in a case with these units and this decimal mark.
 * @param {Calculator} calculator
 * @param {Case} current
 */
function examplesFor(calculator, { units, decimal = "." }) {
  return calculator.examples.map(({ inputs, metric }) =>
    withMark(itemsOf(calculator), (units === "metric" && metric) || inputs, ".", decimal),
  );
}

/**
 * Whether a case is one of its calculator's examples, with nothing changed. Stored examples may name a choice
 * that is now left to the units.
 * @param {Case} current
 */
export function isUntouched(current) {
  const calculator = calculatorOf(current);
  const usual = fieldsOf(itemsOf(calculator)).flatMap((field) =>
    field.type === "choice" && field.metric ? [[field.name, field.default]] : [],
  );
  const filled = (/** @type {Inputs} */ inputs) => ({ ...Object.fromEntries(usual), ...inputs });
  return examplesFor(calculator, current).some((inputs) =>
    sameInputs(filled(inputs), filled(current.inputs)),
  );
}

/**
 * For a choice that is about to change in a section that still holds an example: the first example with the new
 * value, but with the sections that the user has changed.
 * @param {Calculator} calculator
 * @param {Case} current
 * @param {string} name
 * @param {string} value
 * @returns {Case | undefined}
 */
export function exampleWith(calculator, current, name, value) {
  const sections = calculator.sections.map(({ items }) => fieldsOf(items));
  /** @type {(inputs: Inputs, fields: Field[]) => Inputs} */
  const part = (inputs, fields) =>
    Object.fromEntries(Object.entries(inputs).filter(([key]) => fields.some((field) => field.name === key)));
  /** @type {(inputs: Inputs, fields: Field[]) => boolean} */
  const isLike = (inputs, fields) => sameInputs(part(inputs, fields), part(current.inputs, fields));
  const home = sections.find((fields) => fields.some((field) => field.name === name)) ?? [];
  const usual = home.filter((field) => field.type === "choice").find((field) => field.name === name)?.default;
  const examples = examplesFor(calculator, current);
  const from = examples.find((inputs) => isLike(inputs, home));
  const to = examples.find((inputs) => (inputs[name] ?? usual) === (value || usual));
  if (!from || !to) return undefined;
  const parts = sections.map((fields) => part(isLike(from, fields) ? to : current.inputs, fields));
  return { ...current, inputs: Object.assign({}, ...parts) };
}

/**
 * The result that the build computed, if this is the default example.
 * @param {Calculator} calculator
 * @param {Case} current
 * @returns {Result | undefined}
 */
export function builtResult(calculator, current) {
  const { units, decimal = "." } = current;
  if (!units || !isExample(calculator, current)) return undefined;
  const { result } = calculator.start[units];
  if (decimal === ".") return result;
  // Until the engine writes it properly, 0.556 must not be taken for 556.
  const rewrite = (/** @type {string} */ text) =>
    text.replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === "." ? "," : " "));
  return JSON.parse(JSON.stringify(result), (_, value) =>
    typeof value === "string" ? rewrite(value) : value,
  );
}

/**
 * A case from a link, a file, storage or a message. Throws, saying why, if the form cannot hold it.
 * @param {any} raw
 * @returns {Case}
 */
export function adoptCase(raw) {
  const { format = catalogue.format, decimal, title, notes } = raw;
  const units = raw.units && `${raw.units}`.toLowerCase();
  if (Number(format) > catalogue.format)
    throw new Error("It was made by a newer pumpcalc. Update this page first.");
  if (Number(format) !== catalogue.format) throw new Error("Its format number is damaged.");
  const calculator = findCalculator(raw.calculator);
  if (!calculator) throw new Error(`There is no calculator called "${`${raw.calculator}`.slice(0, 40)}".`);
  if (units && units !== "us" && units !== "metric")
    throw new Error('Its units are neither "us" nor "metric".');
  if (decimal && decimal !== "." && decimal !== ",")
    throw new Error("Its decimal mark is neither a point nor a comma.");
  const inputs = adoptInputs(itemsOf(calculator), raw.inputs, decimal || ".");
  const given = Object.entries({ units, decimal, title, notes }).filter(([, value]) => value);
  const optional = Object.fromEntries(given.map(([key, value]) => [key, `${value}`]));
  return { format: catalogue.format, calculator: calculator.id, inputs, ...optional };
}

/**
 * The case after a parent page's `set` message. The visitor's decimal mark stays, whatever the parent's is.
 * @param {Case | undefined} present
 * @param {Partial<Case> & {replace?: boolean}} message
 * @returns {Case}
 */
export function applyMessage(
  present,
  { calculator = present?.calculator, inputs = {}, decimal = ".", units, replace },
) {
  const sent = adoptCase({ calculator, inputs, decimal, units: units ?? present?.units });
  const mark = present?.decimal ?? decimal;
  const added = withMark(itemsOf(calculatorOf(sent)), sent.inputs, decimal, mark);
  const merges = !replace && calculator === present?.calculator;
  const kept = Object.entries(merges ? { ...present?.inputs } : {}).filter(
    ([name]) => !Object.hasOwn(inputs, name),
  );
  return {
    ...(merges && present),
    ...sent,
    decimal: mark,
    inputs: { ...Object.fromEntries(kept), ...added },
  };
}
