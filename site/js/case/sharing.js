// One installation for several calculators. Each keeps its own case, and takes over on opening whatever the
// others have changed since.

import { fieldsOf, itemsOf } from "../catalogue.js";
import { builtResult, calculatorOf, exampleCase, isExample, isUntouched, regionUnits } from "./cases.js";
import { adoptInputs, sameInputs, withMark } from "./inputs.js";

/**
 * @import { Calculator, Case, Inputs, Result } from "../types.js"
 * @import { Job } from "./job.js"
 */

/** @typedef {Pick<Result, "carry" | "onward">} Offer */

/** How many values are known for stand-ins. */
const MOST_LENT = 40;

/** @type {Map<string, {current: Case, offer: Offer}>} From each calculator's last answer on the page. */
const latest = new Map();

/**
 * Note what an answer offers the other calculators.
 * @param {Job} job
 * @param {Case} current
 * @param {Result} result
 */
export function noteOffer(job, current, { carry, onward }) {
  if (!carry && !onward) return;
  const calculator = calculatorOf(current);
  latest.set(calculator.id, { current, offer: { carry, onward } });
  if (!isExample(calculator, current)) job.setNote(calculator, `offer:${calculator.id}`, { carry, onward });
}

/**
 * A job's case in a calculator, brought up to date with its partners'; undefined if none of them has one.
 * @param {Job} job
 * @param {Calculator} to
 * @param {Case[]} [cases] Those to go by, oldest first.
 * @returns {Case | undefined}
 */
export function ownCase(job, to, cases = job.casesWith(to)) {
  const own = cases.find((each) => each.calculator === to.id);
  const sources = cases.slice(own ? cases.indexOf(own) + 1 : 0);
  const last = sources.at(-1);
  if (!last) return own;
  const mark = last.decimal ?? ".";
  /** @type {(inputs: Inputs | undefined, source: Case) => Inputs} */
  const rewritten = (inputs, source) => withMark(itemsOf(to), inputs ?? {}, source.decimal ?? ".", mark);
  const inputs = own
    ? rewritten(own.inputs, own)
    : exampleCase(to, last.units ?? regionUnits, undefined, mark).inputs;
  // An offer replaces only what the user never typed: the example's values, and those of earlier offers.
  const isStart = new Set(
    fieldsOf(itemsOf(to))
      .filter(({ type }) => !own || (type === "rows" && isUntouched(own)))
      .map(({ name }) => name),
  );
  const lent = new Set(/** @type {string[]} */ ([job.note(`lent:${to.shares}`) ?? []].flat()));
  /** A value that follows from the user's inputs is marked, so that no mere starting value replaces it. */
  const key = (/** @type {string} */ name, follows = false) =>
    `${follows ? "!" : ""}${name}=${JSON.stringify(inputs[name])}`;
  for (const source of sources) {
    const theirs = rewritten(source.inputs, source);
    const isSample = isUntouched(source);
    for (const { name, required, type } of sharedFields(source, to)) {
      if (!(name in theirs || !required || type === "rows")) continue;
      inputs[name] = theirs[name] ?? "";
      if (isSample && type === "rows") isStart.add(name);
      else isStart.delete(name);
    }
    const { carry, onward = {} } = knownOffer(source) ?? notedOffer(job, source, to);
    for (const [name, value] of Object.entries(rewritten({ ...carry, ...onward }, source))) {
      const follows = name in onward;
      const isFree = isStart.has(name) || lent.has(key(name));
      if (!(isFree || (follows && (!inputs[name] || lent.has(key(name, true)))))) continue;
      inputs[name] = value;
      isStart.delete(name);
      for (const marked of [false, true]) lent.delete(key(name, marked));
      lent.add(key(name, follows));
    }
  }
  job.setNote(to, `lent:${to.shares}`, [...lent].slice(-MOST_LENT));
  const entries = fieldsOf(itemsOf(to)).flatMap(({ name }) =>
    inputs[name]?.length ? [[name, inputs[name]]] : [],
  );
  return { ...last, calculator: to.id, inputs: Object.fromEntries(entries) };
}

/**
 * What exactly this case offers, if it has been solved.
 * @param {Case} source
 * @returns {Offer | undefined}
 */
function knownOffer(source) {
  const last = latest.get(source.calculator);
  if (last && sameInputs(last.current.inputs, source.inputs)) return last.offer;
  const built = builtResult(calculatorOf(source), source);
  return built && { carry: built.carry, onward: built.onward };
}

/**
 * What a case offered when it was last solved, unless the note is damaged.
 * @param {Job} job
 * @param {Case} source
 * @param {Calculator} to
 * @returns {Offer}
 */
function notedOffer(job, source, to) {
  try {
    const { carry = {}, onward = {} } = job.note(`offer:${source.calculator}`);
    for (const inputs of [carry, onward]) {
      // Each throws at a shape that the other lets through.
      adoptInputs(itemsOf(to), inputs);
      withMark(itemsOf(to), inputs, ".", ".");
    }
    return { carry, onward };
  } catch {
    return {};
  }
}

/**
 * @param {Case} source
 * @param {Calculator} to
 */
function sharedFields(source, to) {
  const from = calculatorOf(source);
  const theirs = new Set(fieldsOf(itemsOf(from)).map(({ name }) => name));
  return fieldsOf(itemsOf(to)).filter(
    ({ name }) => theirs.has(name) && ![...from.keeps, ...to.keeps].includes(name),
  );
}
