// The page in another site's frame: the snippet, and the messages to and from the parent.

/** @import { Case } from "../types.js" */

const VERSION = 1;
const options = new URLSearchParams(location.search);

export const isEmbedded = options.get("embed") === "1";

/** The theme that the address asks for, if any. */
export const askedTheme = options.get("theme");

/**
 * Tell the parent something. Only it can receive this, whatever its origin.
 * @param {string} type
 * @param {object} [content]
 */
export function tellParent(type, content) {
  if (isEmbedded && parent !== window)
    parent.postMessage({ source: "pumpcalc", version: VERSION, type, ...content }, "*");
}

/**
 * Report the height from now on, and take the parent's `set` messages.
 * @param {(message: Partial<Case> & {replace?: boolean, theme?: string}) => void} onSet May throw to refuse one.
 */
export function talkToParent(onSet) {
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || parent === window || data?.source !== "pumpcalc") return;
    try {
      if (data.version !== VERSION) throw new Error(`This pumpcalc speaks version ${VERSION} only.`);
      if (data.type !== "set") throw new Error('The only message that pumpcalc takes is "set".');
      onSet(data);
    } catch (error) {
      tellParent("error", { message: /** @type {Error} */ (error).message });
    }
  });
  const height = () => Math.ceil(document.body.getBoundingClientRect().height);
  new ResizeObserver(() => tellParent("height", { height: height() })).observe(document.body);
  tellParent("ready");
}

/**
 * This page's address with another query and case.
 * @param {string} query
 * @param {string} hash
 */
export function addressWith(query, hash) {
  return location.href.split(/[?#]/)[0] + query + hash;
}

/**
 * The HTML that embeds a case.
 * @param {string} hash
 * @param {string} title
 */
export function snippet(hash, title) {
  const frame = document.createElement("iframe");
  const attributes = {
    src: addressWith("?embed=1", hash),
    title,
    width: "100%",
    height: "900",
    frameborder: "0",
    allow: "clipboard-write",
    sandbox: "allow-scripts allow-same-origin allow-downloads allow-modals allow-popups",
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}
