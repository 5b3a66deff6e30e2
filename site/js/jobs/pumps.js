// The list of kept pumps, from which one curve, or several candidates, are taken.

import { keptPumps, textOf } from "../case/pumps.js";
import { recall, remember } from "../case/storage.js";
import { button, counted, h } from "../dom.js";
import { openShelf } from "./shelf.js";

/**
 * @import { Pump } from "../case/pumps.js"
 * @import { Inputs } from "../types.js"
 */

/** @param {Pump} pump */
function detailOf({ inputs }) {
  const points = /** @type {Inputs[]} */ (inputs.curve).filter((point) => point.head);
  const ends = new Set([points[0], points.at(-1)].map((point) => `${point?.head} at ${point?.flow}`));
  return [[...ends].join(" to "), counted(points.length, "point"), inputs.rated_speed]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {(pumps: Pump[]) => void} onChoose
 * @param {boolean} isMany
 */
export function showPumps(onChoose, isMany) {
  /** @type {Set<string>} */
  const ticked = new Set();

  /** @param {Set<string>} keys */
  function choose(keys) {
    const chosen = keptPumps().filter(({ key }) => keys.has(key));
    if (!chosen.length) return shelf.say("Tick the pumps to add.", true);
    shelf.close();
    onChoose(chosen.map(({ pump }) => pump));
  }

  /**
   * @param {string[]} keys
   * @param {string} what
   */
  function remove(keys, what) {
    const before = Object.fromEntries(keys.map((key) => [key, recall(key)]));
    remember(Object.fromEntries(keys.map((key) => [key, null])));
    shelf.deleted(what, () => remember(before));
  }

  /** @param {{key: string, pump: Pump}} kept */
  function itemOf({ key, pump }) {
    const onchange = () => ticked.delete(key) || ticked.add(key);
    /** @type {Record<string, () => void>} */
    const use = isMany ? {} : { Use: () => choose(new Set([key])) };
    return {
      key,
      name: pump.name,
      placeholder: "Unnamed pump",
      detail: detailOf(pump),
      tick: isMany
        ? h("input", {
            type: "checkbox",
            checked: ticked.has(key),
            "aria-label": `Add ${pump.name}`,
            onchange,
          })
        : undefined,
      /** @param {string} name */
      rename: (name) => remember({ [key]: textOf(Object.assign(pump, { name })) }),
      actions: { ...use, Delete: () => remove([key], `"${pump.name}"`) },
    };
  }

  const listed = () => shelf.found().map(({ key }) => key);
  function tickAll() {
    for (const key of listed()) ticked.add(key);
    shelf.draw();
    shelf.say(`${counted(ticked.size, "pump")} ticked.`);
  }
  const shelf = openShelf(
    "Your pumps",
    "The pumps that you import are kept here, for any job.",
    () => keptPumps().map(itemOf),
    ...(isMany
      ? [button("Add ticked", () => choose(ticked), { class: "primary" }), button("Tick all", tickAll)]
      : []),
    button("Delete all listed", () => listed().length && remove(listed(), counted(listed().length, "pump"))),
  );
}
