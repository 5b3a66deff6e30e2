// All the jobs and kept pumps as one file, and back.

import { adoptCase } from "../case/cases.js";
import { jobIds, openJob, unkeptJob } from "../case/job.js";
import { adoptPump, keepPumps, keptPumps } from "../case/pumps.js";
import { allOrNothing, parsed } from "../case/storage.js";
import { catalogue } from "../catalogue.js";

/**
 * @import { Job } from "../case/job.js"
 * @import { Case } from "../types.js"
 * @typedef {{name: string, changed?: string, cases: Case[], working: Record<string, unknown>}} Exported
 */

/** What a job holds beside its cases: the text of switched-off fields, and what one case lent another. */
const WORKING = /^(spare|offer|lent):[\w-]+$/;

/**
 * A job's cases in an order that restores it: partners oldest first, and the last edited at the end.
 * @param {Job} job
 */
export function casesOf(job) {
  const parts = new Map([...catalogue.calculators, job.last()].map((each) => [each.shares || each.id, each]));
  const isLast = (/** @type {Case} */ each) => Number(each.calculator === job.last().id);
  return [...parts.values()].flatMap(job.casesWith).sort((a, b) => isLast(a) - isLast(b));
}

/**
 * @param {Job} job
 * @returns {Exported}
 */
function exported(job) {
  const changed = new Date(Number(job.entries.get("changed"))).toJSON() ?? undefined;
  const working = [...job.entries].filter(([key]) => WORKING.test(key));
  return {
    name: job.name(),
    changed,
    cases: casesOf(job),
    working: Object.fromEntries(working.map(([key, text]) => [key, parsed(text)])),
  };
}

export function exportAll() {
  const jobs = jobIds().map((id) => exported(openJob(id)));
  const file = { format: catalogue.format, jobs, pumps: keptPumps().map(({ pump }) => pump) };
  return new Blob([`${JSON.stringify(file, null, 1)}\n`], { type: "application/json" });
}

/**
 * @param {any} raw
 * @returns {Job} Not yet stored.
 */
function adoptJob({ name, changed, cases, working }) {
  if (!Array.isArray(cases)) throw new Error('Its "cases" are not a list.');
  if (typeof (name ?? "") !== "string") throw new Error("Its name is not text.");
  const draft = unkeptJob();
  for (const each of cases) {
    const current = adoptCase(each ?? {});
    if (draft.entries.has(`case:${current.calculator}`))
      throw new Error(`It has two cases of "${current.calculator}".`);
    draft.keep(current);
  }
  for (const [key, value] of Object.entries(working ?? {}))
    if (WORKING.test(key)) draft.entries.set(key, JSON.stringify(value));
  if (name?.trim()) draft.entries.set("name", name.trim());
  if (Date.parse(changed)) draft.entries.set("changed", `${Date.parse(changed)}`);
  else draft.entries.delete("changed");
  return openJob(undefined, draft.entries);
}

/**
 * @template T
 * @param {unknown} list
 * @param {string} noun
 * @param {(raw: any) => T} adopt
 */
function adoptEach(list, noun, adopt) {
  if (!Array.isArray(list)) throw new Error(`Its ${noun.toLowerCase()}s are not a list.`);
  return list.map((raw, index) => {
    try {
      return adopt(raw ?? {});
    } catch (error) {
      throw new Error(`${noun} ${index + 1} is damaged. ${/** @type {Error} */ (error).message}`);
    }
  });
}

/** @param {ArrayBuffer} bytes */
function decoded(bytes) {
  const [first, second] = new Uint8Array(bytes);
  const isWide = first >= 0xfe || first === 0 || second === 0;
  const encoding = isWide ? (first === 0xfe || first === 0 ? "utf-16be" : "utf-16le") : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * Add a file's jobs and pumps to those that are here. Throws, having changed nothing, if any is damaged or too large.
 * @param {ArrayBuffer} bytes From `exportAll`, or one saved case.
 */
export function importAll(bytes) {
  const file = parsed(decoded(bytes));
  if (!file?.jobs && !file?.calculator)
    throw new Error("It is damaged, or is not a file of pumpcalc's jobs.");
  if (file.format > catalogue.format)
    throw new Error("It was made by a newer pumpcalc. Update this page first.");
  const jobs = adoptEach(file.jobs ?? [{ cases: [file], changed: new Date().toJSON() }], "Job", adoptJob);
  const pumps = adoptEach(file.pumps ?? [], "Pump", adoptPump);
  const content = (/** @type {Job} */ job) => JSON.stringify([job.name(), casesOf(job)]);
  const here = new Set(jobIds().map((id) => content(openJob(id))));
  const added = jobs.filter((job) => !here.has(content(job)));
  const counts = { jobs: added.length, known: jobs.length - added.length, pumps: 0 };
  const hasRoom = allOrNothing(() => {
    for (const job of added) job.store();
    counts.pumps = keepPumps(pumps);
  });
  if (!hasRoom)
    throw new Error("This browser's storage has no room for it. Delete some jobs or pumps first.");
  return counts;
}
