"""Helpers for the browser tests: `from tests.browser.harness import ...`. The fixtures are in conftest.py."""

import base64
import json
import re

import pytest
from selenium.webdriver.common.by import By

from pumpcalc import bridge
from tools.browser import wait_for
from tools.environment import NODE_MODULES

AXE = NODE_MODULES / "axe-core/axe.min.js"


def engine_state(driver):
    return driver.execute_script("return document.documentElement.dataset.engine")


def wait_for_engine(driver, state="ready"):
    """Wait for `<html data-engine>` to reach `state`; fail at once if it settles on the other outcome."""
    wait_for(lambda: engine_state(driver) in ("ready", "failed"), "the engine")
    assert engine_state(driver) == state, driver.execute_script(
        "return document.body.innerText.slice(0, 500)"
    )


def output(driver, name):
    """The SI value of a result on the page, or None while there is no current one."""
    value = driver.execute_script(
        "return document.querySelector(`[data-output=${arguments[0]}]`)?.dataset.value", name
    )
    return None if value is None else float(value)


def wait_for_output(driver, name, expected):
    """Wait until a result on the page is current and has this SI value."""
    wait_for(lambda: output(driver, name) == pytest.approx(expected, rel=1e-6), f"{name} = {expected}")


def type_into(driver, field, text):
    """Replace the text of an input, key by key."""
    element = driver.find_element(By.NAME, field)
    driver.execute_script("arguments[0].focus(); arguments[0].select()", element)
    element.send_keys(text)


def wait_for_offline(driver, state):
    """Wait until the page reports this state of its offline copy."""
    script = "return document.querySelector('#offline-status')?.dataset.state"
    wait_for(lambda: driver.execute_script(script) == state, f"the offline state {state}")


def duty_link(gpm):
    """The address of a duty at 60 psi and 70 %, whose shaft power is `duty_power(gpm)`."""
    return f"#/power?flow={gpm}+gpm&pressure=60+psi&pump_efficiency=70%25"


def duty_power(gpm):
    """P = Q p / efficiency [W], from the definitions of the gallon and the pound-force."""
    return gpm * 231 * 0.0254**3 / 60 * 60 * 0.45359237 * 9.80665 / 0.0254**2 / 0.7


def console_errors(driver):
    """The errors logged since the last look: exceptions, failed requests, policy violations."""
    return [entry["message"] for entry in driver.get_log("browser") if entry["level"] == "SEVERE"]


def before_load(driver, script):
    """Run JavaScript in every page opened from now on, before the page's own."""
    driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": script})


def axe_findings(driver):
    """The serious and critical findings of axe-core on the present page, as {rule: [elements]}."""
    if not driver.execute_script("return 'axe' in window"):
        driver.execute_script(AXE.read_text("utf-8"))
    options = {"preload": False, "resultTypes": ["violations"]}  # Describing what passes takes long.
    violations = driver.execute_script("return axe.run(arguments[0]).then((r) => r.violations)", options)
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


def assert_same(found, expected, where="answer"):
    """Equal, but for the last digits of numbers: the two Pythons have different maths libraries."""
    if isinstance(expected, dict):
        assert found.keys() == expected.keys(), where
        for key in expected:
            assert_same(found[key], expected[key], f"{where}.{key}")
    elif isinstance(expected, list):
        assert len(found) == len(expected), where
        for index, pair in enumerate(zip(found, expected, strict=True)):
            assert_same(*pair, f"{where}[{index}]")
    elif isinstance(expected, float):
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-9), where
    else:
        assert found == expected, where


class Engine:
    """The built engine without the page's own code. In JavaScript it is `engine`, beside `statuses`."""

    def __init__(self, driver, url=None):
        """Open the site at `url`, or else start a second engine in the page that is open."""
        self.driver = driver
        if url:
            driver.get(url + "engine.html")
        driver.execute_script("""
            const preloads = document.querySelectorAll("link[rel=modulepreload][href*='shared-']");
            const addresses = window.engineAddress ? [engineAddress] : [...preloads].map(({ href }) => href);
            return Promise.all(addresses.map((address) => import(address))).then((bundles) => {
              const { startEngine } = Object.assign({}, ...bundles);
              window.statuses = [];
              window.engine = startEngine((status) => window.statuses.push(status));
            });
        """)

    def call(self, op, args, data=None):
        """The answer of `pumpcalc.bridge.handle`, parsed. A rejected call raises JavascriptException."""
        script = """
            const [op, args, data] = arguments;
            const bytes = data === null ? undefined : Uint8Array.from(atob(data), (c) => c.charCodeAt(0));
            return window.engine.call(op, JSON.parse(args), { bytes }).then(JSON.stringify);
        """
        encoded = None if data is None else base64.b64encode(data).decode()
        return json.loads(self.driver.execute_script(script, op, json.dumps(args), encoded))

    def compare(self, op, args, data=None):
        """As `call`, having checked that the core gives the same answer natively."""
        found = self.call(op, args, data)
        assert_same(found, json.loads(bridge.handle(op, json.dumps(args), data)))
        return found

    @property
    def statuses(self):
        return self.driver.execute_script("return statuses")
