// Registers the service worker, and tells the page whether it now works offline or an update waits.

/** @typedef {{state: "unavailable" | "saving" | "ready" | "update", apply?: () => void}} OfflineStatus */

const HEAD_START_MS = 1000; // for the first answer, which saving would compete with

/**
 * Save the site for offline use. `apply` switches to the waiting build and reloads the page.
 * @param {(status: OfflineStatus) => void} onStatus
 */
export function watchOffline(onStatus) {
  const build = document.querySelector("meta[name=pumpcalc-build]")?.getAttribute("content") ?? "";
  // The single file has no manifest: it is offline by nature, and has no service worker beside it.
  if (!document.querySelector("link[rel=manifest]") || !("serviceWorker" in navigator)) {
    onStatus({ state: "unavailable" });
    return;
  }
  /** @type {ServiceWorkerRegistration | undefined} */
  let registration;
  let latest = 0;

  /** @returns {Promise<OfflineStatus>} */
  async function status() {
    const { active, installing, waiting } = registration ?? {};
    if (active && waiting) return { state: "update", apply };
    if (active?.state !== "activated") {
      return { state: active || installing || waiting ? "saving" : "unavailable" };
    }
    const saved = await askToSave(active, build);
    if (!saved) return { state: "unavailable" };
    if (saved === build) return { state: "ready" };
    // Another tab took an update, or a hard reload ran ahead of the service worker.
    return installing ? { state: "saving" } : { state: "update", apply };
  }

  async function refresh() {
    const mine = ++latest;
    const current = await status();
    if (mine === latest) onStatus(current);
  }

  function apply() {
    const waiting = registration?.waiting;
    if (!waiting) return location.reload();
    waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
    waiting.postMessage({ type: "activate" });
  }

  function follow() {
    for (const worker of [registration?.installing, registration?.waiting, registration?.active]) {
      worker?.addEventListener("statechange", refresh);
    }
    refresh();
  }

  async function check() {
    try {
      registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
      registration.addEventListener("updatefound", follow);
      if (registration.active) registration.update().catch(() => {}); // There may be no network.
    } catch {
      // Storage is denied or the server is gone; what is already registered stays good.
    }
    follow();
  }

  onStatus({ state: "saving" });
  setTimeout(check, HEAD_START_MS);
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
}

/**
 * Have the service worker complete its cache, which the browser or another site may have emptied.
 * @param {ServiceWorker} worker
 * @param {string} build The name of the build that this page belongs to.
 * @returns {Promise<string | null>} The name of its build, or null if files are missing.
 */
function askToSave(worker, build) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (event) => resolve(event.data);
    worker.postMessage({ type: "save", build }, [port2]);
  });
}
