"""Long forms: the answer in view while editing, rows as lines, and help for the field in hand."""

import json

import pytest
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from pumpcalc.calculators import PATH, find_calculator
from tests.browser.harness import console_errors
from tests.browser.page import Page
from tools.browser import wait_for

FRAMES = "return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
OPEN_ALL = "for (const details of document.querySelectorAll('main details')) details.open = true"
#: The headline, and the first 200 pixels of the chart, which hold its main panel.
IS_SEEN = """
  const [headline, chart] = ['.headline [data-output]', '.chart canvas'].map(
    (selector) => document.querySelector(selector).getBoundingClientRect());
  return headline.top >= 0 && headline.height > 0 && chart.top >= 0 && chart.top + 200 <= innerHeight;
"""
SIDEWAYS = """
  return [document.documentElement, ...document.querySelectorAll('main *')]
    .filter((each) => each.scrollWidth > each.clientWidth + 1 && each.querySelector('table'))
    .filter((each) => !each.parentElement || /auto|scroll/.test(getComputedStyle(each).overflowX))
    .map((each) => each.innerText.slice(0, 60));
"""


@pytest.fixture
def page(shared_driver, site):
    return Page(shared_driver, site)


@pytest.fixture
def phone(page):
    size = {"width": 375, "height": 667, "deviceScaleFactor": 1, "mobile": True}
    page.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    yield page
    size |= {"width": 1366, "height": 768, "mobile": False}
    page.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)


def examples(page, route):
    page.open(route)
    for index, example in enumerate(find_calculator(route).examples):
        Select(page.find("#examples")).select_by_value(str(index))
        page.settle().run(FRAMES)
        yield example.title


def lines(page):
    script = "return [...document.querySelectorAll('[data-field=pipes] .line > * > summary > span')]"
    return page.run(script + ".map((line) => line.textContent)")


def test_the_system_example_is_a_short_form(page):
    page.open("system")
    assert page.find("form").rect["height"] < 1700
    assert lines(page)[1] == "500 ft of 4 in steel, 6 fittings: 54.8 ft"


@pytest.mark.parametrize("route", PATH)
def test_the_headline_and_the_chart_stay_in_view_on_a_laptop(page, route):
    for title in examples(page, route):
        for edge in ("start", "center", "end"):
            page.run("document.querySelector('form').scrollIntoView({block: arguments[0]})", edge)
            page.run(FRAMES)
            assert page.run(IS_SEEN), (title, edge)


def test_typing_brings_back_an_answer_that_was_scrolled_away(page):
    page.open("system").run(FRAMES)
    page.run("document.querySelector('.results').scrollTop = 900")
    page.run(FRAMES)
    assert not page.run(IS_SEEN)
    assert page.type("pipes[1].length", "600").run(IS_SEEN)


def test_on_a_phone_the_answer_is_one_tap_away_and_so_is_the_field(phone):
    field = phone.open("system").type("pipes[1].length", "600").input("pipes[1].length")
    top = "return arguments[0].getBoundingClientRect().top"
    before = phone.run(top, field)
    assert phone.is_in_view(".echo")
    assert phone.text("[data-output=flow]") in phone.text(".echo")
    phone.find(".echo").click()
    wait_for(lambda: phone.run(IS_SEEN), "the answer in view")
    phone.press("Back to Length")
    assert phone.driver.switch_to.active_element == field
    assert phone.run(top, field) == pytest.approx(before, abs=1)


@pytest.mark.parametrize("route", PATH)
def test_no_table_scrolls_sideways_on_a_phone(phone, route):
    for title in examples(phone, route):
        for _ in range(2):  # A row has its own folded part only once it is open.
            phone.run(OPEN_ALL)
            phone.run(FRAMES)
        assert phone.run(SIDEWAYS) == [], title


def test_a_line_is_duplicated_moved_removed_and_restored(page):
    def lengths():
        return [row["length"] for row in json.loads(page.link["pipes"])]

    page.open("system").press("Duplicate, move or remove section 2").press("Duplicate section 2")
    assert lines(page)[1] == lines(page)[2]
    page.type("pipes[2].length", "50").type("pipes[2].fittings[0].count", "1")
    assert [line.partition(":")[0] for line in lines(page)[1:]] == [
        "500 ft of 4 in steel, 6 fittings",
        "50 ft of 4 in steel, 3 fittings",
    ]
    flow, (_, long, short) = page.output("flow"), lines(page)

    page.press("Move up section 3")
    assert (lengths(), lines(page)[1:]) == (["25 ft", "50 ft", "500 ft"], [short, long])
    assert page.output("flow") == pytest.approx(flow)
    page.find('[data-row="pipes[1]"] summary').send_keys(Keys.ALT, Keys.DOWN)
    assert page.settle() and lengths() == ["25 ft", "500 ft", "50 ft"]

    assert page.press("Remove section 3").output("flow") > flow
    assert page.press("Restore section 3").output("flow") == pytest.approx(flow)
    assert console_errors(page.driver) == []


def test_a_closed_line_tells_of_its_fault_and_no_line_keeps_an_old_loss(page):
    page.open("system").type("pipes[1].length", "far").find('[data-row="pipes[1]"] summary').click()
    first, second = lines(page)
    assert ":" not in first
    assert second.endswith("check this one")
    page.find(".messages li button, .messages li a").click()
    assert page.driver.switch_to.active_element.get_attribute("name") == "pipes[1].length"


def test_help_is_for_the_field_in_hand(page):
    def shown():
        script = "return [...document.querySelectorAll('form .help')].filter((help) => help.offsetHeight > 1)"
        return page.run(script + ".map((help) => help.closest('[data-field]').dataset.field)")

    page.open("system")
    assert shown() == []
    page.input("discharge_level").click()
    assert shown() == ["discharge_level"]
    page.input("discharge_level").send_keys(Keys.ESCAPE)
    assert shown() == []


def test_a_blank_row_among_others_takes_none_of_their_losses(page):
    before = lines(page.open("system"))
    page.press("Add section")
    for place in (3, 2):
        page.press(f"Move up section {place}")
    page.press("Duplicate section 1")
    assert lines(page) == ["Section 1", "Section 2", *before]
