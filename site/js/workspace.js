// One calculator on the page: sends the form's case to the engine, and shows the answer that belongs to it.

import { candidateCase } from "./case/candidate.js";
import { browserMark, builtResult, exampleCase, exampleWith } from "./case/cases.js";
import { createUnitSwitch } from "./case/unit-switch.js";
import { catalogue } from "./catalogue.js";
import { fill, h, segmented } from "./dom.js";
import { createForm } from "./form/form.js";
import { createPanel } from "./form/panel.js";
import { createImporters } from "./import/lists.js";
import { guideOf } from "./results/details.js";
import { keepInView } from "./results/in-view.js";
import { createResults } from "./results/results.js";
import { createActions } from "./shell/actions.js";
import { isEmbedded } from "./shell/embedding.js";
import { printAsSheet } from "./shell/sheet.js";
import { clearNotice, notify } from "./shell/status.js";

/**
 * @import { Engine } from "./runtime/engine.js"
 * @import { Calculator, Case, Inputs, Ranked, Result, Units } from "./types.js"
 *
 * @typedef {object} Owner
 * @property {Engine} engine
 * @property {() => Units} units The user's own, shown until the case, or the core, names some.
 * @property {Inputs} spare What switched-off fields held when the user was last here.
 * @property {Result} [stored] This case's result, from the last visit.
 * @property {(current: Case, spare: Inputs) => void} onEdit
 * @property {(units: Units) => void} onUnits
 * @property {(current: Case, result: Result) => void} onResult
 * @property {(next: Case) => void} load Replace the case, in a way that Back undoes.
 * @property {(next: Case) => void} choosePump The same, for a curve that no other step may then replace.
 * @property {(next: Case) => void} start The same, for a case that has nothing to do with the last.
 */

/** An answer usually comes within a few frames, so the old one fades only after this long. */
const PATIENCE_MS = 120;

/**
 * Fill `host` with a calculator.
 * @param {HTMLElement} host
 * @param {Calculator} calculator
 * @param {Case} initial
 * @param {Owner} owner
 */
export function openWorkspace(host, calculator, initial, owner) {
  const { engine } = owner;
  const ending = new AbortController();
  const draft = structuredClone(initial);
  const convert = createUnitSwitch(engine);
  let units = draft.units ?? owner.units();
  /** @type {Result | undefined} The latest answer, whether or not it is still current. */
  let latest;
  let request = 0;
  let fading = 0;

  const form = createForm(
    calculator,
    draft.inputs,
    {
      onEdit: edited,
      units: () => units,
      decimal: () => draft.decimal,
      ...createImporters(calculator, engine, () => draft, reload),
      suggest,
    },
    owner.spare,
  );
  const unitSwitch = segmented(
    "Units",
    [
      ["us", "US"],
      ["metric", "Metric"],
    ],
    (value) => switchUnits(/** @type {Units} */ (value)),
  );
  const result = () => (element.dataset.state === "current" ? latest : undefined);
  /** @type {import("./shell/actions.js").Subject["faults"]} */
  const faults = () => (element.dataset.state === "faulty" ? form.faults() : undefined);
  const subject = { calculator, engine, current, result, faults, load: owner.start };
  printAsSheet(subject, ending.signal);
  const onOpen = isEmbedded ? undefined : openCandidate;
  const results = createResults(calculator, slide, onOpen, createActions(subject), ending.signal);
  const panel = createPanel(calculator, draft, form.element, {
    recentUnits: () => owner.units(),
    onExample: owner.start,
    onReset: () => owner.start(exampleCase(calculator, units)),
    onSubmit: submit,
    onText: () => owner.onEdit(current(), form.spare()),
  });
  const element = h(
    "div",
    {
      class: !isEmbedded && Object.hasOwn(catalogue.path, calculator.id) ? "workspace on-path" : "workspace",
    },
    h(
      "div",
      { class: "heading" },
      h("div", {}, h("h1", { tabindex: -1 }, calculator.title), h("p", {}, calculator.summary)),
      unitSwitch.element,
    ),
    panel,
    results.column,
    !isEmbedded && guideOf(calculator),
  );
  form.locate("suction_level")?.closest("details")?.append(results.schematic);
  form.locate("layout")?.parentElement?.addEventListener("change", onLayout, true);
  const { reveal } = keepInView(element, panel, results, ending.signal);
  host.replaceChildren(element);

  /** @returns {Case} */
  function current() {
    return { ...draft, inputs: form.inputs() };
  }

  /**
   * @param {"current" | "waiting" | "faulty"} state
   */
  function setState(state) {
    element.dataset.state = state;
    results.element.querySelector(".stored")?.remove();
    if (state === "waiting") {
      fading ||= setTimeout(fade, latest ? PATIENCE_MS : 0);
    } else {
      clearTimeout(fading);
      fading = 0;
      element.classList.toggle("stale", false);
      element.classList.toggle("faulty", state === "faulty");
    }
    if (state !== "current") results.outdate();
  }

  function fade() {
    element.classList.add("stale");
    results.echo.textContent = "Calculating…";
    form.outdate();
  }

  /** @param {Result} answer */
  function show(answer) {
    latest = answer;
    if (!draft.units) {
      units = answer.units;
      unitSwitch.set(units);
    }
    setState(answer.errors.length ? "faulty" : "current");
    if (!answer.errors.length) results.show(answer, draft.decimal);
    form.show(answer);
    const faults = answer.errors.length ? form.faults() : [];
    if (faults.length) results.showFaults(faults);
    element.classList.toggle("asking", faults.length > 0 && faults.every(({ isBlank }) => isBlank));
  }

  /**
   * Its numbers have no `data-value`, and cannot be copied or printed, until the engine gives them again.
   * @param {Result} stored
   */
  function showStored(stored) {
    show(stored);
    element.dataset.state = "waiting";
    results.outdate();
    results.echo.prepend("Stored, not yet confirmed. ");
    results.element.prepend(
      h("p", { class: "stored notice" }, "Stored from your last visit, and not yet confirmed."),
    );
  }

  /**
   * Resolves to whether its answer was shown: a later request, or another calculator, may come first.
   * @param {Case} [sent]
   */
  async function calculate(sent = current()) {
    const mine = ++request;
    const isLatest = () => mine === request && !ending.signal.aborted;
    try {
      const answer = await engine.call("calculate", { case: sent }, { lane: "calculate" });
      if (!answer || !isLatest()) return false;
      show(answer);
      owner.onResult(sent, answer);
      // A hit test lays the page out during the wait for the next frame, which then has only to paint.
      document.elementFromPoint(0, 0);
    } catch (error) {
      if (!isLatest()) return false;
      setState("faulty");
      element.classList.remove("asking");
      form.outdate();
      results.showFailure(/** @type {Error} */ (error).message);
    }
    return true;
  }

  /**
   * @param {string} path
   * @param {string} text
   */
  async function suggest(path, text) {
    const args = { calculator: calculator.id, path, text, decimal: draft.decimal };
    // If the engine fails, the calculation says so.
    return (await engine.call("suggest", args, { lane: "suggest" }).catch(() => null))?.options ?? [];
  }

  function edited() {
    // A link without a decimal mark takes the browser's, unless that would change what it says.
    if (!draft.decimal && latest?.marks?.includes(browserMark)) draft.decimal = browserMark;
    if (latest) draft.units ??= units; // Typing another unit must not flip the whole display.
    const now = current();
    calculate(now);
    setState("waiting");
    owner.onEdit(now, form.spare());
  }

  async function submit() {
    const { state } = element.dataset;
    if (state !== "faulty") reveal();
    if (!(await calculate())) return;
    const [fault] = form.faults();
    if (fault) fault.focus();
    else if (state !== "current") reveal(); // The same answer again must not undo any scrolling since.
  }

  /** @param {Units} wanted */
  async function switchUnits(wanted) {
    owner.onUnits(wanted);
    request++;
    setState("waiting");
    const isLoading = document.documentElement.dataset.engine !== "ready";
    if (isLoading)
      notify("note", "The form will be converted once Python has loaded. Until then, go by the unit menus.");
    // If the engine fails here, the calculation that follows says so.
    if (!(await convert(draft, wanted).catch(() => true)) || ending.signal.aborted) return;
    if (isLoading) clearNotice();
    draft.units = units = wanted;
    unitSwitch.set(units);
    form.sync();
    edited();
  }

  /**
   * @param {string} field
   * @param {string} text
   */
  function slide(field, text) {
    draft.inputs[field] = text;
    form.sync();
    edited();
  }

  /**
   * The old layout's sketch goes at once, and an example that is still untouched gives way to the new one's.
   * @param {Event} event On its way to the menu, so the case is still the old one.
   */
  function onLayout(event) {
    fill(results.schematic);
    const { name, value } = /** @type {HTMLSelectElement} */ (event.target);
    const next = exampleWith(calculator, current(), name, value);
    if (!next) return;
    event.stopPropagation();
    owner.load(next);
    /** @type {HTMLElement | null} */ (host.querySelector(`[name="${name}"]`))?.focus();
  }

  /** @param {(inputs: Inputs) => void} change */
  function reload(change) {
    const open = [...element.querySelectorAll(".line > [open]")].map(
      (line) => line.parentElement?.dataset.row,
    );
    change(draft.inputs);
    owner.load(current());
    for (const row of open) host.querySelector(`[data-row="${row}"] > details`)?.setAttribute("open", "");
  }

  /** @param {Ranked} row */
  function openCandidate(row) {
    const answer = result();
    if (!answer) return;
    owner.choosePump(candidateCase(current(), answer, row));
    scrollTo(0, 0);
    notify("note", `This is ${row.name}, alone in your pipework. It replaces any pumps that were here.`);
  }

  const built = builtResult(calculator, initial);
  unitSwitch.set(units);
  if (built) show(built);
  else if (owner.stored) showStored(owner.stored);
  else setState("waiting");
  calculate();
  return {
    calculator,
    current,
    close: () => ending.abort(),
  };
}

/** @typedef {ReturnType<typeof openWorkspace>} Workspace */
