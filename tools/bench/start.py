"""The time and the bytes to the first live answer, against the start of an empty stock Pyodide."""

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from tools.browser import chromium
from tools.browser.pages import Pages
from tools.runtime import PYODIDE
from tools.serve import payload

# Not the example, whose answer is in the page already.
LINK = "index.html#/power?flow=17+gpm&pressure=61+psi&pump_efficiency=72%25"
STOCK = {
    "index.html": """<!doctype html><link rel="icon" href="data:,">
        <p data-output="shaft_power">Stock</p><script>
        new Worker("worker.js", {type: "module"}).onmessage = (event) => {
          document.querySelector("p").dataset.value = event.data;
        };</script>""",
    "worker.js": """import { loadPyodide } from "./pyodide.mjs";
        postMessage((await loadPyodide()).runPython("1 + 1"));""",
}
WATCH = """
window.answered = new Promise((resolve) => {
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[data-output=shaft_power][data-value]")) return;
    observer.disconnect();
    resolve([performance.now(), Date.now() / 1000]);
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-value"] });
});"""
# A new browser is busy with its own start for a moment, which is no part of either page's.
SETTLE = "return new Promise((resolve) => setTimeout(resolve, 1500))"


@dataclass(frozen=True)
class Visit:
    paint: float
    answer: float
    megabytes: float


def _visit(folder: Path, bits_per_second: float, latency: float) -> Visit:
    """One first visit, in a browser with a fresh profile."""
    with (
        Pages(folder, bits_per_second=bits_per_second, latency=latency) as server,
        chromium.start() as driver,
    ):
        driver.execute_script(SETTLE)
        driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": WATCH})
        driver.get(server.url + LINK)
        answer, moment = driver.execute_script("return answered")
        paint = driver.execute_script(
            "return performance.getEntriesByName('first-contentful-paint')[0].startTime"
        )
        sent = sum(request.size for request in server.log if request.time <= moment)
        return Visit(paint / 1000, answer / 1000, sent / 1e6)


def _compare(title: str, site: Path, runs: int, bits_per_second: float = 0, latency: float = 0) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        stock = Path(shutil.copytree(PYODIDE, Path(scratch, "stock")))
        for name, text in STOCK.items():
            (stock / name).write_text(text)
        for file in [*stock.rglob("*.*"), *site.rglob("*.*")]:
            payload(file.resolve())  # Compress now, as a content delivery network has before we come.
        pairs = [[_visit(folder, bits_per_second, latency) for folder in (site, stock)] for _ in range(runs)]
    print(f"\n{title}: median of {runs} first visits each, taken in turn")
    for name, visits in zip(("pumpcalc", "stock Pyodide"), zip(*pairs, strict=True), strict=True):
        times = [visit.answer for visit in visits]
        print(
            f"  {name:14} first paint {median(visit.paint for visit in visits):.2f} s, "
            f"first answer {median(times):.2f} s ({min(times):.2f} to {max(times):.2f}), "
            f"{median(visit.megabytes for visit in visits):.2f} MB"
        )
    print(f"  ratio {median(ours.answer / theirs.answer for ours, theirs in pairs):.2f}", flush=True)


def on_loopback(site: Path) -> None:
    _compare("Start on loopback (limits: ratio 0.55, 5.78 MB)", site, runs=15)


def throttled(site: Path) -> None:
    _compare("Start at 10 Mbit/s with 40 ms round trips", site, runs=3, bits_per_second=10e6, latency=0.04)
