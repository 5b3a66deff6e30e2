// Which parts of a job this tab has edited, and which another open tab has. The browser frees a tab's locks
// however it ends. Where it gives none, as on plain HTTP, a clash is still found by what is stored.

/** @import { Calculator } from "../types.js" */

/** @param {string} job Its id. */
export function createClaims(job) {
  /** @type {Map<string, () => void>} With the means to let go. */
  const mine = new Map();
  /** @type {Set<string>} */
  const theirs = new Set();
  const nameOf = (/** @type {Calculator} */ { shares, id }) => `pumpcalc:${job}:${shares || id}`;

  /**
   * @param {string} name
   * @param {LockOptions} options
   * @param {(lock: Lock | null) => unknown} onGrant
   */
  function request(name, options, onGrant) {
    navigator.locks?.request(name, options, onGrant).catch(() => {});
  }

  return {
    /** @param {Calculator} calculator */
    isMine: (calculator) => mine.has(nameOf(calculator)),
    /** @param {Calculator} calculator */
    isTheirs: (calculator) => theirs.has(nameOf(calculator)) && !mine.has(nameOf(calculator)),

    /**
     * Find out whether another tab has this part, and if so when it lets go.
     * @param {Calculator} calculator
     */
    watch(calculator) {
      const name = nameOf(calculator);
      if (mine.has(name) || theirs.has(name)) return;
      request(name, { mode: "shared", ifAvailable: true }, (lock) => {
        if (lock) return;
        theirs.add(name);
        request(name, { mode: "shared" }, () => theirs.delete(name));
      });
    },

    /** @param {Calculator} calculator */
    take(calculator) {
      const name = nameOf(calculator);
      if (mine.has(name)) return;
      const held = new Promise((release) => mine.set(name, () => release(undefined)));
      request(name, {}, () => held);
    },

    release() {
      for (const release of mine.values()) release();
      mine.clear();
    },
  };
}
