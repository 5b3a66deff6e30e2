// Operations on a case's inputs: text by field name, and lists of the same.

import { fieldsOf } from "../catalogue.js";

/** @import { Inputs, Item } from "../types.js" */

/**
 * The text of every input, by its path, such as `pipes[1].length`.
 * @param {Inputs} inputs
 * @param {string} [prefix]
 * @returns {[path: string, owner: Inputs, name: string, text: string][]}
 */
export function flatten(inputs, prefix = "") {
  return Object.entries(inputs).flatMap(([name, value]) =>
    typeof value === "string"
      ? [/** @type {[string, Inputs, string, string]} */ ([prefix + name, inputs, name, value])]
      : value.flatMap((row, index) => flatten(row, `${prefix}${name}[${index}].`)),
  );
}

/**
 * @param {Inputs} a
 * @param {Inputs} b
 */
export function sameInputs(a, b) {
  /** @param {Inputs} inputs */
  const key = (inputs) =>
    JSON.stringify(
      flatten(inputs)
        .map(([path, , , text]) => `${path}=${text}`)
        .sort(),
    );
  return key(a) === key(b);
}

/**
 * Inputs from outside the page, with numbers turned into text. Throws if they have another shape than the form.
 * @param {Item[]} items
 * @param {unknown} raw
 * @param {string} [decimal]
 * @returns {Inputs}
 */
export function adoptInputs(items, raw, decimal = ".") {
  if (typeof raw !== "object" || raw === null || Array.isArray(raw))
    throw new Error("Its inputs are not fields.");
  const entries = Object.entries(raw).filter(([, value]) => value !== null && value !== "");
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const field = fieldsOf(items).find((known) => known.name === name);
      if (field?.type === "rows") {
        if (!Array.isArray(value)) throw new Error(`"${name}" is not a list of rows.`);
        return [name, value.map((row) => adoptInputs(field.items, row, decimal))];
      }
      if (typeof value === "number") return [name, `${value}`.replace(".", decimal)];
      // An unknown field is kept, so that the core can name it.
      if (typeof value !== "string" && field) throw new Error(`"${name}" is not text.`);
      return [name, typeof value === "string" ? value : JSON.stringify(value)];
    }),
  );
}

/**
 * A copy of inputs that were written with one decimal mark, written with another.
 * @param {Item[]} items
 * @param {Inputs} inputs
 * @param {string} from
 * @param {string} to
 * @returns {Inputs}
 */
export function withMark(items, inputs, from, to) {
  /** @param {string} text */
  const rewrite = (text) =>
    from === to ? text : text.replace(/[.,](?=\d)/g, (mark) => (mark === from ? to : from));
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => {
      const field = fieldsOf(items).find((known) => known.name === name);
      if (typeof value === "string") return [name, field?.type === "quantity" ? rewrite(value) : value];
      return [name, value.map((row) => withMark(field?.type === "rows" ? field.items : [], row, from, to))];
    }),
  );
}
