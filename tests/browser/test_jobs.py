"""One job across the calculators that share an installation, and where the next job begins."""

import json

import pytest
from selenium.webdriver.support.select import Select

from tests.browser.page import Page
from tools.browser import wait_for

HEAD, SYSTEM = "Head needed", "Operating point"
ENERGY = "Running cost"
PIPES = json.dumps([{"pipe": "1 in PVC sch 80", "length": "200 ft"}])
WELL = {"layout": "well", "water_depth": "90 ft", "discharge_level": "0 ft", "pipes": PIPES}
RUNNING = {"pump_efficiency": "50 %", "motor_efficiency": "70 %", "hours": "2500 h", "price": "0.2"}


@pytest.fixture
def page(driver, site):
    """At the operating point of a well, with a curve of the user's own."""
    page = Page(driver, site).open("head", flow="12 gpm", **WELL, **RUNNING)
    return page.press(SYSTEM).type("curve[0].head", "160")


def rows(page, name):
    return json.loads(page.link[name])


def test_a_reset_or_an_example_leaves_the_last_curve_behind(page):
    page.press(HEAD).press("Reset").type("flow", "140")
    head = page.text("[data-output=total_head]")
    assert rows(page.press(SYSTEM), "curve") == [{"flow": "140 gpm", "head": head, "efficiency": "72 %"}]
    page.type("curve[0].head", "99").press(HEAD)
    Select(page.find("#examples")).select_by_visible_text("Sump")
    assert [row["flow"] for row in rows(page.settle().press(SYSTEM), "curve")] == ["35 gpm"]


def test_a_link_is_a_job_of_its_own_and_leaves_the_users_alone(page):
    page.open("head", flow="18 gpm", **WELL).press(SYSTEM)
    assert [row["flow"] for row in rows(page, "curve")] == ["18 gpm"]
    page.type("curve[0].head", "222").press(HEAD).type("water_depth", "70").press(SYSTEM)
    assert (page.value("curve[0].head"), page.value("water_depth")) == ("222", "70")
    page.press("Back to mine")
    assert (page.value("curve[0].head"), page.value("water_depth")) == ("160", "90")
    page.open("head", flow="19 gpm", **WELL).press("Keep this as mine").press(SYSTEM)
    assert [row["flow"] for row in rows(page, "curve")] == ["19 gpm"]


def test_the_samples_curve_gives_way_to_the_duty(page):
    page.press("Reset").press(HEAD).type("flow", "18").press(SYSTEM)
    assert [row["flow"] for row in rows(page, "curve")] == ["18 gpm"]


def test_a_reset_starts_a_new_job_and_is_undone_whole(page):
    before = page.link
    assert "kept under Jobs" in page.press("Reset").text("#notices")
    assert page.press(HEAD).value("flow") != "12"
    assert page.press("Undo").link == before
    page.press("Reset").driver.back()
    wait_for(lambda: page.value("curve[0].head") == "160", "the last case")
    page.settle().press(HEAD)
    assert (page.value("flow"), page.value("water_depth"), page.link["hours"]) == ("12", "90", "2500 h")


def test_savings_start_from_the_users_flow_and_hours(page):
    page.press(ENERGY)
    assert rows(page, "duty") == [{"flow": "12 gpm", "hours": "2500 h"}]
    assert "drive_cost" not in page.link
    page.type("price", "0.3").press(SYSTEM).type("curve[0].head", "170").press(ENERGY)
    assert rows(page, "duty") == [{"flow": "12 gpm", "hours": "2500 h"}]


def test_a_shortlisted_pump_outranks_the_stand_in_and_an_opened_one_the_shortlist(driver, site):
    def pump(name, head):
        points = ((0, 1.3, 0), (12, 1, 55), (20, 0.5, 45))
        curve = [
            {"flow": f"{q} gpm", "head": f"{head * h:g} ft", "efficiency": f"{e} %"} for q, h, e in points
        ]
        return {"name": name, "curve": curve}

    def shown():
        return rows(page, "curve"), page.text(".pump-name")

    small, large = pump("Small", 130), pump("<b>Large", 200)
    page = Page(driver, site).open("select", flow="12 gpm", **WELL, candidates=json.dumps([large, small]))
    page.press(HEAD).type("water_depth", "91").press(SYSTEM)
    assert shown() == (small["curve"], "Small")
    page.press(HEAD).type("water_depth", "150").press("Choose a pump").type("flow", "12.1").press(SYSTEM)
    assert shown() == (large["curve"], "<b>Large")
    page.press("Choose a pump").find(".ranking li button").click()
    page.settle().press(ENERGY).press(HEAD).type("water_depth", "92").press(ENERGY)
    assert shown() == (large["curve"], "<b>Large")
    page.press("Choose a pump").type("flow", "12.2").press(SYSTEM)
    assert shown() == (large["curve"], "<b>Large")
    page.run("dispatchEvent(new Event('beforeprint'))")
    assert "Pump: <b>Large" in page.run("return document.querySelector('.sheet header').textContent")
    assert page.type("curve[0].head", "261").text(".pump-name") == ""


def test_the_users_flow_goes_on_unrounded(page):
    assert page.press(HEAD).type("flow", "12.345").press(SYSTEM).link["target_flow"] == "12.345 gpm"
