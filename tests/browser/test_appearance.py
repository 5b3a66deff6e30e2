"""How the page looks and is reached: accessibility, small screens, the chart, and the printed sheet."""

import re

import pytest
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

from pumpcalc.calculators import all_calculators
from tests.browser.harness import axe_findings, before_load, duty_power, wait_for_download
from tests.browser.page import Page
from tools.browser import wait_for

IDS = [calculator.id for calculator in all_calculators()]
OPEN_ALL = "for (const details of document.querySelectorAll('main details')) details.open = true"


@pytest.fixture
def page(shared_driver, site):
    return Page(shared_driver, site)


@pytest.mark.parametrize(("theme", "size"), [("light", (1366, 768)), ("dark", (320, 640))])
def test_every_calculator_is_accessible_and_fits_the_screen(new_driver, site, theme, size):
    page = Page(new_driver(size=size, mobile=size[0] < 500), site)
    features = [{"name": "prefers-color-scheme", "value": theme}]
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
    for route, inputs in [*((name, {}) for name in IDS), ("system", {"suction_level": "x", "stray": "1"})]:
        page.open(route, **inputs).run(OPEN_ALL)
        assert axe_findings(page.driver) == {}, route
        assert page.run("return document.documentElement.scrollWidth") <= size[0], route
    page.press("All calculators")
    assert axe_findings(page.driver) == {}
    red = int(re.findall(r"\d+", page.run("return getComputedStyle(document.body).backgroundColor"))[0])
    assert (red < 128) == (theme == "dark")


@pytest.mark.parametrize("route", ["power", "flow", "pipe-flow"])
def test_answer_and_chart_need_no_scrolling_on_a_laptop(page, route):
    page.open(route)
    assert page.is_in_view("[data-output]")
    assert page.is_in_view("canvas")


def test_enter_and_calculate_bring_the_result_into_view_on_a_phone(new_driver, site):
    page = Page(new_driver(size=(375, 667), mobile=True), site).open("pipe-flow")
    assert not page.is_in_view("[data-output=flow]")
    assert page.is_in_view(".echo")
    assert page.text("[data-output=flow]") in page.text(".echo")
    page.input("electrical_power").send_keys(Keys.ENTER)
    wait_for(lambda: page.is_in_view("[data-output=flow]"), "the result in view")
    page.run("scrollTo(0, 0)")
    page.press("Calculate")
    wait_for(lambda: page.is_in_view("[data-output=flow]"), "the result in view")


def test_the_main_job_by_keyboard_alone(driver, site):
    page = Page(driver, site).open("flow")

    def tab_to(selector):
        for _ in range(40):
            ActionChains(driver).send_keys(Keys.TAB).perform()
            if page.run("return document.activeElement.matches(arguments[0])", selector):
                return driver.switch_to.active_element
        raise AssertionError(f"Tab never reached {selector}")

    tab_to(".tabs [data-route=power]").send_keys(Keys.ENTER)
    tab_to("#examples")
    ActionChains(driver).send_keys(Keys.DOWN * 3).perform()
    assert page.settle().link["head"] == "45 m"  # the third example
    ActionChains(driver).send_keys(Keys.UP * 2).perform()
    tab_to("[name=flow]").send_keys("30", Keys.ENTER)
    assert page.settle().output("shaft_power") == pytest.approx(duty_power(30))
    tab_to("canvas").send_keys(Keys.RIGHT)
    assert page.text(".readout").startswith("Flow 30 gpm")


def test_the_chart_is_sharp_and_reads_out_by_pointer_and_as_a_table(new_driver, site):
    page = Page(new_driver(scale=2), site).open("power")
    canvas = page.find("canvas")
    assert canvas.get_property("width") == pytest.approx(2 * canvas.rect["width"], abs=2)
    ActionChains(page.driver).move_to_element(canvas).perform()
    flow, _, power, _ = re.findall(r"([\d.]+) (?:gpm|hp)", page.text(".readout"))
    assert float(power) == pytest.approx(float(flow) * 0.75 / 15, rel=2e-3)
    page.press("The chart's data")
    assert "Line\tFlow (gpm)\tShaft power (hp)\nYour duty\t15\t0.75" in page.text(".chart-data")


def test_a_touch_reads_the_chart(new_driver, site):
    page = Page(new_driver(size=(375, 667), mobile=True), site).open("flow")
    box = page.run(
        "arguments[0].scrollIntoView(); return arguments[0].getBoundingClientRect()", page.find("canvas")
    )
    for kind, points in (("touchStart", [{"x": box["x"] + 150, "y": box["y"] + 100}]), ("touchEnd", [])):
        page.driver.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    head, flow = wait_for(lambda: re.findall(r"([\d.]+) (?:ft|gpm)", page.text(".readout")), "the read-out")
    assert float(head) * float(flow) == pytest.approx(100 * 415.2, rel=5e-3)  # constant power


def test_the_chart_saves_as_png(page, shared_downloads):
    page.open("system").press("Save as PNG")
    picture = wait_for_download(shared_downloads, "*.png").read_bytes()
    assert picture.startswith(b"\x89PNG")
    assert int.from_bytes(picture[16:20]) > 1500


def test_the_example_is_drawn_and_typing_is_kept_before_the_engine_is_up(driver, site):
    before_load(
        driver,
        "window.RealWorker = Worker; window.Worker = class { constructor() { throw new Error('held') } }",
    )
    driver.get(site)
    page = Page(driver, site).settle()
    assert page.output("shaft_power") == pytest.approx(duty_power(15))
    assert page.find("canvas").get_property("height") > 200
    page.input("flow").send_keys("0")
    assert page.output("shaft_power") is None
    page.find("[type=radio][value=metric]").click()
    page.input("pressure").send_keys("0")  # still beside "psi"
    page.run("window.Worker = RealWorker")
    page.press("Try again")
    assert page.output("shaft_power") == pytest.approx(10 * duty_power(150))
    assert page.entry("pressure") == ("41.369", "bar")
