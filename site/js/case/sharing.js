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
 * The first of a shortlist is a real pump, so it follows from the user's inputs, and no stand-in replaces it.
 * @param {Case} current
 * @param {Result} result
 * @returns {Offer}
 */
function offerOf({ inputs }, { carry, onward, ranking }) {
  const best = carry && ranking && /** @type {Inputs[]} */ (inputs.candidates)[ranking[0].row];
  return { carry, onward: best ? { ...onward, curve: best.curve } : onward };
}

/**
 * How a lent value is noted. One that follows from the user's inputs is marked, so that no mere starting value
 * replaces it.
 * @param {Inputs} inputs
 * @param {string} name
 * @param {boolean} follows
 */
const loanOf = (inputs, name, follows) => `${follows ? "!" : ""}${name}=${JSON.stringify(inputs[name])}`;

/**
 * @param {Job} job
 * @param {Calculator} calculator
 */
const loansIn = (job, { shares }) => /** @type {string[]} */ ([job.note(`lent:${shares}`) ?? []].flat());

/**
 * Note that a field's value is the user's own choice, even if an offer gave them the same.
 * @param {Job} job
 * @param {Case} current
 * @param {string} name
 */
export function noteChoice(job, current, name) {
  const calculator = calculatorOf(current);
  const chosen = [false, true].map((follows) => loanOf(current.inputs, name, follows));
  const others = loansIn(job, calculator).filter((loan) => !chosen.includes(loan));
  job.setNote(calculator, `lent:${calculator.shares}`, others);
}

/**
 * Note what an answer offers the other calculators.
 * @param {Job} job
 * @param {Case} current
 * @param {Result} result
 */
export function noteOffer(job, current, result) {
  if (!result.carry && !result.onward) return;
  const offer = offerOf(current, result);
  const calculator = calculatorOf(current);
  latest.set(calculator.id, { current, offer });
  if (!isExample(calculator, current)) job.setNote(calculator, `offer:${calculator.id}`, offer);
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
  const lent = new Set(loansIn(job, to));
  /** @type {Map<string, boolean>} The fields that now hold an offer, and whether it follows. */
  const taken = new Map();
  /** @type {(name: string, follows: boolean) => boolean} */
  const isLent = (name, follows) =>
    taken.has(name) ? taken.get(name) === follows : lent.has(loanOf(inputs, name, follows));
  for (const source of sources) {
    const theirs = rewritten(source.inputs, source);
    const isSample = isUntouched(source);
    for (const { name, required, type } of sharedFields(source, to)) {
      if (!(name in theirs || !required || type === "rows")) continue;
      inputs[name] = theirs[name] ?? "";
      taken.delete(name);
      if (isSample && type === "rows") isStart.add(name);
      else isStart.delete(name);
    }
    const { carry, onward = {} } = knownOffer(source) ?? notedOffer(job, source, to);
    for (const [name, value] of Object.entries(rewritten({ ...carry, ...onward }, source))) {
      const follows = name in onward;
      const isFree = isStart.has(name) || isLent(name, false);
      if (!(isFree || (follows && (!inputs[name] || isLent(name, true))))) continue;
      inputs[name] = value;
      isStart.delete(name);
      taken.set(name, follows);
    }
  }
  for (const { name } of fieldsOf(itemsOf(to)).filter((field) => taken.has(field.name))) {
    for (const follows of [false, true]) lent.delete(loanOf(inputs, name, follows));
    lent.add(loanOf(inputs, name, Boolean(taken.get(name))));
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
  return built && offerOf(source, built);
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
