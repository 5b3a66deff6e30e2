// The preview of a curve file: what the core read, and the controls that correct it.

import { button, h } from "../dom.js";
import { checkbox, decimalMenu, labelled, menu, message, note, scrollingTable } from "./widgets.js";

/**
 * @import { Option } from "./widgets.js"
 *
 * @typedef {object} Choices What the user has settled; columns are known by their index.
 * @property {number} [curve]
 * @property {Record<number, string>} [roles]
 * @property {Record<number, string>} [units]
 * @property {string} [file_decimal]
 * @property {string} [encoding]
 * @property {boolean} [skip_unreadable]
 * @property {boolean} [one_curve]
 *
 * @typedef {{label: string, column: number, role: string, unit: string}} Fix
 * @typedef {{code: string, message: string, column: number | null, fixes: Fix[]}} Finding
 * @typedef {{place: string, heading: string, role: string | null, unit: string | null, units: string[],
 *   sample: string[]}} Column
 *
 * @typedef {object} Reading
 * @property {{name: string, points: number, part?: boolean}[]} curves
 * @property {number} chosen
 * @property {Column[]} columns
 * @property {Record<string, string>[]} curve
 * @property {Finding[]} errors
 * @property {Finding[]} warnings
 * @property {string[]} notes
 * @property {(Option & {imported: boolean})[]} roles
 * @property {Option[]} encodings
 * @property {string | null} [code_page]
 * @property {string} [rated_speed]
 * @property {string} [speed]
 *
 * @typedef {(choices: Choices) => void} Choose
 */

const ROWS_SHOWN = 200;

/**
 * @param {Reading} reading
 * @param {Choices} choices
 * @param {Choose} choose Takes all the choices, as they now stand.
 */
export function preview(reading, choices, choose) {
  return [
    ...fileControls(reading, choices, choose),
    h("div", { class: "import-messages" }, ...findings(reading, choices, choose)),
    ...(reading.columns.length ? [h("h3", {}, "Columns"), columnList(reading, choices, choose)] : []),
    h("div", { class: "import-messages" }, ...reading.notes.map(note)),
    ...points(reading),
  ];
}

/**
 * @param {Reading} reading
 * @param {Choices} choices
 * @param {Choose} choose
 */
function fileControls(reading, choices, choose) {
  const { encoding, file_decimal } = choices;
  const controls = [];
  if (reading.curves.length > 1) {
    const options = reading.curves.map(({ name, points }, index) => ({
      value: String(index),
      label: `${name}, ${points} ${points === 1 ? "point" : "points"}`,
    }));
    // Another curve has other columns, so what was said of these does not carry over.
    const pick = (/** @type {string} */ value) => choose({ encoding, file_decimal, curve: Number(value) });
    const whole = reading.curves.filter(({ part }) => !part).length;
    const label = whole > 1 ? `Curve (the file has ${whole})` : "Points to use";
    controls.push(labelled(label, menu("curve", options, String(reading.chosen), pick)));
  }
  if (reading.code_page) {
    const pick = (/** @type {string} */ value) => choose({ encoding: value });
    controls.push(labelled("Encoding", menu("encoding", reading.encodings, reading.code_page, pick)));
  }
  if (file_decimal || reading.errors.some((error) => error.code === "decimal")) {
    controls.push(decimalMenu(file_decimal, (value) => choose({ ...choices, file_decimal: value })));
  }
  return controls.length ? [h("div", { class: "import-controls" }, ...controls)] : [];
}

/**
 * @param {Reading} reading
 * @param {Choices} choices
 * @param {Choose} choose
 */
function findings(reading, choices, choose) {
  /** @param {Fix} fix */
  const fixButton = ({ label, column, role, unit }) =>
    button(label, () =>
      choose({
        ...choices,
        roles: { ...choices.roles, [column]: role },
        units: { ...choices.units, [column]: unit },
      }),
    );
  // A missing unit is a question, which is put beside its column.
  const errors = reading.errors.filter((error) => error.code !== "unit");
  /** @type {HTMLElement[]} */
  const shown = [
    ...errors.map((error) =>
      message(
        "error",
        error.message,
        ...(error.code === "shape" ? partButtons(reading, choices, choose) : []),
      ),
    ),
    ...reading.warnings.map((warning) =>
      message("warning", warning.message, ...warning.fixes.map(fixButton)),
    ),
  ];
  if (choices.one_curve || errors.some((error) => error.code === "shape")) {
    const confirm = (/** @type {boolean} */ checked) => choose({ ...choices, one_curve: checked });
    shown.push(
      checkbox("one-curve", "These points are one pump's curve", Boolean(choices.one_curve), confirm),
    );
  }
  if (choices.skip_unreadable || errors.some((error) => error.code === "cell")) {
    const skip = (/** @type {boolean} */ checked) => choose({ ...choices, skip_unreadable: checked });
    const label = "Leave out the cells that cannot be read";
    return [...shown, checkbox("skip", label, Boolean(choices.skip_unreadable), skip)];
  }
  return shown;
}

/**
 * The parts that follow the chosen curve. They have its columns, so what was said of those still holds.
 * @param {Reading} reading
 * @param {Choices} choices
 * @param {Choose} choose
 */
function partButtons({ curves, chosen }, choices, choose) {
  const buttons = [];
  for (let index = chosen + 1; curves[index]?.part; index++) {
    buttons.push(button(`Use: ${curves[index].name}`, () => choose({ ...choices, curve: index })));
  }
  return buttons;
}

/**
 * @param {Reading} reading
 * @param {Choices} choices
 * @param {Choose} choose
 */
function columnList(reading, choices, choose) {
  const roles = [
    { value: "", label: "Not used" },
    ...reading.roles.map(({ value, label, imported }) => ({
      value,
      label: imported ? label : `${label} (not imported)`,
    })),
  ];
  const items = reading.columns.map((column, index) => {
    const name = `${column.place} ${column.heading}`.trim();
    const role = menu(`role-${index}`, roles, column.role ?? "", (value) => {
      const { [index]: _forgotten, ...units } = choices.units ?? {};
      choose({ ...choices, roles: { ...choices.roles, [index]: value }, units });
    });
    role.setAttribute("aria-label", `What ${name} holds`);
    const units = column.units.map((unit) => ({ value: unit, label: unit }));
    const options = column.unit ? units : [{ value: "", label: column.role ? "Unit?" : "" }, ...units];
    const unit = menu(`unit-${index}`, options, column.unit ?? "", (value) =>
      choose({ ...choices, units: { ...choices.units, [index]: value } }),
    );
    unit.setAttribute("aria-label", `Unit of ${name}`);
    unit.hidden = !column.role;
    const source = h(
      "div",
      { class: "import-source" },
      h("strong", {}, column.heading || column.place),
      h("small", {}, `${column.heading ? `${column.place}: ` : ""}${column.sample.join("  ")} …`),
    );
    const item = h("li", {}, source, role, unit);
    const question = reading.errors.find((error) => error.code === "unit" && error.column === index);
    if (question) {
      const id = `import-question-${index}`;
      unit.setAttribute("aria-invalid", "true");
      unit.setAttribute("aria-describedby", id);
      item.append(h("p", { class: "error", id }, question.message));
    }
    return item;
  });
  return h("ul", { class: "import-columns" }, ...items);
}

/** @param {Reading} reading */
function points({ curve, roles }) {
  if (!curve.length) return [];
  const used = roles.filter((role) => curve.some((row) => role.value in row));
  const rows = curve.slice(0, ROWS_SHOWN).map((row) => used.map((role) => row[role.value] ?? ""));
  const count = `${curve.length} ${curve.length === 1 ? "row" : "rows"}`;
  const title = curve.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} of ${count}` : `${count} to import`;
  const labels = used.map((role) => role.label);
  return [h("h3", {}, title), scrollingTable(title, labels, rows)];
}
