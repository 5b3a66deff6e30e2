// Getting candidates in: every curve of any number of files, listed for the user to confirm.

import { inputsOf, keepPumps, pumpFrom } from "../case/pumps.js";
import { button, counted, h, newId } from "../dom.js";
import { curveImporter, openCurveFile } from "./curve.js";
import {
  bytesOf,
  checkbox,
  decimalMenu,
  dropZone,
  failure,
  keepEvents,
  keptPumpsButton,
  labelled,
  menu,
  message,
  note,
  redraw,
  scrollingTable,
} from "./widgets.js";

/**
 * @import { Pump } from "../case/pumps.js"
 * @import { Engine } from "../runtime/engine.js"
 * @import { Inputs } from "../types.js"
 *
 * @typedef {object} Catalogue Mirrors core/pumpcalc/importers/candidates.py.
 * @property {{name: string, curve: Record<string, string>[]}[]} candidates
 * @property {{name: string, fault: {code: string, message: string}}[]} left_out
 * @property {{role: string, label: string, units: string[]}[]} questions
 * @property {string[]} remarks
 *
 * @typedef {{file: File, units: Record<string, string>, mark?: string, found?: Catalogue, error?: unknown}} Source
 */

const MOST_MESSAGES = 4;

/** @param {number} count */
const pumps = (count) => counted(count, "pump");

/**
 * @param {object} destination
 * @param {Engine} destination.engine
 * @param {() => string | null} destination.decimal
 * @param {() => {count: number, areExamples: boolean}} destination.present The candidates in the case.
 * @param {(rows: Inputs[], replaces: boolean) => void} destination.onImport
 */
export function candidatesImporter({ engine, decimal, present, onImport }) {
  /** @type {Source[]} */
  let sources = [];
  let replaces = false;
  let pending = 0;
  const single = curveImporter({
    engine,
    decimal,
    onImport: ({ curve, rated_speed = "" }, name = "") =>
      onImport([{ name, curve, rated_speed }], present().areExamples),
  });
  const id = newId();
  const text = h("textarea", { rows: "4", spellcheck: "false", wrap: "off" });
  const pasteBox = labelled("Paste the cells here, with their headings and units", text);
  const body = h("div", { class: "import-preview", tabindex: "-1" });
  const status = h("p", { class: "import-status", role: "status" });
  const confirm = button("Add", accept, { class: "primary" });
  const cancel = button("Cancel", () => dialog.close());
  const dialog = h(
    "dialog",
    { class: "import-dialog", "aria-labelledby": id },
    h("h2", { id }, "Import pumps"),
    h("div", { class: "import-body" }, pasteBox, body),
    h("div", { class: "import-footer buttons" }, status, cancel, confirm),
  );
  const paste = button("Paste a table", () => open([]));
  const zone = dropZone(
    "Choose files",
    "or drop catalogue tables and datasheets here",
    (...files) => open(files),
    paste,
    keptPumpsButton(takeKept, true),
  );
  zone.querySelector("input")?.setAttribute("multiple", "");
  const element = h("div", { class: "import-candidates" }, zone, dialog, single);

  /** @param {File[]} files */
  function open(files) {
    replaces = present().areExamples;
    pasteBox.hidden = files.length > 0;
    text.value = "";
    dialog.showModal();
    take(files);
  }

  /** @param {File[]} files */
  function take(files) {
    sources = files.map((file) => ({ file, units: {} }));
    for (const source of sources) read(source);
    draw();
  }

  /** @param {Source} source */
  async function read(source) {
    const { file, units, mark } = source;
    pending++;
    draw();
    try {
      const args = { name: file.name, units, file_decimal: mark, decimal: decimal() };
      const reply = await engine.call("read_candidates", args, { bytes: await bytesOf(engine, file) });
      Object.assign(source, { found: reply.error ? undefined : reply, error: reply.error });
    } catch (error) {
      Object.assign(source, { found: undefined, error });
    }
    pending--;
    draw();
  }

  /**
   * @param {Source} source
   * @param {number} place
   */
  function section(source, place) {
    const { file, found, error } = source;
    const alone = button("Take one curve, with a preview", () => {
      dialog.close();
      openCurveFile(single, file);
    });
    /** @type {HTMLElement[]} */
    const parts = [h("h3", {}, file.name || "Pasted"), ...(error ? [failure(error)] : [])];
    if (found) parts.push(questions(source, found, place), ...listing(found));
    return [...parts, h("div", { class: "buttons" }, alone)];
  }

  /**
   * @param {Source} source
   * @param {Catalogue} found
   * @param {number} place
   */
  function questions(source, found, place) {
    /** @type {HTMLElement[]} */
    const menus = found.questions.map(({ role, label, units }) => {
      const options = ["", ...units].map((value) => ({ value, label: value || "Choose…" }));
      const choice = menu(`${place}-${role}`, options, source.units[role] ?? "", (unit) => {
        source.units[role] = unit;
        read(source);
      });
      return labelled(`${label} in`, choice);
    });
    if (source.mark || found.left_out.some(({ fault }) => fault.code === "decimal")) {
      menus.push(decimalMenu(source.mark, (mark) => read(Object.assign(source, { mark }))));
    }
    return h("div", { class: "import-controls", hidden: !menus.length }, ...menus);
  }

  const taken = () => sources.flatMap(({ found }) => found?.candidates ?? []);

  function draw() {
    const { count } = present();
    /** @type {HTMLElement[]} */
    const parts = sources.flatMap(section);
    if (count && sources.length) {
      const label = `Remove the ${pumps(count)} that the list has now`;
      parts.push(checkbox("replace", label, replaces, (checked) => (replaces = checked)));
    }
    redraw(body, parts);
    const left = sources.reduce((sum, { found }) => sum + (found?.left_out.length ?? 0), 0);
    confirm.disabled = pending > 0 || !taken().length;
    confirm.textContent = taken().length ? `Add ${pumps(taken().length)}` : "Add";
    status.textContent = pending ? "Reading…" : left ? `${pumps(left)} will be left out.` : "";
  }

  function accept() {
    dialog.close();
    keepPumps(taken().map((row) => pumpFrom(row.name, row, decimal())));
    onImport(taken(), replaces);
  }

  /** @param {Pump[]} kept */
  function takeKept(kept) {
    const rows = kept.map((pump) => {
      const { curve, rated_speed = "" } = inputsOf(pump, decimal());
      return { name: pump.name, curve, rated_speed };
    });
    onImport(rows, present().areExamples);
  }

  text.addEventListener("input", () => take(text.value.trim() ? [new File([text.value], "")] : []));
  keepEvents(element);
  return element;
}

/**
 * The pumps that a file gives, and those that it does not.
 * @param {Catalogue} found
 */
function listing({ candidates, left_out, remarks }) {
  const rows = candidates.map(({ name, curve }) => {
    const heads = curve.filter((point) => point.head);
    const ends = [heads[0], heads[heads.length - 1]].map(({ flow, head }) => `${head} at ${flow}`);
    return [name, ...ends, `${heads.length}`];
  });
  const faults = [...new Set(left_out.map(({ fault }) => fault.message))]
    .slice(0, MOST_MESSAGES)
    .map((text) => {
      const names = left_out.filter(({ fault }) => fault.message === text).map(({ name }) => name);
      return message(
        "error",
        `${names[0]}${names.length > 1 ? ` and ${names.length - 1} more` : ""}: ${text}`,
      );
    });
  return [
    ...faults,
    ...(rows.length ? [scrollingTable("Pumps found", ["Pump", "From", "To", "Points"], rows)] : []),
    ...remarks.slice(0, MOST_MESSAGES).map(note),
  ];
}
