// Serves one whole build from the cache. A new build installs only if every file arrives intact, and then
// waits until the user asks for it or closes the site.

/** @type {{name: string, files: Record<string, string>}} Filled in by the build: path to integrity. */
const BUILD = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
// Other sites share the origin on GitHub Pages, other copies of this one among them.
const PREFIX = `pumpcalc ${SCOPE} `;
const CACHE = PREFIX + BUILD.name;

async function otherBuilds() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/**
 * A file from any of our caches. Only for assets, whose names hold the hash of their content.
 * @param {string} path
 */
async function findAsset(path) {
  if (!path.startsWith("assets/")) return undefined;
  for (const cacheName of await otherBuilds()) {
    const response = await caches.match(SCOPE + path, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/**
 * @param {string} path
 * @param {string} integrity
 */
async function fetchIntact(path, integrity) {
  // The browser's cache has most assets from the visit itself, but may hold a page of an older build.
  const response = await fetch(SCOPE + path, { integrity }).catch(() =>
    fetch(SCOPE + path, { integrity, cache: "reload" }),
  );
  if (!response.ok) throw new Error(`${response.status} for ${path}`);
  // Some hosts redirect index.html to its folder, and a redirected response cannot answer a navigation.
  return response.redirected ? new Response(response.body, response) : response;
}

/** Fetch what the cache lacks. An interrupted attempt leaves its files for the next one. */
async function save() {
  const cache = await caches.open(CACHE);
  const present = new Set((await cache.keys()).map((request) => request.url));
  await Promise.all(
    Object.entries(BUILD.files)
      .filter(([path]) => !present.has(SCOPE + path))
      .map(async ([path, integrity]) => {
        await cache.put(SCOPE + path, (await findAsset(path)) ?? (await fetchIntact(path, integrity)));
      }),
  );
}

/** Delete older builds, unless another tab may still be running one. */
async function tidy() {
  const others = await otherBuilds();
  const tabs = await worker.clients.matchAll();
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * Answer a page that asks whether it works offline.
 * @param {MessagePort} port
 * @param {string} pageBuild
 */
async function confirm(port, pageBuild) {
  try {
    await worker.clients.claim(); // so that parts load offline during the very first visit
    await save();
    if (pageBuild === BUILD.name) await tidy();
    port.postMessage(BUILD.name);
  } catch {
    port.postMessage(null);
  }
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function respond(request, path) {
  return (
    (await caches.match(SCOPE + path, { cacheName: CACHE })) ?? (await findAsset(path)) ?? fetch(request)
  );
}

worker.addEventListener("install", (event) => event.waitUntil(save()));

worker.addEventListener("message", (event) => {
  if (event.data.type === "activate") event.waitUntil(worker.skipWaiting());
  if (event.data.type === "save") event.waitUntil(confirm(event.ports[0], event.data.build));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const path = request.url.slice(SCOPE.length).split(/[?#]/)[0] || "index.html";
  if (Object.hasOwn(BUILD.files, path) || path.startsWith("assets/")) {
    event.respondWith(respond(request, path));
  }
});
