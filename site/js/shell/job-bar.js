// The job in hand: its name on the header's button, and the path through it above its calculators.

import { UNTITLED } from "../case/job.js";
import { catalogue } from "../catalogue.js";
import { fill, find, h, hide, patch } from "../dom.js";
import { isEmbedded } from "./embedding.js";
import { routeLink } from "./navigation.js";

/**
 * @import { Job } from "../case/job.js"
 * @import { Calculator } from "../types.js"
 */

const bar = find("#job-bar");
const name = h("button", { type: "button", class: "quiet job-name", "data-opens": "jobs" });
const steps = Object.entries(catalogue.path).map(([id, label]) => h("li", {}, routeLink({ id }, label)));
const pumpless = h("p", { hidden: true }, "No pump is needed.");
const pump = h("p", { class: "pump-name" });
fill(bar, name, h("ol", {}, ...steps), pumpless, pump);

/** @type {Job | undefined} */
let shown;

/**
 * @param {Job | undefined} job Undefined while the case is a link's.
 * @param {Calculator | undefined} calculator
 */
export function showJob(job, calculator) {
  shown = job;
  const label = job?.label();
  patch(find("#jobs span"), label);
  patch(name, label === undefined ? "From a link" : label || UNTITLED);
  name.classList.toggle("untitled", label === "");
  hide(bar, isEmbedded || !Object.hasOwn(catalogue.path, calculator?.id ?? ""));
}

/** The name that the user gave the job on the page, or "". Its label may be the title of another case. */
export const jobName = () => shown?.name() ?? "";

/** @param {string} text The name of the pump whose curve is on the page, or "". */
export const showPump = (text) => patch(pump, text);

export const shownPump = () => pump.textContent;

/** @param {boolean} isPumpless Then the steps after the first have nothing to add. */
export function markPumpless(isPumpless) {
  for (const step of steps.slice(1)) hide(step, isPumpless);
  hide(pumpless, !isPumpless);
}
