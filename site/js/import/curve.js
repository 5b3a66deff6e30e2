// Getting a pump curve in: paste, choose or drop it, and confirm it in a preview, or over its drawing.

import { inputsOf, keepPumps, pumpFrom } from "../case/pumps.js";
import { button, h, newId } from "../dom.js";
import { preview } from "./preview.js";
import {
  bytesOf,
  checkbox,
  dropZone,
  failure,
  keepEvents,
  keptPumpsButton,
  labelled,
  redraw,
} from "./widgets.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Choices, Reading } from "./preview.js"
 *
 * @typedef {{curve: Record<string, string>[], rated_speed?: string, speed?: string}} Imported
 * @typedef {object} Destination
 * @property {Engine} engine
 * @property {() => string | null | undefined} decimal The mark of the case that the curve is for.
 * @property {(imported: Imported, name?: string) => void} onImport With the name of its file and curve.
 */

/** @type {WeakMap<Element, {openText: (text: string) => void, openFile: (file: File) => void}>} */
const importers = new WeakMap();

// A screenshot may be pasted anywhere on a calculator that has a curve.
addEventListener(
  "paste",
  (event) => {
    const element =
      document.activeElement?.closest(".import-curve") ?? document.querySelector(".import-curve");
    const file = event.clipboardData?.files[0];
    const text = event.clipboardData?.getData("text/plain");
    // A spreadsheet copies a picture of its cells along with their text.
    if (!element || !file || (text && !text.includes(file.name))) return;
    event.preventDefault();
    event.stopPropagation();
    importers.get(element)?.openFile(file);
  },
  true,
);

/**
 * Whether a file is a drawing, by its first bytes. One that cannot be read is left to the preview to report.
 * @param {File} file
 */
async function drawingKind(file) {
  const bytes = await file
    .slice(0, 1024)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const start = String.fromCharCode(...new Uint8Array(bytes));
  if (/^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP)/s.test(start)) return "picture";
  return !start.startsWith("PK") && start.includes("%PDF-") ? "pdf" : undefined;
}

/**
 * Open an importer's preview on text that was pasted elsewhere.
 * @param {HTMLElement} element From `curveImporter`.
 * @param {string} text
 */
export function pasteCurve(element, text) {
  importers.get(element)?.openText(text);
}

/**
 * Open an importer on a file that was chosen elsewhere.
 * @param {HTMLElement} element From `curveImporter`.
 * @param {File} file
 */
export function openCurveFile(element, file) {
  importers.get(element)?.openFile(file);
}

/**
 * The buttons and their preview. `onImport` is called only when the user confirms.
 * @param {Destination} destination
 * @returns {HTMLElement}
 */
export function curveImporter({ engine, decimal, onImport }) {
  const title = h("h2", { id: newId() });
  const text = h("textarea", { rows: "4", spellcheck: "false", wrap: "off" });
  const pasteBox = labelled("Paste the cells here, with their headings and units", text);
  const body = h("div", { class: "import-preview", tabindex: "-1" });
  const status = h("p", { class: "import-status", role: "status" });
  const confirm = button("Use this curve", accept, { class: "primary" });
  const cancel = button("Cancel", () => dialog.close());
  const dialog = h(
    "dialog",
    { class: "import-dialog", "aria-labelledby": title.id },
    title,
    h("div", { class: "import-body" }, pasteBox, body),
    h("div", { class: "import-footer buttons" }, status, cancel, confirm),
  );
  const paste = button("Paste from a spreadsheet", () => openText(""));
  const hint = "or drop a datasheet (PDF or picture), a table or an EPANET file here, or paste a screenshot";
  const kept = keptPumpsButton(
    ([pump]) => onImport(/** @type {Imported} */ (inputsOf(pump, decimal()))),
    false,
  );
  const zone = dropZone("Choose a file", hint, openFile, paste, kept);
  const element = h("div", { class: "import-curve" }, zone, dialog);

  /** Counts requests, so that a late answer to an earlier one is dropped. */
  let latest = 0;
  /** @type {{bytes: Uint8Array, choices: Choices} | null} What the preview shows, once it can be imported. */
  let ready = null;
  let useSpeed = true;
  let [fileName, curveName] = ["", ""];

  /** @param {Imported} imported */
  function take(imported) {
    const name = (curveName ? `${curveName} (${fileName})` : fileName).slice(0, 100);
    keepPumps([pumpFrom(name, imported, decimal())]);
    onImport(imported, name);
  }

  /** @param {string} state */
  function begin(state) {
    ready = null;
    confirm.disabled = true;
    status.textContent = state;
    return ++latest;
  }

  /**
   * @param {string} heading
   * @param {boolean} pasted
   */
  function open(heading, pasted) {
    title.textContent = heading;
    pasteBox.hidden = !pasted;
    confirm.textContent = "Use this curve";
    useSpeed = true;
    body.replaceChildren();
    if (!dialog.open) dialog.showModal();
  }

  /** @param {string} pasted */
  function openText(pasted) {
    open("Paste a pump curve", true);
    fileName = "Pasted";
    text.value = pasted;
    text.focus();
    readText();
  }

  function readText() {
    if (text.value.trim()) {
      show(new Blob([text.value]), {});
    } else {
      begin("");
      body.replaceChildren();
    }
  }

  /** @param {File} file */
  async function openFile(file) {
    const kind = await drawingKind(file);
    open(`Import ${file.name}`, false);
    [fileName, curveName] = [file.name.replace(/\.\w+$/, "") || "Pasted", ""];
    if (!kind) return show(file, {});
    const request = begin("Reading…");
    try {
      const { openEditor } = await import("../drawing/editor.js");
      if (request !== latest) return;
      dialog.close();
      openEditor({ engine, decimal, onImport: take }, file, kind);
    } catch {
      if (request === latest)
        fail("The reader of drawings did not load. Check the connection and reload the page.");
    }
  }

  /**
   * @param {Blob | Uint8Array} source
   * @param {Choices} choices
   */
  async function show(source, choices) {
    const request = begin("Reading…");
    try {
      const bytes = source instanceof Blob ? await bytesOf(engine, source) : source;
      if (request !== latest) return;
      /** @type {Reading | null} */
      const reading = await engine.call(
        "read_curve",
        { ...choices, decimal: decimal() },
        { lane: "import", bytes },
      );
      if (reading && request === latest) draw(reading, bytes, choices);
    } catch (error) {
      if (request === latest) fail(error);
    }
  }

  /**
   * @param {Reading} reading
   * @param {Uint8Array} bytes
   * @param {Choices} choices
   */
  function draw(reading, bytes, choices) {
    const parts = preview(reading, choices, (changed) => show(bytes, changed));
    if (reading.rated_speed || reading.speed) {
      const setting = reading.speed ? `speed to ${reading.speed}` : `rated speed to ${reading.rated_speed}`;
      const label = `Set the ${setting}, as in the file`;
      parts.unshift(checkbox("speed", label, useSpeed, (checked) => (useSpeed = checked)));
    }
    redraw(body, parts);
    curveName = reading.curves.length > 1 ? reading.curves[reading.chosen].name : "";
    const unbalanced = reading.warnings.some((warning) => warning.code === "balance");
    ready = reading.errors.length ? null : { bytes, choices };
    confirm.disabled = !ready;
    confirm.textContent = unbalanced ? "Use it anyway" : "Use this curve";
    confirm.classList.toggle("primary", !unbalanced);
    status.textContent = verdict(reading, unbalanced);
  }

  /** @param {unknown} error */
  function fail(error) {
    redraw(body, [failure(error)]);
    status.textContent = "Not imported. Your curve is unchanged.";
  }

  async function accept() {
    if (!ready) return;
    const { bytes, choices } = ready;
    const request = begin("Importing…");
    try {
      const { curve, errors, ...speeds } = await engine.call(
        "apply_curve",
        { ...choices, decimal: decimal() },
        { bytes },
      );
      if (request !== latest) return;
      if (errors.length) throw new Error(errors[0].message);
      dialog.close();
      take(useSpeed ? { curve, ...speeds } : { curve });
    } catch (error) {
      if (request === latest) fail(error);
    }
  }

  text.addEventListener("input", readText);
  dialog.addEventListener("close", () => dialog.open || begin(""));
  keepEvents(element);
  importers.set(element, { openText, openFile });
  return element;
}

/**
 * @param {Reading} reading
 * @param {boolean} unbalanced
 */
function verdict({ errors, columns }, unbalanced) {
  if (!errors.length) return unbalanced ? "A unit is probably wrong." : "This replaces the present curve.";
  if (errors.every((error) => error.code === "unit")) return "Choose the missing units.";
  return columns.length ? "Settle the errors first." : "Not imported. Your curve is unchanged.";
}
