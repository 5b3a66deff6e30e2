// What the core has to say about the lines, and the rows that they would import.

import { button, h } from "../dom.js";
import { message, note, scrollingTable } from "../import/widgets.js";
import { isTyped } from "./guidance.js";
import { roles } from "./settings.js";

/**
 * @import { Fix } from "../import/preview.js"
 * @import { Work } from "./work.js"
 */

/**
 * The errors and warnings.
 * @param {Work} work
 */
export function findings(work) {
  const { lines, measured, trouble } = work;
  const { errors = [], warnings = [] } = measured.preview ?? {};

  /** @param {Fix} fix The preview has two columns for each line with points: its flows, then its values. */
  function mend({ column, role, unit }) {
    const line = work.lines.filter((each) => each.points.length)[Math.floor(column / 2)];
    if (column % 2) work.edit(() => Object.assign(line, { role, value: { ...line.value, unit } }));
    else work.setUnit(line, "flow", unit);
  }

  const byHand =
    work.tool === "trace" ? [button("Place points by hand", () => work.set({ byHand: true }))] : [];
  const vouch = button("It is one pump's curve", () => work.vouch());
  // What is merely not yet given is asked for by the instruction.
  const faults = measured.faults.filter((fault, index) => fault && lines[index] && isTyped(lines[index]));
  return [
    ...(trouble ? [message("error", trouble, ...byHand)] : []),
    ...[...new Set(faults)].map((fault) => message("error", fault)),
    ...errors
      .filter(({ code }) => code !== "unit")
      .map(({ code, message: text }) => message("error", text, ...(code === "shape" ? [vouch] : []))),
    ...warnings.map(({ message: text, fixes }) =>
      message("warning", text, ...fixes.map((fix) => button(fix.label, () => mend(fix)))),
    ),
    ...lines.flatMap((line) => line.warnings.map((text) => message("warning", text))),
  ];
}

/** @param {Work} work */
export function notes({ found, measured }) {
  return [...found.notes, ...(measured.preview?.notes ?? [])].map(note);
}

/** @param {Work} work */
export function rows({ measured }) {
  const curve = measured.preview?.curve ?? [];
  const used = Object.keys(roles).filter((role) => curve.some((row) => role in row));
  const cells = curve.map((row) => used.map((role) => row[role] ?? ""));
  const title = `${curve.length} ${curve.length === 1 ? "row" : "rows"} to import`;
  const labels = used.map((role) => roles[role].label);
  return curve.length ? [h("h3", {}, title), scrollingTable(title, labels, cells)] : [];
}
