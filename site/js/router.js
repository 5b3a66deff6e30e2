// Decides which job and which case are on the page, and keeps the address and the browser's memory in step.

import { pushAddress, replaceAddress, watchAddress } from "./case/address.js";
import { browserMark, calculatorOf, exampleCase, isExample, regionUnits } from "./case/cases.js";
import { sameInputs } from "./case/inputs.js";
import { copyOf, isWork, jobIds, nameForCopy, openJob, unkeptJob } from "./case/job.js";
import { recallResult, rememberResult } from "./case/last-result.js";
import { fromHash, routeOf, toHash } from "./case/link.js";
import { pumpName } from "./case/pumps.js";
import { noteChoice, noteOffer, ownCase } from "./case/sharing.js";
import { recall, remember } from "./case/storage.js";
import { catalogue, findCalculator, partnersOf } from "./catalogue.js";
import { fill, find, h } from "./dom.js";
import { batchView } from "./import/batch.js";
import { isEmbedded, tellParent } from "./shell/embedding.js";
import { markPumpless, showJob, showPump } from "./shell/job-bar.js";
import { BATCH, markRoute } from "./shell/navigation.js";
import { clearNotice, notify, warn } from "./shell/status.js";
import { openWorkspace } from "./workspace.js";

/**
 * @import { Job } from "./case/job.js"
 * @import { Engine } from "./runtime/engine.js"
 * @import { Calculator, Case, Inputs, Units } from "./types.js"
 * @import { Workspace } from "./workspace.js"
 */

/**
 * @param {Case | undefined} mine
 * @param {Case} next
 */
function differs(mine, next) {
  const isSame = mine && sameInputs(mine.inputs, next.inputs) && mine.notes === next.notes;
  return Boolean(mine) && !(isSame && mine.title === next.title);
}

/**
 * Whether a job holds work that another lacks.
 * @param {Job} job
 * @param {Job} other
 */
function addsTo(job, other) {
  return catalogue.calculators.some((calculator) => {
    const [mine, theirs] = [job.caseIn(calculator), other.caseIn(calculator)];
    return mine && isWork(mine) && (!theirs || differs(mine, theirs));
  });
}

/** The job that this tab had before a reload, or else the one last used in any tab. */
function firstJob() {
  const ids = jobIds();
  return openJob(history.state?.job ?? ids.find((id) => id === recall("job")) ?? ids[0]);
}

/** @param {Engine} engine */
export function startRouter(engine) {
  const view = find("#view");
  /** @type {Workspace | undefined} */
  let workspace;
  /** The user's own job. */
  let home = firstJob();
  /** The job on the page: another than the user's while it is a link's, which must not replace theirs. */
  let job = home;
  /** @type {Job | undefined} That link's, to which Back and Forward return. */
  let visit;
  /** Whether the case is the example, shown in front of the user's own. */
  let isInFront = false;
  /** Whether the case is one that Back or a reload brought back, and another tab has moved on since. */
  let isBehind = false;
  /** @type {{former: Job, shown: Case} | undefined} What a new job came after, while it holds only examples. */
  let origin;
  /** @type {Units} */
  let units =
    /** @type {const} */ (["us", "metric"]).find((known) => known === recall("units")) ?? regionUnits;
  /** @type {HTMLElement | undefined} Kept, with its file and results, while the user looks elsewhere. */
  let schedule;

  const place = () => ({ own: job === home, job: home.id });
  function showName(shown = workspace?.current()) {
    showJob(job === home ? home : undefined, workspace?.calculator);
    showPump(shown ? pumpName(job, shown) : "");
  }

  /**
   * Make a job the user's. A new one that is left with no work of its own is not worth keeping.
   * @param {Job} next
   */
  function enter(next) {
    if (origin && !home.name() && home.isAlone() && !addsTo(home, openJob(origin.former.id))) home.remove();
    home.close();
    job = home = next;
    origin = undefined;
    isBehind = false;
    remember({ job: home.id });
  }

  /**
   * Store a case, in a copy of the job if it would undo another tab's work.
   * @param {Case} current
   * @param {Inputs} [spare]
   */
  function keep(current, spare) {
    const clash = job === home && (home.clash(calculatorOf(current)) ?? (isBehind && "changed"));
    if (clash) {
      enter(copyOf(home, clash === "deleted" ? home.name() : nameForCopy(home)));
      const text = {
        changed: `Another tab has worked on this job, so this one goes on in "${home.name()}". Both are under Jobs.`,
        deleted: "This job was deleted in another tab. It is kept again, as you have it here.",
      };
      warn("clash", "note", text[clash]);
    }
    job.keep(current, spare);
    if (clash) home.store();
    if (job === home && recall("job") !== home.id) remember({ job: home.id });
    if (origin && job === home && isWork(current)) origin = undefined;
  }

  /**
   * Make room for a case that has nothing to do with the last: a new job, unless this one has no work to lose.
   * @param {Calculator} calculator
   * @param {boolean} isWorthAJob False for an example in a short calculator, which Back undoes.
   */
  function makeRoom(calculator, isWorthAJob) {
    const former = home;
    const shown = ownCase(home, calculator);
    if (!isEmbedded && isWorthAJob && shown && home.casesWith(calculator).some(isWork)) {
      // Someone who has named no job still finds their last inputs in the other calculators.
      const next = home.name() ? openJob() : copyOf(home, "");
      next.clear(calculator);
      enter(next);
      home.store();
      origin = { former, shown };
    } else if (calculator.shares) home.clear(calculator);
    job = home;
    return home === former ? undefined : origin;
  }

  /**
   * @param {Case} current
   * @param {Inputs} spare
   */
  function onEdit(current, spare) {
    const calculator = calculatorOf(current);
    if (isInFront) {
      clearNotice();
      makeRoom(calculator, Boolean(calculator.shares));
    }
    isInFront = false;
    keep(current, spare);
    replaceAddress(toHash(current), place());
    showName(current);
  }

  /** @param {{former: Job, shown: Case}} before */
  function offerUndo({ former, shown }) {
    const name = former.label() ? `"${former.label()}"` : "Your last one";
    notify("note", `This is a new job. ${name} is kept under Jobs.`, {
      Undo: () => open(openJob(former.id), calculatorOf(shown)),
    });
  }

  /** @param {Case} next */
  function show(next) {
    const calculator = calculatorOf(next);
    const mine = ownCase(home, calculator);
    const isSample = isExample(calculator, next);
    isInFront = job === home && isSample && differs(mine, next);
    isBehind = job === home && !isSample && differs(mine, next) && !home.wroteLast(calculator);
    const focused = view.contains(document.activeElement) && document.activeElement?.id;
    workspace?.close();
    clearNotice();
    markRoute(calculator);
    if (!isEmbedded) home.watch(calculator);
    markPumpless(false);
    workspace = openWorkspace(view, calculator, next, {
      engine,
      units: () => units,
      spare: isSample ? {} : job.spare(calculator, next.decimal),
      stored: document.documentElement.dataset.engine === "ready" ? undefined : recallResult(next),
      onEdit,
      load,
      start,
      choosePump(chosen) {
        load(chosen);
        noteChoice(job, chosen, "curve");
      },
      onResult(current, result) {
        noteOffer(job, current, result);
        markPumpless(Boolean(result.pumpless));
        if (job === home && !isInFront) rememberResult(current, result);
        tellParent("result", { case: current, result });
      },
      onUnits(chosen) {
        units = chosen;
        remember({ units });
      },
    });
    showName();
    if (focused) document.getElementById(focused)?.focus();
    if (mine && job !== home) {
      notify(
        "note",
        "You came here by a link, so your own last inputs are kept aside. Changes here do not replace them.",
        { "Back to mine": () => open(home, calculator), "Keep this as mine": keepLinked },
      );
    } else if (job !== home && home.name()) {
      notify("note", `You came here by a link, so this is not part of "${home.name()}".`, {
        "Back to mine": () => open(home),
        "Add it to my job": keepLinked,
      });
    } else if (mine && isInFront) {
      const effect = calculator.shares ? "starts a new job" : "replaces your last inputs";
      notify("note", `This is the example. Changing it ${effect}.`, {
        "Restore my last inputs": () => open(home, calculator),
      });
    } else if (origin && calculator.shares && calculator.shares === calculatorOf(origin.shown).shares) {
      offerUndo(origin);
    } else if (mine && !home.caseIn(calculator)) {
      notify(
        "note",
        "What you had described came along. Any other values here are only a start: enter your own.",
      );
    }
  }

  /**
   * Show a case, in a way that Back undoes.
   * @param {Case} next
   */
  function visitCase(next) {
    pushAddress(toHash(next), place());
    show(next);
  }

  /**
   * Show a case that the user asked for, in place of their last one.
   * @param {Case} next
   */
  function load(next) {
    if (isInFront) makeRoom(calculatorOf(next), Boolean(calculatorOf(next).shares));
    keep(next);
    visitCase(next);
  }

  /**
   * Show an example or a file's case, so that nothing of the last case follows into it.
   * @param {Case} next
   * @param {Case[]} [others] Its partners' cases, oldest first.
   */
  function start(next, others = []) {
    const calculator = calculatorOf(next);
    isInFront = false;
    if (job !== home) {
      job = visit = unkeptJob();
      return load(next);
    }
    const before = makeRoom(calculator, Boolean(calculator.shares) || isWork(next));
    for (const other of others) keep(other);
    load(next);
    if (before) offerUndo(before);
  }

  function keepLinked() {
    const current = workspace?.current();
    if (!current) return;
    const others = job
      .casesWith(calculatorOf(current))
      .filter((each) => each.calculator !== current.calculator);
    job = home;
    start(current, others);
  }

  /**
   * Go to one of the user's jobs.
   * @param {Job} next
   * @param {Calculator} [calculator]
   */
  function open(next, calculator = next.last()) {
    if (next !== home) enter(next);
    job = home;
    visitCase(ownCase(home, calculator) ?? exampleCase(calculator, units));
  }

  function showBatch() {
    workspace?.close();
    workspace = undefined;
    job = home;
    clearNotice();
    markRoute(BATCH);
    showName();
    const heading = h("div", { class: "heading" }, h("h1", { tabindex: -1 }, BATCH.title));
    schedule ??= batchView({ engine, catalogue, units: () => units, decimal: () => browserMark });
    fill(view, heading, schedule);
  }

  /** @param {Calculator} calculator */
  function caseFor(calculator) {
    const shown = workspace?.current();
    if (shown?.calculator === calculator.id) return shown;
    if (shown && partnersOf(calculator).includes(calculatorOf(shown))) {
      const isSample = isExample(calculatorOf(shown), shown);
      const hasNone = !home.casesWith(calculator).length;
      // The example goes along for someone who has no case yet, and so does a case from a link.
      if (isSample && hasNone) return ownCase(home, calculator, [shown]);
      if (!isSample && (hasNone || job !== home)) {
        keep(shown);
        return ownCase(job, calculator);
      }
    } else home.refresh(calculator);
    job = home;
    return ownCase(home, calculator);
  }

  /** @param {string} route */
  function go(route) {
    const calculator = findCalculator(route);
    if (calculator) visitCase(caseFor(calculator) ?? exampleCase(calculator, units));
    else {
      showBatch();
      pushAddress(`#/${BATCH.id}`, place());
    }
    scrollTo(0, 0);
    find("h1").focus({ preventScroll: true });
  }

  /** @param {Case} next */
  function showHere(next) {
    job = home;
    replaceAddress(toHash(next), place());
    show(next);
  }

  function showLast() {
    showHere(ownCase(home, home.last()) ?? exampleCase(home.last(), units));
  }

  function showLinked() {
    const { linked, hasInputs } = fromHash(location.hash);
    const calculator = calculatorOf(linked);
    const { own, job: id = home.id } = history.state ?? {};
    if (!history.state) visit = undefined;
    const isStep =
      own && id === home.id && workspace && partnersOf(calculator).includes(workspace.calculator);
    if (id !== home.id) enter(openJob(id));
    const mine = ownCase(home, calculator);
    // Back to another step of the job takes along what has been changed since, as the step's own link does.
    if (isStep && job === home && mine) return showHere(mine);
    if (!hasInputs) {
      const { title, notes, decimal } = linked;
      return showHere({
        ...exampleCase(calculator, linked.units ?? units, undefined, decimal),
        title,
        notes,
      });
    }
    const isAside = own !== true && (mine ? differs(mine, linked) : home.name() && isWork(linked));
    if (isAside) visit ??= unkeptJob();
    job = (isAside && visit) || home;
    show(linked);
  }

  function followAddress() {
    const route = routeOf(location.hash);
    if (workspace && route !== workspace.calculator.id && !history.state) scrollTo(0, 0);
    if (route === BATCH.id) return showBatch();
    try {
      if (route) showLinked();
      else showLast();
    } catch (error) {
      if (workspace) replaceAddress(toHash(workspace.current()), place());
      else showLast();
      const { message } = /** @type {Error} */ (error);
      notify("danger", `The link was not opened, and what you see below is not its case. ${message}`);
      tellParent("error", { message });
    }
  }

  watchAddress(followAddress);
  followAddress();
  return {
    go,
    /** @param {Case} next */
    load(next) {
      job = home;
      load(next);
    },
    open,
    showName,
    /** Put the case on show into the user's job, if it is not there yet. */
    keepShown() {
      const shown = workspace?.current();
      if (!shown || job !== home || home.casesWith(calculatorOf(shown)).length) return;
      keep(shown);
      replaceAddress(toHash(shown), place());
    },
    current: () => workspace?.current(),
    home: () => home,
  };
}

/** @typedef {ReturnType<typeof startRouter>} Router */
