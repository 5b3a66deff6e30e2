// Small DOM helpers. Text always goes in as text, never as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes `onclick` and the like add listeners; false and undefined are left out.
 * @param {Child[]} children
 */
function dress(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined)
      element.setAttribute(name, value === true ? "" : `${value}`);
  }
  return fill(element, ...children);
}

/**
 * Make an HTML element.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes = {}, ...children) {
  return dress(document.createElement(tag), attributes, children);
}

/**
 * Make an SVG element.
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Replace an element's children, leaving out the empty ones.
 * @template {Element} T
 * @param {T} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return element;
}

/**
 * As `fill`, but keeping what is already right, which spares the browser most of its styling and layout.
 * Listeners on the new children may be lost, so this is for content without any.
 * @param {Element} element
 * @param {...Child} children
 */
export function patch(element, ...children) {
  morph(element, fill(h("div"), ...children));
}

/**
 * Several times quicker than spreading `childNodes`.
 * @param {Node} node
 */
function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/**
 * @param {Node} old
 * @param {Node} fresh
 */
function morph(old, fresh) {
  const [olds, freshes] = [childrenOf(old), childrenOf(fresh)];
  for (const extra of olds.slice(freshes.length)) extra.remove();
  for (const [index, next] of freshes.entries()) {
    const present = olds[index];
    if (!present) old.appendChild(next);
    else if (present.nodeName !== next.nodeName) present.replaceWith(next);
    else if (present.isEqualNode(next)) continue;
    else if (present instanceof Element && next instanceof Element) {
      for (const name of present.getAttributeNames())
        if (!next.hasAttribute(name)) present.removeAttribute(name);
      for (const name of next.getAttributeNames()) setAttribute(present, name, next.getAttribute(name) ?? "");
      morph(present, next);
    } else present.nodeValue = next.nodeValue;
  }
}

/**
 * Set an attribute unless it has this value, since even that makes the browser restyle.
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
export function setAttribute(element, name, value) {
  if (element.getAttribute(name) === value) return;
  // The page's policy refuses a style that is set as an attribute.
  if (name === "style") /** @type {HTMLElement} */ (element).style.cssText = value;
  else element.setAttribute(name, value);
}

/**
 * Set the text of an element that is hidden without any.
 * @param {HTMLElement} line
 * @param {string} [text]
 */
export function setLine(line, text = "") {
  if (line.textContent !== text) line.textContent = text;
  hide(line, !text);
}

/**
 * @param {Element} element
 * @param {unknown} isHidden
 */
export function hide(element, isHidden) {
  element.toggleAttribute("hidden", Boolean(isHidden));
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return h("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * An element that index.html has.
 * @param {string} selector
 */
export function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

let ids = 0;

/** An id that no other element has. */
export function newId() {
  return `id-${++ids}`;
}

/**
 * A group of radio buttons that looks like one switch.
 * @param {string} label
 * @param {[value: string, text: string][]} options
 * @param {(value: string) => void} onChoose
 */
export function segmented(label, options, onChoose) {
  const name = newId();
  const radios = options.map(([value]) =>
    h("input", { type: "radio", name, value, onchange: () => onChoose(value) }),
  );
  const labels = options.map(([, text], index) => h("label", {}, radios[index], h("span", {}, text)));
  return {
    element: h("div", { class: "segmented", role: "radiogroup", "aria-label": label }, ...labels),
    /** @param {string} value */
    set(value) {
      for (const radio of radios) radio.checked = radio.value === value;
    },
  };
}

/**
 * Offer a file for download.
 * @param {Blob} blob
 * @param {string} name
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
