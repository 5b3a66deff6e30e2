"""The published page: its policy, its own origin only, and what it says when it cannot work."""

import pytest
from selenium.webdriver.common.by import By

from tests.browser.harness import (
    axe_findings,
    before_load,
    console_errors,
    duty_link,
    duty_power,
    engine_state,
    type_into,
    wait_for_engine,
    wait_for_offline,
    wait_for_output,
)
from tools.browser import wait_for
from tools.browser.pages import Pages
from tools.site.styles import BROWSERS

# What versions below the floor lack, by MDN's compatibility data.
LACKS = {
    "safari": "delete window.DecompressionStream",
    "chrome": "CSS.supports = (_property, value) => !value.includes('color-mix')",
    "firefox": "Worker = class extends Worker { constructor(address) { super(address); } }",
}


def blocked_text(driver):
    return wait_for(lambda: driver.find_element(By.ID, "blocked").text, "the message")


def test_visit_stays_under_its_own_path_and_logs_no_error(driver, server):
    driver.get(server.url + duty_link(17))
    wait_for_output(driver, "shaft_power", duty_power(17))
    wait_for_offline(driver, "ready")
    fetched = driver.execute_script("return performance.getEntriesByType('resource').map((e) => e.name)")
    assert any(url.endswith(".wasm") for url in fetched)
    assert [url for url in fetched if not url.startswith(server.url)] == []
    assert not driver.find_element(By.ID, "blocked").is_displayed()
    assert console_errors(driver) == []


def test_policy_stops_inline_scripts_and_other_origins(driver, server, site):
    driver.get(site)
    script = """
        document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
        return fetch(arguments[0], { mode: "no-cors" }).then(() => "fetched", () => "refused");
    """
    assert driver.execute_script(script, server.url + "index.html") == "refused"
    assert driver.execute_script("return window.ran") is None
    assert server.log == []


def test_what_is_typed_during_a_failed_load_is_answered_after_the_retry(driver, server):
    server.faults["*.wasm"] = "missing"
    driver.get(server.url + duty_link(17))
    wait_for_engine(driver, "failed")
    type_into(driver, "flow", "21")
    server.faults.clear()
    driver.find_element(By.ID, "retry").click()
    wait_for_output(driver, "shaft_power", duty_power(21))


def test_missing_module_is_reported(driver, server):
    server.faults["*/shared-*.js"] = "missing"
    driver.get(server.url)
    assert "did not load completely" in blocked_text(driver)
    assert engine_state(driver) == "failed"


@pytest.mark.parametrize("lack", LACKS.values(), ids=LACKS)
def test_old_browser_is_told_the_versions_and_loads_no_engine(driver, server, dist, lack):
    before_load(driver, lack)
    for address in (server.url, (dist / "pumpcalc.html").as_uri()):
        driver.get(address)
        text = blocked_text(driver)
        assert "too old" in text
        assert "Chrome or Edge {chrome}, Firefox {firefox} or Safari {safari}".format(**BROWSERS) in text
        assert driver.execute_script("return document.body.innerText") == text
        wait_for(lambda: "cannot work here" in "".join(console_errors(driver)), "main.js to give up")
        assert engine_state(driver) == "failed"
    assert not server.requested("*.wasm")


def test_nothing_needs_light_dark(dist):
    ours = [*dist.glob("*.html"), *dist.glob("assets/css/*"), *dist.glob("assets/js/**/*.js")]
    assert len(ours) > 10
    assert [path.name for path in ours if "light-dark(" in path.read_text("utf-8")] == []


def test_browser_without_webassembly_is_told(driver, site):
    before_load(driver, "delete window.WebAssembly")
    driver.get(site)
    assert "needs WebAssembly" in blocked_text(driver)
    assert engine_state(driver) == "failed"


@pytest.mark.parametrize("flags", ["", "allow-scripts"])
def test_sandbox_without_the_flags_names_them(driver, site, tmp_path, flags):
    frame = f'<iframe sandbox="{flags}" src="{site}index.html?embed=1" width="900" height="600"></iframe>'
    (tmp_path / "index.html").write_text(frame)
    with Pages(tmp_path) as host:
        driver.get(host.url)
        driver.switch_to.frame(0)
        shown = "return document.body.innerText"
        wait_for(lambda: "allow-scripts allow-same-origin" in driver.execute_script(shown), "the message")


@pytest.mark.parametrize("page", ["validation.html", "licences.html"])
def test_page_of_text_is_styled_accessible_and_fits_a_phone(new_driver, site, page):
    driver = new_driver(size=(320, 640))
    driver.get(site + page)
    assert console_errors(driver) == []
    assert driver.execute_script("return document.documentElement.scrollWidth") <= 320
    assert axe_findings(driver) == {}
