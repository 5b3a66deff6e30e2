"""What typing costs: the time from a keystroke to the drawn result, and memory over many edits."""

from contextlib import ExitStack
from pathlib import Path
from statistics import median, quantiles

from selenium.webdriver.chrome.webdriver import WebDriver

from tools.bench.baseline import COMMIT, baseline_site
from tools.browser import chromium, wait_for
from tools.browser.pages import Pages

# calculator: (the field typed in, the result watched)
TARGETS = {
    "power": ("flow", "shaft_power"),
    "pipe-flow": ("length", "flow"),
    "system": ("discharge_level", "flow"),
}
KEYSTROKES = 200
EDITS = 5000
BATCH = 20

# Every edit is a number that has not been seen before, so that no cache can answer it.
EDIT = """
const [field, name, count, paced] = arguments;
const input = document.querySelector(`[name=${field}]`);
const value = () => document.querySelector(`[data-output=${name}]`)?.dataset.value;
const changed = (old) => new Promise((resolve) => {
  new MutationObserver((_, observer) => {
    if (value() === undefined || value() === old) return;
    observer.disconnect();
    resolve();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-value"] });
});
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
window.edits ??= { base: Number.parseFloat(input.value), done: 0 };
input.focus();
return (async () => {
  const times = [];
  for (let i = 0; i < count; i++) {
    if (paced) await new Promise((resolve) => setTimeout(resolve, 80 + (i % 17)));
    const answered = changed(value());
    const begin = performance.now();
    edits.done++;
    input.value = (edits.base * (1 + (edits.done % 10) / 100 + edits.done / 1e6)).toPrecision(8);
    input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
    await answered;
    if (paced) await painted();
    times.push(performance.now() - begin);
  }
  return times;
})();
"""
# The worker's heap is asked for by a message that the page never sends.
HEAP = """
return new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (event) => resolve(event.data);
  python.postMessage({ type: "measure", port: port2 }, [port2]);
});
"""
KEEP_WORKER = "Worker = class extends Worker { constructor(...a) { super(...a); window.python = this; } };"


def open_example(driver: WebDriver, url: str, calculator: str) -> None:
    """Show a calculator's example, and wait until the site has saved itself for offline use."""
    driver.get(f"{url}index.html#/{calculator}")
    settled = "return document.querySelector('#offline-status')?.dataset.state === 'ready'"
    wait_for(lambda: driver.execute_script(settled), "the page to settle")


def _edit(driver: WebDriver, calculator: str, count: int, paced: bool) -> list[float]:
    """The milliseconds that each edit took. They go in batches, to stay within the driver's time-out."""
    batches = (driver.execute_script(EDIT, *TARGETS[calculator], BATCH, paced) for _ in range(count // BATCH))
    return [time for batch in batches for time in batch]


def _in_turn(sites: list[Path], calculator: str) -> list[list[float]]:
    """The time of each keystroke on each site. They take turns, so that both meet the same disturbances."""
    with ExitStack() as stack:
        drivers = [stack.enter_context(chromium.start()) for _ in sites]
        for driver, site in zip(drivers, sites, strict=True):
            open_example(driver, stack.enter_context(Pages(site)).url, calculator)
        times: list[list[float]] = [[] for _ in sites]
        for _ in range(KEYSTROKES // BATCH):
            for driver, own in zip(drivers, times, strict=True):
                own += _edit(driver, calculator, BATCH, paced=True)
    return times


def response(site: Path) -> None:
    sites = [site, baseline_site()]
    print(f"\nKeystroke to painted result, {KEYSTROKES} keystrokes each, in turn with commit {COMMIT}")
    print("  (limit: for `system`, a ratio of 0.5 at the 95th percentile; aim: one frame, 17 ms)")
    for calculator in TARGETS:
        ours, theirs = _in_turn(sites, calculator)
        for name, measure in (("median", median), ("95th percentile", lambda t: quantiles(t, n=20)[-1])):
            now, then = measure(ours), measure(theirs)
            print(
                f"  {calculator:10} {name:15} {now:3.0f} ms against {then:3.0f}: ratio {now / then:.2f}",
                flush=True,
            )


def memory(site: Path) -> None:
    print(f"\nMemory over {EDITS:,} edits of `system`, after collecting garbage")
    print("  edits  WebAssembly  Python objects  page's heap  DOM nodes")
    with Pages(site) as server, chromium.start() as driver:
        driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": KEEP_WORKER})
        open_example(driver, server.url, "system")
        step = EDITS // 5
        for done in range(step, EDITS + 1, step):
            _edit(driver, "system", step, paced=False)
            python = driver.execute_script(HEAP)
            driver.execute_cdp_cmd("HeapProfiler.collectGarbage", {})
            page = driver.execute_cdp_cmd("Runtime.getHeapUsage", {})["usedSize"]
            nodes = driver.execute_cdp_cmd("Memory.getDOMCounters", {})["nodes"]
            print(
                f"  {done:5}  {python['bytes'] / 1e6:8.1f} MB  {python['objects']:14,}  "
                f"{page / 1e6:8.2f} MB  {nodes:9,}",
                flush=True,
            )
