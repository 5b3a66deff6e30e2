// Whether the oldest supported browsers have a feature, by MDN's compatibility data.

import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const data = require("@mdn/browser-compat-data");
/** @type {Record<string, string>} */
export const browsers = require("../site/browsers.json");

/** Features that the page does without where they are missing, and what happens there. */
const OPTIONAL = {
  "api.CanvasRenderingContext2D.imageSmoothingQuality": "A reduced picture is a little coarser.",
  "css.at-rules.page": "The printed sheet has the browser's own margins and no footer.",
  "css.properties.break-after.avoid": "A printed heading may end a page.",
  "css.properties.font-family.ui-monospace": "The next font in the list is used.",
  "css.properties.forced-color-adjust": "Safari forces no colours.",
  "css.properties.text-size-adjust": "Only phones enlarge text, and they know the prefixed form.",
  "css.properties.text-wrap": "Lines are broken as usual.",
  "html.global_attributes.autocapitalize": "Only keyboards on a screen capitalise, and iOS has it.",
};

/** @param {string} version Such as "16.4", or "≤18". Not a number if the feature is only in a preview. */
function rank(version) {
  const [major, minor = 0] = version.replace("≤", "").split(".").map(Number);
  return major * 100 + minor;
}

/**
 * @param {string} path Such as "css.selectors.has".
 * @param {string} [prefix] One under which the feature is used as well.
 * @returns {string | undefined} The complaint, if the feature is known and a supported browser lacks it.
 */
export function lack(path, prefix) {
  const support = lookUp(path)?.__compat?.support;
  if (!support || Object.keys(OPTIONAL).some((name) => `${path}.`.startsWith(`${name}.`))) return undefined;
  const lacking = Object.entries(browsers).filter(
    ([browser, version]) =>
      ![support[browser]].flat().some((entry) => {
        const plain = !entry.flags && !entry.alternative_name && (!entry.prefix || entry.prefix === prefix);
        const removed = entry.version_removed && rank(entry.version_removed) <= rank(version);
        return plain && entry.version_added && rank(entry.version_added) <= rank(version) && !removed;
      }),
  );
  return lacking.length ? `${path} is not in ${lacking.map((pair) => pair.join(" ")).join(", ")}` : undefined;
}

/**
 * @param {string[]} paths The features that a name may mean.
 * @returns {string | undefined} A complaint, if there is one about each.
 */
export function lackAll(paths) {
  return paths.length && paths.every((path) => lack(path)) ? lack(paths[0]) : undefined;
}

/** @param {string} path */
export function lookUp(path) {
  return path
    .split(".")
    .reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);
}

/**
 * The paths below these, down to `depth`, by their last part.
 * @param {string[]} roots
 * @param {number} depth
 * @param {Map<string, string[]>} index
 */
export function indexOf(roots, depth, index = new Map()) {
  for (const root of roots) {
    for (const name of Object.keys(lookUp(root)).filter((key) => key !== "__compat")) {
      index.set(name, [...(index.get(name) ?? []), `${root}.${name}`]);
      if (depth > 1) indexOf([`${root}.${name}`], depth - 1, index);
    }
  }
  return index;
}
