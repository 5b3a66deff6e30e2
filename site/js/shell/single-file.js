// Shows the link to the single file only while the server has it: the offline copy leaves it out.

/** @param {HTMLAnchorElement} link */
export function offerSingleFile(link) {
  const ask = async () => (await fetch(link.href, { method: "HEAD", cache: "no-store" })).ok;
  let latest = 0;

  async function check() {
    const mine = ++latest;
    const isThere = navigator.onLine && (await ask().catch(() => false));
    if (mine === latest) link.hidden = !isThere;
  }

  check();
  addEventListener("online", check);
  addEventListener("offline", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
}
