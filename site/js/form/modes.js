// Which fields are in use. A field that is switched off keeps its text, but is left out of the case.

import { fieldsOf } from "../catalogue.js";

/** @import { Field, Inputs, Item, Modes, Units } from "../types.js" */

/**
 * One set of inputs, the form's or a row's, with its switches.
 * @typedef {object} Scope
 * @property {Item[]} items
 * @property {Inputs} values
 * @property {Scope} [outer] That of the list which holds the row.
 * @property {Map<string, {field: Field, switches: Modes[]}>} fields By name.
 * @property {Map<Modes, string>} chosen
 * @property {Set<string>} pinned Came with the case although their switch is off; they stay until one is moved.
 */

/** @type {WeakMap<Inputs, Scope>} */
const scopes = new WeakMap();

/**
 * The scope of some inputs. Its switches are set at first to suit what is filled in.
 * @param {Item[]} items
 * @param {Inputs} values
 * @param {Scope} [outer]
 * @returns {Scope}
 */
export function scopeOf(items, values, outer) {
  const known = scopes.get(values);
  if (known) return known;
  /** @type {Scope["fields"]} */
  const fields = new Map(fieldsOf(items).map((field) => [field.name, { field, switches: [] }]));
  /** @type {Scope} */
  const scope = { items, values, outer, fields, chosen: new Map(), pinned: new Set() };
  scopes.set(values, scope);
  for (const modes of items.filter((item) => item.type === "modes")) {
    const options = Object.values(modes.options);
    const counts = Object.entries(modes.options).map(
      ([option, names]) =>
        names.filter((name) => (option === modes.zero ? /^0( |$)/.test(`${values[name]}`) : values[name]))
          .length,
    );
    scope.chosen.set(modes, Object.keys(modes.options)[counts.indexOf(Math.max(...counts))]);
    for (const name of options.flat()) fields.get(name)?.switches.push(modes);
  }
  scope.pinned = new Set(unusedFields(scope).filter((name) => values[name]));
  return scope;
}

/**
 * The scopes of a list's rows.
 * @param {Scope} scope
 * @param {string} name
 * @param {Inputs[]} rows
 */
function rowScopes(scope, name, rows) {
  const field = scope.fields.get(name)?.field;
  return rows.map((row) => scopeOf(field?.type === "rows" ? field.items : [], row, scope));
}

/**
 * A copy of a row, with its switches as they stand.
 * @param {Inputs} row
 * @param {Scope} [outer] The copy of the scope around it, if that is copied too.
 * @returns {Inputs}
 */
export function copyRow(row, outer) {
  const [values, known] = [{ ...row }, scopes.get(row)];
  const scope = known && {
    ...known,
    values,
    outer: outer ?? known.outer,
    chosen: new Map(known.chosen),
    pinned: new Set(known.pinned),
  };
  if (scope) scopes.set(values, scope);
  for (const [name, value] of Object.entries(row))
    if (Array.isArray(value)) values[name] = value.map((inner) => copyRow(inner, scope));
  return values;
}

/**
 * What a row holds in the fields that are in use.
 * @param {Inputs} row
 */
export function rowInUse(row) {
  const scope = scopes.get(row);
  return scope ? inputsInUse(scope) : row;
}

/**
 * A choice has been changed, so the fields that depend on it, here or in rows, follow it from now on.
 * @param {Scope} scope
 * @param {string} choice Its name.
 */
export function unpin(scope, choice) {
  for (const [name, { field }] of scope.fields) {
    if (field.shown_when?.[0] === choice) scope.pinned.delete(name);
    const rows = scope.values[name];
    if (Array.isArray(rows)) for (const row of rowScopes(scope, name, rows)) unpin(row, choice);
  }
}

/** @type {Map<string, string>} By field and text: a link may say "hydraulic oil" for the choice "oil". */
const choices = new Map();

/**
 * Note which choice the core took some words for.
 * @param {string} name
 * @param {string} text
 * @param {string} choice
 */
export function learnChoice(name, text, choice) {
  if (text !== choice) choices.set(`${name}=${text}`, choice);
}

/**
 * The value of a choice in this scope or, for one that it lacks, around it.
 * @param {Scope} scope
 * @param {string} name
 * @returns {string}
 */
function choiceOf({ fields, values, outer }, name) {
  if (outer && !fields.has(name)) return choiceOf(outer, name);
  const text = `${values[name] ?? ""}`;
  return choices.get(`${name}=${text}`) ?? text;
}

/**
 * A field's label and help, for the present value of the choice that it depends on.
 * @param {Scope} scope
 * @param {Field} field
 */
export function wordsOf(scope, field) {
  const choice = field.shown_when && choiceOf(scope, field.shown_when[0]);
  const [, label = field.label, help = field.help] = field.reworded.find(([value]) => value === choice) ?? [];
  return { label, help };
}

/**
 * A name that is not declared is in use, so that the core can name it.
 * @param {Scope} scope
 * @param {string} name
 * @param {Modes} [ignored] A switch to leave out of account.
 */
export function isInUse(scope, name, ignored) {
  const declared = scope.fields.get(name);
  if (!declared || scope.pinned.has(name)) return true;
  const when = declared.field.shown_when;
  return (
    (!when || when[1].includes(choiceOf(scope, when[0]))) &&
    declared.switches.every(
      (modes) => modes === ignored || modes.options[`${scope.chosen.get(modes)}`].includes(name),
    )
  );
}

/**
 * Whether a switch stands for this field's being zero, so that there is nothing to type.
 * @param {Scope} scope
 * @param {string} name
 */
export function isZeroed(scope, name) {
  return Boolean(scope.fields.get(name)?.switches.some((modes) => scope.chosen.get(modes) === modes.zero));
}

/**
 * Move a switch.
 * @param {Scope} scope
 * @param {Modes} modes
 * @param {string} option
 * @param {Units} units
 */
export function chooseMode(scope, modes, option, units) {
  const field = scope.fields.get(modes.options[modes.zero]?.[0])?.field;
  if (field?.type === "quantity" && [option, scope.chosen.get(modes)].includes(modes.zero))
    scope.values[field.name] = option === modes.zero ? `0 ${field.usual[units]}` : "";
  scope.chosen.set(modes, option);
  scope.pinned.clear();
}

/** @param {Scope} scope */
export function unusedFields(scope) {
  return [...scope.fields.keys()].filter((name) => !isInUse(scope, name));
}

/**
 * The inputs that are in use and filled in. Blank rows keep their places, so that errors name the right row.
 * @param {Scope} scope
 * @returns {Inputs}
 */
export function inputsInUse(scope) {
  const entries = Object.entries(scope.values).map(([name, value]) => {
    if (typeof value === "string") return /** @type {const} */ ([name, value]);
    const rows = rowScopes(scope, name, value).map(inputsInUse);
    return /** @type {const} */ ([
      name,
      rows.slice(0, rows.findLastIndex((row) => Object.keys(row).length) + 1),
    ]);
  });
  return Object.fromEntries(entries.filter(([name, value]) => value.length && isInUse(scope, name)));
}
