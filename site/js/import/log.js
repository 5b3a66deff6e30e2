// Getting a duty profile from a logger's export: choose or drop it, answer its questions, and confirm.

import { button, h } from "../dom.js";
import { bytesOf, dropZone, failure, keepEvents, labelled, menu, message, note, redraw } from "./widgets.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Option } from "./widgets.js"
 *
 * These mirror core/pumpcalc/importers/logs/preview.py.
 * @typedef {Record<string, string>} Choices
 * @typedef {{key: string, label: string, options: Option[], value: string, question: string}} Setting
 * @typedef {{band: string, flow: string, hours: string, height: number}} Bar
 * @typedef {{settings: Setting[], error: string, cautions: string[], statement: string[], notes: string[],
 *   unit: string, histogram: Bar[], duty: Record<string, string>[]}} Preview
 */

const UNCHANGED = "Not imported. Your duty profile is unchanged.";

/**
 * The button and its preview. `onImport` is called only when the user confirms.
 * @param {{engine: Engine, decimal: () => string | null, onImport: (imported: Pick<Preview, "duty">) => void}} options
 * @returns {HTMLElement}
 */
export function logImporter({ engine, decimal, onImport }) {
  const title = h("h2", { id: "log-title" });
  const body = h("div", { class: "import-preview", tabindex: "-1" });
  const progress = h("progress", { "aria-label": "Reading the log" });
  const status = h("p", { class: "import-status", role: "status" });
  const confirm = button("Use this profile", accept, { class: "primary" });
  const cancel = button("Cancel", () => dialog.close());
  const dialog = h(
    "dialog",
    { class: "import-dialog", "aria-labelledby": "log-title" },
    title,
    h("div", { class: "import-body", tabindex: "0" }, body),
    h("div", { class: "import-footer buttons" }, progress, status, cancel, confirm),
  );
  const zone = dropZone("Import a log", "or drop a CSV or xlsx of times and flows here", open);
  const element = h("div", { class: "import-log" }, zone, dialog);

  /** Counts requests, so that an earlier one stops and its answer is dropped. */
  let latest = 0;
  /** @type {Preview["duty"]} */
  let duty = [];

  /** @param {File} file */
  function open(file) {
    title.textContent = `Import ${file.name}`;
    body.replaceChildren();
    if (!dialog.open) dialog.showModal();
    read({}, file);
  }

  /**
   * @param {Choices} choices
   * @param {File} [file] Only the first time: the core keeps it.
   */
  async function read(choices, file) {
    const request = ++latest;
    confirm.disabled = true;
    progress.hidden = false;
    progress.removeAttribute("value");
    status.textContent = "Reading…";
    try {
      let bytes = file && (await bytesOf(engine, file, "read_log"));
      while (request === latest) {
        const reply = await engine.call("read_log", { choices, decimal: decimal() }, { bytes });
        bytes = undefined;
        if (request !== latest) return;
        if (reply.errors.length) throw new Error(reply.errors[0].message);
        if (reply.preview) return draw(reply.preview, choices);
        progress.value = reply.progress;
      }
    } catch (error) {
      if (request === latest) finish([failure(error)], UNCHANGED);
    }
  }

  /**
   * @param {Preview} preview
   * @param {Choices} choices
   */
  function draw(preview, choices) {
    duty = preview.duty;
    confirm.disabled = !duty.length;
    const rows = `${duty.length} ${duty.length === 1 ? "row replaces" : "rows replace"} the present profile.`;
    const parts = previewParts(preview, (key, value) => {
      // Another sheet has other columns, and another column another unit.
      const kept = key === "sheet" ? {} : key === "column" ? { ...choices, unit: "" } : choices;
      read({ ...kept, [key]: value });
    });
    finish(parts, duty.length ? rows : preview.error ? UNCHANGED : "Answer the questions first.");
  }

  /**
   * @param {HTMLElement[]} parts
   * @param {string} state
   */
  function finish(parts, state) {
    redraw(body, parts);
    progress.hidden = true;
    status.textContent = state;
  }

  function accept() {
    dialog.close();
    onImport({ duty });
  }

  dialog.addEventListener("close", () => {
    if (dialog.open) return;
    latest++;
    // If the engine has failed, it holds no log.
    engine.call("close_log", {}).catch(() => {});
  });
  keepEvents(element);
  return element;
}

/**
 * @param {Preview} preview
 * @param {(key: string, value: string) => void} choose
 */
function previewParts({ settings, error, cautions, statement, notes, unit, histogram }, choose) {
  const messages = [
    ...(error ? [message("error", error)] : []),
    ...cautions.map((text) => message("warning", text)),
  ];
  const result = [
    h("h3", {}, "Hours a year at each flow"),
    histogramTable(histogram, unit),
    h("h3", {}, "How it was scaled to a year"),
    h("ul", { class: "log-statement" }, ...statement.map((text) => h("li", {}, text))),
  ];
  return [
    h("div", { class: "import-controls" }, ...settings.map((setting) => control(setting, choose))),
    h("div", { class: "import-messages" }, ...messages),
    ...(histogram.length ? result : []),
    h("div", { class: "import-messages" }, ...notes.map(note)),
  ];
}

/**
 * @param {Setting} setting
 * @param {(key: string, value: string) => void} choose
 */
function control({ key, label, options, value, question }, choose) {
  const offered = question ? [{ value: "", label: "Choose…" }, ...options] : options;
  const select = menu(key, offered, value, (chosen) => choose(key, chosen));
  if (!question) return labelled(label, select);
  const id = `log-question-${key}`;
  select.setAttribute("aria-describedby", id);
  return h(
    "div",
    { class: "notice warning log-question" },
    h("p", { id }, question),
    key === "dates" && h("ul", { class: "log-statement" }, ...options.map((each) => h("li", {}, each.label))),
    labelled(label, select),
  );
}

/**
 * The histogram lies on its side, so that it is also the table of what is imported.
 * @param {Bar[]} bars
 * @param {string} unit
 */
function histogramTable(bars, unit) {
  const rows = bars.map(({ band, flow, hours, height }) => {
    const bar = h("div", { class: "log-bar", hidden: !height });
    bar.style.width = `${100 * height}%`;
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, band),
      h("td", {}, flow),
      h("td", {}, hours),
      h("td", {}, bar),
    );
  });
  const headings = [`Flow, ${unit}`, "Mean", "Hours"].map((text) => h("th", { scope: "col" }, text));
  return h(
    "table",
    { class: "log-histogram", "aria-label": "Hours a year at each flow" },
    h("thead", {}, h("tr", {}, ...headings, h("td"))),
    h("tbody", {}, ...rows),
  );
}
