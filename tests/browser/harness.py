"""Helpers for the browser tests: `from tests.browser.harness import ...`. The fixtures are in conftest.py."""

import base64
import json
import re

from tools.browser import wait_for
from tools.environment import NODE_MODULES

AXE = NODE_MODULES / "axe-core/axe.min.js"


def engine_state(driver):
    return driver.execute_script("return document.documentElement.dataset.engine")


def wait_for_engine(driver, state="ready"):
    """Wait for `<html data-engine>` to reach `state`; fail at once if it settles on the other outcome."""
    wait_for(lambda: engine_state(driver) in ("ready", "failed"), "the engine")
    assert engine_state(driver) == state, console_errors(driver)


def output(driver, name):
    """The SI value of a result on the page, or None while there is no current one."""
    value = driver.execute_script(
        "return document.querySelector(`[data-output=${arguments[0]}]`)?.dataset.value", name
    )
    return None if value is None else float(value)


def console_errors(driver):
    """The errors logged since the last look: exceptions, failed requests, policy violations."""
    return [entry["message"] for entry in driver.get_log("browser") if entry["level"] == "SEVERE"]


def before_load(driver, script):
    """Run JavaScript in every page opened from now on, before the page's own."""
    driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": script})


def axe_findings(driver):
    """The serious and critical findings of axe-core on the present page, as {rule: [elements]}."""
    driver.execute_script(AXE.read_text("utf-8"))
    violations = driver.execute_script("return axe.run({preload: false}).then((r) => r.violations)")
    return {
        violation["id"]: [node["html"] for node in violation["nodes"]]
        for violation in violations
        if violation["impact"] in ("serious", "critical")
    }


def wait_for_download(folder, pattern="*"):
    """The path of a finished download."""

    def finished():
        if not any(folder.glob("*.crdownload")):
            return next((path for path in folder.glob(pattern) if not path.name.startswith(".")), None)
        return None

    return wait_for(finished, f"the download of {pattern}")


def add_engine_page(folder):
    """Write engine.html beside a built index.html: the same page without main.js, for `Engine`."""
    page = (folder / "index.html").read_text("utf-8")
    (folder / "engine.html").write_text(re.sub(r'<script type="module".*?</script>', "", page), "utf-8")


class Engine:
    """The built engine without the page's own code. In JavaScript it is `engine`, beside `statuses`."""

    def __init__(self, driver, url):
        self.driver = driver
        driver.get(url + "engine.html")
        driver.execute_script("""
            const { href } = document.querySelector("link[rel=modulepreload][href*='runtime/engine.']");
            return import(href).then(({ startEngine }) => {
              window.statuses = [];
              window.engine = startEngine((status) => statuses.push(status));
            });
        """)

    def call(self, op, args, data=None):
        """The answer of `pumpcalc.bridge.handle`, parsed. A rejected call raises JavascriptException."""
        script = """
            const [op, args, data] = arguments;
            const bytes = data === null ? undefined : Uint8Array.from(atob(data), (c) => c.charCodeAt(0));
            return engine.call(op, JSON.parse(args), { bytes }).then(JSON.stringify);
        """
        encoded = None if data is None else base64.b64encode(data).decode()
        return json.loads(self.driver.execute_script(script, op, json.dumps(args), encoded))

    @property
    def statuses(self):
        return self.driver.execute_script("return statuses")
