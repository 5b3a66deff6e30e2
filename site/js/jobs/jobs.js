// The list of the user's jobs.

import { calculatorOf } from "../case/cases.js";
import { copyOf, jobIds, nameForCopy, openJob, UNTITLED } from "../case/job.js";
import { storageState } from "../case/storage.js";
import { catalogue, fieldsOf, findCalculator, itemsOf } from "../catalogue.js";
import { button, counted, download, h } from "../dom.js";
import { STORAGE_FAULTS } from "../shell/status.js";
import { casesOf, exportAll, importAll } from "./file.js";
import { openShelf } from "./shelf.js";

/**
 * @import { Job } from "../case/job.js"
 * @import { Router } from "../router.js"
 */

const MOST_BYTES = 50e6;
const VALUES_SHOWN = 2;

/**
 * What tells a job from the others: when it was changed, and how its last case begins.
 * @param {Job} job
 */
function detailOf(job) {
  const cases = casesOf(job).reverse();
  if (!cases.length) return "Nothing entered yet";
  const { inputs } = cases[0];
  const values = fieldsOf(itemsOf(calculatorOf(cases[0])))
    .filter(({ name, type }) => type === "quantity" && inputs[name])
    .map(({ name, label }) => `${label} ${inputs[name]}`.slice(0, 60));
  const changed = new Date(Number(job.entries.get("changed")));
  return [
    changed.toJSON() && changed.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }),
    `${calculatorOf(cases[0]).name}${cases.length > 1 ? ` and ${cases.length - 1} more` : ""}`,
    ...values.slice(0, VALUES_SHOWN),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Router} router */
export function showJobs(router) {
  /** The order stays as it was while the list is open, with new jobs on top. */
  let order = jobIds();

  /** A job of a path starts at its first step; any other where the user is. */
  function startNew() {
    const here = findCalculator(router.current()?.calculator) ?? catalogue.calculators[0];
    router.open(openJob(), here.shares ? findCalculator(Object.keys(catalogue.path)[0]) : here);
  }

  /** @param {string} id */
  function itemOf(id) {
    const isCurrent = id === router.home().id;
    const job = isCurrent ? router.home() : openJob(id);
    const label = () => `"${job.label() || UNTITLED}"`;
    return {
      key: id,
      name: job.name(),
      placeholder: job.label() || UNTITLED,
      detail: `${isCurrent ? "Open now · " : ""}${detailOf(job)}`,
      isCurrent,
      /** @param {string} name */
      rename(name) {
        if (isCurrent) router.keepShown();
        (isCurrent ? router.home() : job).rename(name);
        router.showName();
      },
      actions: {
        Open() {
          shelf.close();
          router.open(isCurrent ? router.home() : openJob(id));
          scrollTo(0, 0);
        },
        Duplicate() {
          if (isCurrent) router.keepShown();
          const copy = copyOf(openJob(isCurrent ? router.home().id : id), nameForCopy(job));
          copy.store();
          shelf.draw(copy.id);
          shelf.say(`Duplicated ${label()}.`);
        },
        Delete() {
          const [stored, what] = [openJob(id), label()];
          stored.remove();
          const next = jobIds()[0];
          if (isCurrent && next !== undefined) router.open(openJob(next));
          else if (isCurrent) startNew();
          shelf.deleted(what, () => {
            stored.store();
            if (isCurrent) router.open(openJob(id));
          });
        },
      },
    };
  }

  function items() {
    const ids = new Set([router.home().id, ...jobIds()]);
    order = [...new Set([...[...ids].filter((id) => !order.includes(id)), ...order])];
    return order.filter((id) => ids.has(id)).map(itemOf);
  }

  /** @param {File} file */
  async function take(file) {
    try {
      if (file.size > MOST_BYTES) throw new Error("It is too large to be a file of jobs.");
      const { jobs, known, pumps } = importAll(await file.arrayBuffer());
      shelf.draw();
      const skipped = known
        ? ` ${counted(known, "job")} in it ${known > 1 ? "were" : "was"} here already.`
        : "";
      shelf.say(`Added ${counted(jobs, "job")} and ${counted(pumps, "pump")}.${skipped}`);
      sayFault();
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      shelf.say(`"${file.name}" was not imported, and nothing has changed. ${message}`, true);
    }
  }

  /** The page's own warning is behind the dialog. */
  function sayFault() {
    const state = storageState();
    if (state !== "working") shelf.say(STORAGE_FAULTS[state], true);
  }

  const picker = h("input", {
    type: "file",
    id: "import-jobs",
    accept: ".json,application/json",
    hidden: true,
  });
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await take(picker.files[0]);
    picker.value = "";
  });
  function add() {
    startNew();
    shelf.draw(router.home().id);
    shelf.say("The new job is open. Give it a name.");
  }
  function saveAll() {
    router.keepShown();
    download(exportAll(), "pumpcalc-jobs.json");
  }
  const shelf = openShelf(
    "Jobs",
    "",
    items,
    button("New job", add, { class: "primary" }),
    button("Export all", saveAll),
    button("Import", () => picker.click()),
    picker,
  );
  sayFault();
}
