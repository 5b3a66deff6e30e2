// Says why, when the page cannot work at all. A classic script in ES5, which the browsers that it turns away
// can still read.

(function () {
  var TOO_OLD =
    "This browser is too old for pumpcalc, which needs at least Chrome or Edge 112, Firefox 114 or " +
    "Safari 16.4. On an iPhone or iPad, every browser needs iOS 16.4. Update it, or use another device.";
  var isSingleFile = document.querySelector("link[rel=manifest]") === null;
  var scriptsFailed = false;

  /** @param {Event} event */
  function noteFailure(event) {
    var ours = event instanceof ErrorEvent && event.filename.indexOf("/assets/js/") >= 0;
    if (ours || event.target instanceof HTMLScriptElement) scriptsFailed = true;
  }

  /** Only a browser that has them reads the option, and the exception comes before any worker starts. */
  function hasModuleWorkers() {
    try {
      new Worker("data:,", {
        /** @returns {never} */
        get type() {
          throw new Error("It was read.");
        },
      }).terminate();
      return false;
    } catch (_error) {
      return true;
    }
  }

  /** Of all that the page needs, these came last to Safari, Chrome and Firefox, in that order. */
  function isRecent() {
    return (
      "DecompressionStream" in window &&
      CSS.supports("color", "color-mix(in srgb, red, blue)") &&
      hasModuleWorkers()
    );
  }

  /** @returns {(string | Node)[] | undefined} */
  function findObstacle() {
    if (!isRecent()) return [TOO_OLD];
    if (typeof WebAssembly !== "object") {
      return [
        "The calculator needs WebAssembly, which is switched off in this browser, perhaps by a lockdown or " +
          "enhanced security mode. Allow it for this site, or use another browser.",
      ];
    }
    if (isSingleFile) return undefined;
    if (location.protocol === "file:") {
      return [
        "This page needs a web server. From a disk, open ",
        Object.assign(document.createElement("a"), {
          textContent: "pumpcalc.html",
          href: "pumpcalc.html" + location.hash,
        }),
        " instead: it is the whole calculator in one file.",
      ];
    }
    if (self.origin === "null") {
      return [
        "The calculator cannot run in this frame. The page that embeds it must give the frame " +
          'sandbox="allow-scripts allow-same-origin".',
      ];
    }
    return undefined;
  }

  function markFailed() {
    document.documentElement.setAttribute("data-engine", "failed");
  }

  var obstacle = findObstacle();
  if (obstacle) markFailed(); // at once, which keeps main.js from starting

  addEventListener("error", noteFailure, true);
  // Module scripts have run, or failed, by now.
  addEventListener("DOMContentLoaded", function () {
    removeEventListener("error", noteFailure, true);
    if (!obstacle && !scriptsFailed) return;
    var box = /** @type {HTMLElement} */ (document.getElementById("blocked"));
    var message = obstacle || ["The page did not load completely. Check the connection and reload it."];
    message.forEach(function (part) {
      box.appendChild(typeof part === "string" ? document.createTextNode(part) : part);
    });
    box.removeAttribute("hidden");
    markFailed();
  });
})();
