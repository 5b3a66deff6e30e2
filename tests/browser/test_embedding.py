"""The page in a frame of a second origin, with storage and the clipboard denied."""

import json

import pytest
from selenium.webdriver.common.by import By

from tests.browser.harness import duty_power, wait_for_engine, wait_for_output
from tests.browser.page import Page
from tools.browser import wait_for
from tools.browser.pages import Pages

NO_STORAGE = {"profile.default_content_setting_values.cookies": 2}
LISTEN = "<script>heard = []; addEventListener('message', (event) => heard.push(event.data))</script>"


@pytest.fixture
def host(new_driver, site, tmp_path):
    """A host page with the Embed button's snippet for 15 gpm, less its leave to use the clipboard."""
    page = Page(new_driver(prefs=NO_STORAGE), site).open("power").press("Embed")
    snippet = page.find("dialog[open] textarea").get_attribute("value")
    snippet = snippet.replace('allow="clipboard-write"', "").replace("embed=1", "embed=1&amp;theme=dark")
    (tmp_path / "host").mkdir()
    (tmp_path / "host/index.html").write_text(
        f"<!doctype html>{LISTEN}{snippet}<iframe srcdoc=''></iframe>", "utf-8"
    )
    with Pages(tmp_path / "host") as server:
        page.driver.get(server.url)
        enter(page)
        wait_for_engine(page.driver)
        yield page.settle()


def enter(page):
    page.driver.switch_to.default_content()
    page.driver.switch_to.frame(page.driver.find_element(By.TAG_NAME, "iframe"))


def post(page, message, sender="window"):
    page.driver.switch_to.default_content()
    text = json.dumps({"source": "pumpcalc", "version": 1, "type": "set", **message})
    page.run(f"{sender}.eval(arguments[0])", f"top.frames[0].postMessage({text}, '*')")


def heard(page, kind):
    page.driver.switch_to.default_content()
    return page.run("return heard.filter((message) => message.type === arguments[0])", kind)


def test_it_shows_one_calculator_in_the_theme_and_leaves_the_history_alone(host):
    assert host.run("try { localStorage.length; return false } catch { return true }")
    assert not host.find("#site-header").is_displayed()
    assert host.run("return getComputedStyle(document.documentElement).colorScheme") == "dark"
    entries = host.run("return history.length")
    assert host.type("flow", "30").output("shaft_power") == pytest.approx(duty_power(30))
    assert host.press("Reset").output("shaft_power") == pytest.approx(duty_power(15))
    assert host.run("return history.length") == entries
    host.press("Copy results")
    shown = "return document.querySelector('dialog[open] textarea')?.value"
    assert "Shaft (brake) power: 0.750 hp" in wait_for(lambda: host.run(shown), "the text to copy by hand")


def test_it_reports_its_height_as_that_changes(host):
    host.press("Liquid")
    height = host.run("return Math.ceil(document.body.getBoundingClientRect().height)")
    wait_for(lambda: [m["height"] for m in heard(host, "height")[-1:]] == [height], "the new height")
    assert heard(host, "ready") == [{"source": "pumpcalc", "version": 1, "type": "ready"}]


def test_the_parent_sets_inputs_and_receives_results(host):
    def last(name):
        results = heard(host, "result")  # None yet, if the example on show is still the build's.
        return results and results[-1]["result"]["outputs"].get(name, {}).get("value")

    post(host, {"inputs": {"flow": "45 gpm", "motor_efficiency": None}})
    wait_for(lambda: last("shaft_power") == pytest.approx(duty_power(45)), "the result")
    assert last("electrical_power") is None
    post(host, {"calculator": "convert", "inputs": {"value": "1 ft", "to": "in"}})
    wait_for(lambda: last("converted") == pytest.approx(12), "another calculator's result")


def test_other_senders_and_versions_are_refused(host):
    post(host, {"inputs": {"flow": "99 gpm"}}, sender="frames[1]")
    post(host, {"inputs": {"flow": "98 gpm"}, "version": 2})
    post(host, {"inputs": ["97 gpm"]})
    wait_for(lambda: len(heard(host, "error")) == 2, "two refusals")
    enter(host)
    wait_for_output(host.driver, "shaft_power", duty_power(15))
    assert host.value("flow") == "15"


def test_the_parents_numbers_do_not_depend_on_the_visitors_decimal_mark(host):
    host.run("location.hash = '#/power?flow=1,5+gpm&pressure=60+psi&pump_efficiency=70&decimal=,'")
    wait_for_output(host.driver, "shaft_power", duty_power(1.5))
    post(host, {"inputs": {"pressure": "120.000 psi"}})
    enter(host)
    wait_for_output(host.driver, "shaft_power", duty_power(3))
