// What can be done with a case: copy, save, open, print and embed it.

import { adoptCase } from "../case/cases.js";
import { toHash } from "../case/link.js";
import { button, download, h } from "../dom.js";
import { plainText } from "../results/plain-text.js";
import { copyButton, showText } from "./clipboard.js";
import { addressWith, isEmbedded, snippet } from "./embedding.js";
import { jobName } from "./job-bar.js";
import { notify } from "./status.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Calculator, Case, Result } from "../types.js"
 *
 * @typedef {object} Subject
 * @property {Calculator} calculator
 * @property {Engine} engine
 * @property {() => Case} current
 * @property {() => Result | undefined} result Only one that is current and has no errors.
 * @property {() => {label: string, message: string}[] | undefined} faults Why there is none, once that is known.
 * @property {(next: Case) => void} load
 */

/** Enough of a file for the core to see that it is too large. */
const MOST_BYTES = 6e6;

/** @param {Case} current */
function save(current) {
  const name = (current.title || jobName())
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const file = new Blob([`${JSON.stringify(current, null, 2)}\n`], { type: "application/json" });
  download(file, `${name || `pumpcalc-${current.calculator}`}.json`);
}

/**
 * @param {File} file
 * @param {Subject} subject
 */
async function open(file, { engine, load }) {
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
    const answer = await engine.call("open_case", {}, { bytes });
    if (answer.error) throw new Error(answer.error);
    load(adoptCase(answer.case));
  } catch (error) {
    notify(
      "danger",
      `"${file.name}" was not opened, and nothing has changed. ${/** @type {Error} */ (error).message}`,
    );
  }
}

/** @param {Subject} subject */
export function createActions(subject) {
  const { calculator, current, result } = subject;
  const picker = h("input", {
    type: "file",
    id: "open-case",
    accept: ".json,application/json",
    hidden: true,
  });
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await open(picker.files[0], subject);
    picker.value = "";
  });
  const copy = copyButton("Copy results", () => {
    const shown = result();
    return shown ? plainText(calculator, current(), shown) : "pumpcalc: these inputs have no result yet.\n";
  });
  function embed() {
    const advice =
      location.protocol === "file:"
        ? "This address is on your disk, so put the site on a web server first."
        : "Paste this into your page's HTML.";
    showText("Embed this calculator", advice, snippet(toHash(current()), `pumpcalc: ${calculator.name}`));
  }
  const link = () => addressWith("", toHash(current()));
  const others = isEmbedded
    ? [button("Open in pumpcalc", () => window.open(link(), "_blank", "noopener"))]
    : [
        button("Save", () => save(current())),
        button("Open", () => picker.click()),
        picker,
        button("Embed", embed),
      ];
  return h(
    "div",
    { class: "actions buttons" },
    copy,
    copyButton("Copy link", link),
    button("Print", () => print()),
    ...others,
  );
}
