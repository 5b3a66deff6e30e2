// A job: the user's case in each calculator, under one name. A tab works on its own copy of what was stored,
// and writes back only the part that it edits: one calculator, or all that share an installation.

import { catalogue, fieldsOf, findCalculator, itemsOf, partnersOf } from "../catalogue.js";
import { adoptCase, calculatorOf, isUntouched } from "./cases.js";
import { createClaims } from "./claims.js";
import { withMark } from "./inputs.js";
import { keysFrom, parsed, recall, recallInTab, remember, rememberInTab } from "./storage.js";

/** @import { Calculator, Case, Inputs } from "../types.js" */

/** A job's keys follow `job:ID:`. The job with no id is the one from before there were several. */
const KEY = /^(?:job:(\w+):)?((?:case|spare|order|offer|lent):.*|last|name|changed)$/;

/** @param {string} id */
const prefixOf = (id) => (id ? `job:${id}:` : "");

const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

/**
 * A short text that all but certainly changes when this one does (FNV-1a).
 * @param {string} text
 */
function digest(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${hash}`;
}

/** The ids of the stored jobs, the last changed first. */
export function jobIds() {
  const ids = keysFrom("").flatMap((key) => {
    const match = KEY.exec(key);
    return match ? [match[1] ?? ""] : [];
  });
  const changed = (/** @type {string} */ id) => Number(recall(`${prefixOf(id)}changed`));
  return [...new Set(ids)].sort((a, b) => changed(b) - changed(a));
}

/**
 * @param {string} id
 * @returns {Map<string, string>} Without cases that a newer pumpcalc on this origin wrote.
 */
function storedEntries(id) {
  const entries = new Map();
  for (const key of keysFrom(prefixOf(id))) {
    const [, owner = "", name] = KEY.exec(key) ?? [];
    const text = recall(key);
    if (name && owner === id && !(Number(/^\{"format":(\d+)/.exec(text ?? "")?.[1]) > catalogue.format))
      entries.set(name, text);
  }
  return entries;
}

/** @param {Calculator} calculator */
const idsWith = (calculator) => [...partnersOf(calculator), calculator].map(({ id }) => id);

/** @param {Calculator} calculator */
const spareKey = (calculator) => `spare:${idsWith(calculator).sort()[0]}`;

/**
 * The keys of the part of a job that holds this calculator.
 * @param {Calculator} calculator
 */
function keysOf(calculator) {
  const own = idsWith(calculator).flatMap((id) => [`case:${id}`, `offer:${id}`]);
  const { shares } = calculator;
  return [...own, spareKey(calculator), ...(shares ? [`order:${shares}`, `lent:${shares}`] : [])];
}

/**
 * Whether there is anything of the user's in a case.
 * @param {Case} current
 */
export const isWork = (current) => Boolean(current.title || current.notes) || !isUntouched(current);

/**
 * @param {string} [id] Of a stored job. Without one the job is new, and is stored once something is kept in it.
 * @param {Map<string, string>} [held] What it holds, if not what is stored.
 * @param {boolean} [isKept] False for the job of a link, which is never stored.
 */
export function openJob(id = newId(), held = undefined, isKept = true) {
  const prefix = prefixOf(id);
  /** What was stored when this tab last read or wrote it. */
  const seen = storedEntries(id);
  const entries = held ?? new Map(seen);
  const claims = createClaims(id);

  /** @param {string} key */
  const read = (key) => parsed(entries.get(key));
  /** @param {string} key */
  const hasMoved = (key) => recall(prefix + key) !== (seen.get(key) ?? null);

  /**
   * @param {string} key
   * @param {string | null | undefined} text
   * @param {Map<string, string>} [map]
   */
  function set(key, text, map = entries) {
    if (text) map.set(key, text);
    else map.delete(key);
  }

  /** @param {string[]} keys */
  function save(keys) {
    if (!isKept) return;
    const due = keys.filter((key) => entries.get(key) !== seen.get(key));
    for (const key of due) set(key, entries.get(key), seen);
    if (due.length) remember(Object.fromEntries(due.map((key) => [prefix + key, entries.get(key) ?? null])));
  }

  /**
   * @param {string} key
   * @param {string} calculator
   */
  function caseAt(key, calculator) {
    try {
      return adoptCase({ ...read(key), calculator });
    } catch {
      return undefined;
    }
  }

  /**
   * The cases of a calculator and its partners, in the order in which they were last changed. Those that were
   * stored before the order was are alike in what they share, and count as the oldest.
   * @param {Calculator} calculator
   */
  function casesWith(calculator) {
    const order = [read(`order:${calculator.shares}`)].flat();
    return idsWith(calculator)
      .sort((a, b) => order.indexOf(a) - order.indexOf(b))
      .flatMap((each) => caseAt(`case:${each}`, each) ?? []);
  }

  /**
   * The key under which a tab notes what it last wrote in a calculator's part, and what the part holds now.
   * @param {Calculator} calculator
   * @returns {[key: string, mark: string]}
   */
  function markOf(calculator) {
    const cases = idsWith(calculator)
      .sort()
      .map((each) => entries.get(`case:${each}`));
    return [`wrote:${id}:${calculator.shares || calculator.id}`, digest(cases.join())];
  }

  const isStored = () => recall(`${prefix}last`) !== null;
  /** As another tab may have changed it. */
  const name = () => recall(`${prefix}name`) ?? ((!isStored() && entries.get("name")) || "");
  const last = () => findCalculator(entries.get("last")) ?? catalogue.calculators[0];

  return {
    id,
    entries,
    casesWith,
    name,
    /** The calculator that was last edited. */
    last,
    /** What it is called, or "" if the user has given neither a name nor a title. */
    label: () => name() || `${read(`case:${last().id}`)?.title ?? ""}`,
    /** @param {Calculator} calculator */
    caseIn: (calculator) => caseAt(`case:${calculator.id}`, calculator.id),

    /** @param {string} text */
    rename(text) {
      set("name", text.trim());
      set("name", recall(`${prefix}name`), seen);
      save(["name"]);
    },

    /**
     * @param {Case} current
     * @param {Inputs} [spare] What its switched-off fields hold.
     */
    keep(current, spare) {
      const calculator = calculatorOf(current);
      const { format, decimal } = current;
      set(`case:${calculator.id}`, JSON.stringify(current));
      if (calculator.shares) {
        const key = `order:${calculator.shares}`;
        const others = [read(key) ?? []].flat().filter((other) => other !== calculator.id);
        set(key, JSON.stringify([...others, calculator.id]));
      }
      if (spare) {
        // What only a partner has a field for stays.
        const theirs = Object.entries(read(spareKey(calculator))?.inputs ?? {}).filter(
          ([key]) => !fieldsOf(itemsOf(calculator)).some((field) => field.name === key),
        );
        const inputs = { ...Object.fromEntries(theirs), ...spare };
        set(spareKey(calculator), JSON.stringify({ format, calculator: calculator.id, decimal, inputs }));
      }
      set("last", calculator.id);
      // Another tab may have edited another part meanwhile.
      if (seen.has("last")) set("last", recall(`${prefix}last`), seen);
      set("changed", `${Date.now()}`);
      if (isKept) {
        claims.take(calculator);
        rememberInTab(...markOf(calculator));
      }
      save([...keysOf(calculator), "last", "changed"]);
    },

    /**
     * What the switched-off fields held, in this decimal mark.
     * @param {Calculator} calculator
     * @param {string} [decimal]
     */
    spare(calculator, decimal = ".") {
      const spare = caseAt(spareKey(calculator), calculator.id);
      return spare ? withMark(itemsOf(calculator), spare.inputs, spare.decimal ?? ".", decimal) : {};
    },

    /** A note on the cases, without which they are still whole. */
    note: read,

    /**
     * @param {Calculator} calculator
     * @param {string} key
     * @param {unknown} value
     */
    setNote(calculator, key, value) {
      set(key, JSON.stringify(value));
      if (claims.isMine(calculator) && !keysOf(calculator).some(hasMoved)) save([key]);
    },

    /**
     * Forget the cases of a calculator and its partners, from the next `keep` on.
     * @param {Calculator} calculator
     */
    clear(calculator) {
      for (const key of keysOf(calculator)) entries.delete(key);
    },

    /**
     * Take over what other tabs have stored in this calculator's part.
     * @param {Calculator} calculator
     */
    refresh(calculator) {
      if (!isKept || claims.isMine(calculator) || !keysOf(calculator).some(hasMoved)) return;
      const stored = storedEntries(id);
      if (!stored.size) return;
      for (const key of keysOf(calculator)) for (const map of [entries, seen]) set(key, stored.get(key), map);
    },

    watch: claims.watch,
    close: claims.release,

    /**
     * Why keeping a case of this calculator would undo what another tab did, if it would.
     * @param {Calculator} calculator
     */
    clash(calculator) {
      if (!isKept) return undefined;
      if (seen.has("last") && !isStored()) return "deleted";
      const hasChanged = idsWith(calculator).some((each) => hasMoved(`case:${each}`));
      return hasChanged || claims.isTheirs(calculator) ? "changed" : undefined;
    },

    /**
     * Whether this calculator's part is as this tab last wrote it, before a reload or since.
     * @param {Calculator} calculator
     */
    wroteLast(calculator) {
      const [key, mark] = markOf(calculator);
      return recallInTab(key) === mark;
    },

    /** Whether what is stored is all this tab's. */
    isAlone: () => [...storedEntries(id)].every(([key, text]) => seen.get(key) === text),

    /** Store all of it. */
    store: () => save([...entries.keys()]),

    /** Take it out of storage; `store` puts it back. */
    remove() {
      const keys = keysFrom(prefix).filter((key) => KEY.test(key) && (KEY.exec(key)?.[1] ?? "") === id);
      remember(Object.fromEntries(keys.map((key) => [key, null])));
      seen.clear();
    },
  };
}

/** @typedef {ReturnType<typeof openJob>} Job */

/** A job that lives only in this tab. */
export const unkeptJob = () => openJob(undefined, new Map(), false);

/**
 * A new job, not yet stored, that holds what this one does.
 * @param {Job} job
 * @param {string} name
 */
export function copyOf(job, name) {
  const entries = new Map([...job.entries, ["name", name], ["changed", `${Date.now()}`]]);
  if (!name) entries.delete("name");
  return openJob(undefined, entries);
}

/**
 * A name for a copy of a job, which no other job has.
 * @param {Job} job
 */
export function nameForCopy(job) {
  const stem = (job.label() || UNTITLED).replace(/ \(copy( \d+)?\)$/, "");
  const taken = new Set(jobIds().map((id) => recall(`${prefixOf(id)}name`)));
  for (let count = 1; ; count++) {
    const name = `${stem} (copy${count > 1 ? ` ${count}` : ""})`;
    if (!taken.has(name)) return name;
  }
}

export const UNTITLED = "Untitled job";
