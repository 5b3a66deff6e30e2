// Says why, when the page cannot work at all. A classic script, because modules are what fails here.

(() => {
  const isSingleFile = document.querySelector("meta[name=pumpcalc-build]") === null;
  let scriptsFailed = false;

  /** @param {Event} event */
  function noteFailure(event) {
    const ours = event instanceof ErrorEvent && event.filename.includes("/assets/js/");
    if (ours || event.target instanceof HTMLScriptElement) scriptsFailed = true;
  }

  /**
   * @param {string} text
   * @param {string} href
   */
  function link(text, href) {
    return Object.assign(document.createElement("a"), { textContent: text, href });
  }

  /** @returns {(string | Node)[] | undefined} */
  function obstacle() {
    if (location.protocol === "file:" && !isSingleFile) {
      return [
        "This page needs a web server. From a disk, open ",
        link("pumpcalc.html", `pumpcalc.html${location.hash}`),
        " instead: it is the whole calculator in one file.",
      ];
    }
    if (self.origin === "null" && !isSingleFile) {
      return [
        "The calculator cannot run in this frame. The page that embeds it must give the frame " +
          'sandbox="allow-scripts allow-same-origin".',
      ];
    }
    if (typeof WebAssembly !== "object") {
      return [
        "The calculator needs WebAssembly, which this browser lacks or has switched off. " +
          "Allow it for this site, or use a current Chrome or Firefox.",
      ];
    }
    if (scriptsFailed) {
      return [
        "The page did not load completely. Check the connection and reload it. " +
          "If that does not help, this browser may be too old.",
      ];
    }
    return undefined;
  }

  addEventListener("error", noteFailure, true);
  // Module scripts have run, or failed, by now.
  addEventListener("DOMContentLoaded", () => {
    removeEventListener("error", noteFailure, true);
    const message = obstacle();
    const box = document.getElementById("blocked");
    if (!message || !box) return;
    box.append(...message);
    box.hidden = false;
    document.documentElement.dataset.engine = "failed";
  });
})();
