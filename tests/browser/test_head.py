"""The installation on the page: its layouts, their sketches, and where the head goes."""

import json

import pytest
from selenium.webdriver.support.select import Select

from pumpcalc.calculators.head.examples import EXAMPLES
from pumpcalc.case import calculate
from tests.browser.harness import axe_findings, console_errors
from tests.browser.page import Page
from tools.browser import wait_for

PIPE = {"pipe": "2 in PVC sch 40", "length": "100 ft"}
WELL = {"layout": "well", "water_depth": "80 ft", "discharge_level": "5 ft", "discharge_pressure": "50 psi"}
LONG = "West wing, WWW ground floor and the workshop behind it"
SKETCHES = {
    "close levels": {**WELL, "water_depth": "1 ft", "drawdown": "0.5 ft", "pump_depth": "900 ft"},
    "uncovered": {**WELL, "drawdown": "21 ft", "pump_depth": "100 ft", "discharge_level": "-6 ft"},
    "artesian": {**WELL, "water_depth": "-3 ft", "drawdown": "2 ft", "discharge_level": "200 ft"},
    "all at the ground": {**WELL, "water_depth": "0 ft", "discharge_level": "0 ft"},
    "bare loop": {"layout": "closed"},
    "many runs": {"layout": "closed", "pipes": [{**PIPE, "runs": "40"}]},
    "crowded loop": {
        "layout": "closed",
        "fill_pressure": "12 psi",
        "pipes": [{**PIPE, "branch": f"{number} {LONG}"} for number in range(9)],
        "equipment": [{"name": LONG, "loss": "2 ft"}] * 9,
    },
}
#: The labels that leave the sketch, or touch another.
CLASHES = """
const sketch = document.querySelector('.schematic svg'), all = sketch.viewBox.baseVal;
const labels = [...sketch.querySelectorAll('text:not(:empty)')].map((text) => [text, text.getBBox()]);
const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 12;
return labels.filter(([text, a]) =>
  a.x < 0 || a.y < 0 || a.x + a.width > all.width || a.y + a.height > all.height ||
  labels.some(([other, b]) => other !== text && meet(a, b))).map(([text]) => text.textContent);
"""


@pytest.fixture
def page(shared_driver, site):
    yield Page(shared_driver, site)
    assert console_errors(shared_driver) == []


def open_head(page, **inputs):
    given = {"flow": "10 gpm", "pipes": [PIPE], **inputs}
    return page.open("head", **{k: v if isinstance(v, str) else json.dumps(v) for k, v in given.items()})


def load_example(page, index):
    Select(page.find("#examples")).select_by_value(str(index))
    return page.settle()


def test_every_example_shows_its_answer_and_bar_without_scrolling(page):
    page.open("head")
    for index, example in enumerate(EXAMPLES):
        load_example(page, index)
        assert page.is_in_view(".verdict"), example.title
        assert page.is_in_view(".breakdown"), example.title
        assert page.run(CLASHES) == [], example.title
    assert axe_findings(page.driver) == {}


def test_an_example_comes_in_the_units_on_show(page):
    assert load_example(page.open("head", units="metric"), 1).link["water_depth"] == "25 m"
    assert load_example(page.open("head", units="us"), 1).link["water_depth"] == "80 ft"


@pytest.mark.parametrize("name", SKETCHES)
def test_the_labels_of_a_sketch_stay_apart(page, name):
    assert open_head(page, **SKETCHES[name]).state == "current"
    assert page.run(CLASHES) == []


@pytest.mark.parametrize(("depth", "is_dry"), [("100 ft", True), ("102 ft", False)])
def test_a_pump_is_drawn_clear_of_the_water_or_under_it(page, depth, is_dry):
    open_head(page, **WELL, drawdown="21 ft", pump_depth=depth)
    pump, water = (page.find(f".schematic .{name}").rect for name in ("pump", "deep"))
    assert pump["y"] + pump["height"] < water["y"] if is_dry else pump["y"] > water["y"]
    assert ("out of the water" in page.find(".schematic svg").accessible_name) == is_dry


def test_the_bar_is_to_scale_and_a_fall_helps(page):
    """Constant losses of 30 ft and 10 ft, less a fall of 20 ft."""
    items = [{"name": "=Filter", "loss": "30 ft"}, {"name": "Meter", "loss": "10 ft"}]
    open_head(page, suction_level="20 ft", discharge_level="0 ft", pipes=[], equipment=items)
    assert page.text(".verdict strong") == "You need 10 gpm at 20 ft"
    pieces = page.driver.find_elements("css selector", ".bar rect")
    whole = page.find(".bar").rect["width"]
    assert [piece.rect["width"] / whole for piece in pieces] == pytest.approx([0.5, 0.75, 0.25], abs=0.005)
    assert len({piece.value_of_css_property("fill") for piece in pieces}) == 3
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    is_printed = page.find(".bar").is_displayed()
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
    assert is_printed
    page.run("navigator.clipboard.writeText = async (text) => { window.copied = text }")
    page.press("Copy results")
    copied = wait_for(lambda: page.run("return window.copied"), "the copied text").replace("−", "-")
    assert "1. Fall: -20.00 ft (helps)\n2. =Filter: 30.00 ft (75 %)\n3. Meter: 10.00 ft (25 %)" in copied


def test_a_warning_that_like_rows_repeat_is_shown_once(page):
    inputs = {"flow": "10 gpm", "layout": "closed", "equipment": [{"loss": "2 ft", "side": "suction"}] * 2}
    sent = [warning["message"] for warning in calculate({"calculator": "head", "inputs": inputs})["warnings"]]
    assert len(set(sent)) < len(sent)
    open_head(page, **inputs, pipes=[])
    assert [page.text(".messages").count(message) for message in sent] == [1] * len(sent)


@pytest.mark.parametrize(("width", "lines"), [(320, 2), (375, 2), (930, 1), (1024, 1), (1280, 1), (1366, 1)])
def test_the_main_calculators_fit_the_tabs(page, width, lines):
    size = {"width": width, "height": 700, "deviceScaleFactor": 1, "mobile": width < 500}
    page.open("head").driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    page.run("document.querySelector('#jobs span').textContent = 'North orchard, lower block (copy 2)'")
    found = page.run(
        """return [...document.querySelectorAll('.tabs a')].map((tab) => {
          const range = new Range();
          range.selectNodeContents(tab);
          return range.getClientRects().length;
        })"""
    )
    wide = page.run("return document.documentElement.scrollWidth")
    page.driver.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert max(found) <= lines
    assert wide <= width


def test_the_layout_decides_the_fields_of_a_row_and_their_words(page):
    open_head(page, layout="closed", pipes=[{**PIPE, "side": "suction"}])
    assert page.input("pipes[0].side").is_displayed()  # what a link holds is never hidden
    page.choose("layout", "well")
    assert not page.input("pipes[0].side").is_displayed()
    assert "side" not in page.link["pipes"]
    assert page.input("discharge_level").accessible_name == "Height of the tank"
    assert "Height of the tank is needed" in page.text(".messages")
    page.choose("layout", "open")
    assert page.input("pipes[0].side").is_displayed()
    assert "suction" in page.link["pipes"]
    assert "Discharge level is needed" in page.text(".messages")


def test_pipes_start_with_an_open_row_and_equipment_with_none(page):
    page.open("head", flow="10 gpm", layout="closed")
    assert page.text("[data-field=pipes] [open] > summary > span") == "Section 1"
    assert page.text("[data-field=equipment] .line") == ""
    page.press("Add item").type("equipment[0].name", "pH probe")
    assert page.text("[data-field=equipment] summary > span").startswith("pH probe")


def test_gravity_is_a_choice_with_nothing_to_type(page):
    open_head(page, suction_level="60 ft", discharge_level="0 ft").press("Gravity")
    assert page.text(".verdict strong").startswith("Gravity gives")
    assert not page.input("available_head").is_displayed()
    assert not page.find("#job-bar [data-route=system]").is_displayed()
    page.open("head", **page.link)
    assert not page.input("available_head").is_displayed()
    assert page.press("Pump's head").value("available_head") == ""
    assert "counts the fall twice" in page.type("available_head", "60").text(".messages")
    assert page.find("#job-bar [data-route=system]").is_displayed()


def test_an_untouched_example_gives_way_to_that_of_the_layout(page):
    page.open("head", units="us").type("flow", "8").choose("layout", "well")
    assert (page.link["flow"], page.link["discharge_level"]) == ("8 gpm", "5 ft")
    assert "steel" not in page.link["pipes"]
    page.type("pipes[0].length", "300").choose("layout", "closed")
    assert (page.link["fill_pressure"], page.value("pipes[0].length")) == ("12 psi", "300")


def test_a_blank_is_asked_for_and_a_fault_is_red(page):
    def colour():
        return page.find(".messages .notice").value_of_css_property("background-color")

    open_head(page, suction_level="0 ft", discharge_level="9 ft").choose("layout", "well")
    assert page.text(".messages strong") == "Still to enter: one input"
    assert page.run("return document.querySelector('.schematic svg')") is None
    asking = colour()
    assert page.type("water_depth", "deep").text(".messages strong") == "No result: check one input"
    assert colour() != asking


def test_a_phone_shows_a_curves_remove_buttons_and_each_sections_loss(page):
    size = {"width": 375, "height": 700, "deviceScaleFactor": 1, "mobile": True}
    page.open("system").driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    last = page.driver.find_element(
        "xpath", "//table[caption='Losses by section']//th[starts-with(., 'Fittings')]"
    )
    edges = [
        each.rect["x"] + each.rect["width"] for each in (last, page.find("[data-field=curve] tbody button"))
    ]
    page.driver.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert max(edges) < 360
