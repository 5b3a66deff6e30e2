"""The main job in a second browser engine."""

import pytest

from tests.browser.harness import Engine, duty_link, duty_power, wait_for_offline, wait_for_output
from tests.reference import check, load_cases
from tools.browser import firefox


@pytest.fixture(scope="module")
def browser():
    with firefox.start() as browser:
        yield browser


def calculate_by_typing(browser, url):
    browser.get("about:blank")
    browser.get(url + duty_link(17))
    wait_for_output(browser, "shaft_power", duty_power(17))
    browser.type("[name=flow]", "42")
    wait_for_output(browser, "shaft_power", duty_power(42))


def test_typing_online_and_then_offline(browser, server):
    server.cache_control = "no-store"  # so that only the service worker can have kept anything
    calculate_by_typing(browser, server.url)
    wait_for_offline(browser, "ready")
    server.stop()
    calculate_by_typing(browser, server.url)


def test_single_file(browser, dist):
    calculate_by_typing(browser, (dist / "pumpcalc.html").as_uri())


def test_index_from_disk_points_to_the_single_file(browser, dist):
    browser.get((dist / "index.html").as_uri())
    assert "pumpcalc.html" in browser.execute_script("return document.getElementById('blocked').innerText")


def test_reference_cases(browser, site):
    engine = Engine(browser, site)
    for entry in load_cases():
        check(entry, engine.call("calculate", {"case": entry["case"]}))
