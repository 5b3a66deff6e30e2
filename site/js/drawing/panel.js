// The controls beside the sheet: the pump, its lines, and the marks of the line in hand.

import { button, h } from "../dom.js";
import { checkbox, labelled, menu, note, redraw } from "../import/widgets.js";
import { findings, notes, rows } from "./findings.js";
import { AXES, LETTERS } from "./handles.js";
import { noun, roles } from "./settings.js";

/**
 * @import { Axis } from "./shapes.js"
 * @import { Stage } from "./stage.js"
 * @import { Taken, Work } from "./work.js"
 */

const LINE_ROLES = Object.keys(roles).filter((role) => role !== "flow");

/** @param {string} role */
function roleLabel(role) {
  return roles[role].label + (roles[role].imported ? "" : " (not imported)");
}

/**
 * A part that is made anew only when what it shows has changed, which leaves a box alone while it is typed in.
 * @param {() => HTMLElement[]} make
 * @param {(made: HTMLElement[]) => unknown[]} [depends] By default, on its own markup.
 */
function part(make, depends = (made) => made.map((element) => element.outerHTML)) {
  const element = h("div", { class: "drawing-part", tabindex: -1 });
  /** @type {unknown[]} */
  let shown = [];
  function sync() {
    const made = make();
    const now = depends(made);
    if (now.length !== shown.length || now.some((each, i) => each !== shown[i])) redraw(element, made);
    shown = now;
  }
  return { element, sync };
}

/**
 * @param {Work} work
 * @param {Stage} stage
 */
export function createPanel(work, stage) {
  const { found } = work;

  /** @param {() => void} action Something that changes which line is in hand. */
  function turn(action) {
    action();
    stage.showLine();
  }

  function pumps() {
    if (found.pumps.length < 2) return [];
    const options = found.pumps.map(({ name }, index) => ({ value: `${index}`, label: name }));
    if (work.pump < 0) options.unshift({ value: "-1", label: "Choose…" });
    return [
      labelled(
        "Pump",
        menu("pump", options, `${work.pump}`, (value) => turn(() => work.pick(Number(value)))),
      ),
    ];
  }

  function lineList() {
    if (work.lines.length < 2) return [];
    const items = work.lines.map(({ role }, index) => {
      const choose = button(roleLabel(role), () => turn(() => work.set({ active: index })), {
        class: `drawing-${role}`,
        "aria-pressed": `${index === work.active}`,
        "data-key": `line-${index}`,
      });
      const leaveOut = { class: "quiet", "aria-label": `Leave out ${noun(role)}` };
      return h("li", {}, choose, index > 0 && button("×", () => work.removeLine(index), leaveOut));
    });
    return [h("ul", { class: "drawing-lines", "aria-label": "Lines to import" }, ...items)];
  }

  function adder() {
    if (!work.lines[0]?.points.length) return [];
    const spare = [...found.lines.entries()]
      .filter(([source, { role }]) => role !== "head" && !work.lines.some((line) => line.source === source))
      .map(([source, { role, name }], index) => ({
        value: `${source}`,
        label: `${roleLabel(role)}: ${name || `found line ${index + 1}`}`,
      }));
    const traced = LINE_ROLES.filter((role) => roles[role].imported)
      .filter((role) => !work.lines.some((line) => line.role === role))
      .map((role) => ({ value: role, label: `Trace ${noun(role)}` }));
    const options = [{ value: "", label: "Add efficiency, power or NPSH…" }, ...spare, ...traced];
    const add = menu("add", options, "", (value) =>
      turn(() => (value in roles ? work.addLine(value) : work.choose(Number(value)))),
    );
    add.setAttribute("aria-label", "Add a line");
    const hint =
      spare.length && work.tool === "pick" ? [note("Or click one of the yellow lines to add it.")] : [];
    return options.length > 1 ? [add, ...hint] : [];
  }

  /**
   * @param {Taken} line
   * @param {Axis} axis
   */
  function scaleControls(line, axis) {
    const role = axis === "flow" ? axis : line.role;
    const scale = line[axis];
    const boxes = scale.marks.map((mark, index) => {
      const letter = LETTERS[axis][index];
      const box = h("input", {
        type: "text",
        inputmode: "decimal",
        autocomplete: "off",
        value: mark.value,
        "data-key": letter,
        "aria-label": `${roles[role].label} at mark ${letter}`,
        onfocus: () => stage.select(letter),
      });
      box.addEventListener("input", () => work.edit(() => Object.assign(mark, { value: box.value }), letter));
      return h("label", {}, h("span", { class: "drawing-letter" }, letter), box);
    });
    const units = [...new Set([...(scale.unit ? [] : [""]), ...roles[role].units, scale.unit])];
    const options = units.map((value) => ({ value, label: value || "Unit?" }));
    const unit = menu(`${axis}-unit`, options, scale.unit, (value) => work.setUnit(line, axis, value));
    unit.setAttribute("aria-label", `Unit of ${noun(role)}`);
    return h("fieldset", { class: "drawing-scale" }, h("legend", {}, roles[role].label), ...boxes, unit);
  }

  /** @param {Taken} line */
  function corrections(line) {
    const options = LINE_ROLES.map((value) => ({ value, label: roleLabel(value) }));
    const role = menu("role", options, line.role, (value) => {
      const unit = roles[value].units.includes(line.value.unit) ? line.value.unit : "";
      work.edit(() => Object.assign(line, { role: value, value: { ...line.value, unit } }));
    });
    const corner = checkbox("corner", "Add a corner mark, for a skewed photo", Boolean(line.corner), (isOn) =>
      work.edit(() => Object.assign(line, { corner: isOn ? work.overlay?.corner : null })),
    );
    // Its first place is worked out from the marks.
    corner.querySelector("input")?.toggleAttribute("disabled", !line.corner && !work.overlay);
    return [
      checkbox("hand", "Place points by hand", work.byHand, (byHand) => work.set({ byHand })),
      checkbox("snap", "Snap the marks to an upright grid", work.snaps, (snaps) => work.set({ snaps })),
      corner,
      h(
        "div",
        { class: "buttons" },
        button("Clear the line", () => work.clear(line), {
          "data-key": "clear",
          disabled: !line.points.length,
        }),
        axesButton(),
      ),
      labelled("This line shows", role),
    ];
  }

  function axesButton() {
    return button(
      work.line ? "Find the axes in this view" : "Trace a curve instead",
      () => work.findAxes(stage.visible()),
      {
        "data-key": "axes",
        title: "Zoom to one chart first, with the figures on its axes",
      },
    );
  }

  const own = () => [
    work.line,
    work.line?.role,
    work.line?.value,
    work.line?.flow.unit,
    work.line?.value.unit,
  ];
  const messages = part(() => findings(work));
  const parts = [
    part(pumps, () => [work.pump]),
    part(lineList),
    part(() => AXES.flatMap((axis) => (work.line ? scaleControls(work.line, axis) : [])), own),
    messages,
    part(adder),
    part(() => notes(work)),
    part(
      () => (work.line ? corrections(work.line) : [h("div", {}, axesButton())]),
      () => [...own(), work.byHand, work.snaps, !work.line?.corner, !work.overlay, !work.line?.points.length],
    ),
    part(() => rows(work)),
  ];
  const element = h("div", { class: "drawing-panel" }, ...parts.map((each) => each.element));
  messages.element.setAttribute("aria-live", "polite");
  let said = "";

  return {
    element,
    sync() {
      for (const each of parts) each.sync();
      const text = messages.element.textContent;
      if (text === said || document.activeElement?.matches("input[type=text]")) return;
      said = text;
      messages.element.scrollIntoView({ block: "nearest" });
    },
  };
}
