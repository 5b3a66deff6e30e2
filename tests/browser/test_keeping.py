"""Keeping the work: the address, storage, case files and copied text."""

import json
from pathlib import Path

import pytest

from pumpcalc import calculate
from tests.browser.harness import duty_link, duty_power, wait_for_download, wait_for_engine, wait_for_output
from tests.browser.page import Page
from tools.browser import wait_for

FORMATS = Path(__file__).parents[1] / "formats"


@pytest.fixture
def page(driver, site):
    return Page(driver, site).open("power")


def come_back(page):
    page.driver.get("about:blank")
    page.driver.get(page.site)
    wait_for_engine(page.driver)
    return page.settle()


def test_back_undoes_moves_and_resets_but_not_each_key(page):
    entries = page.run("return history.length")
    page.type("flow", "12345")
    assert page.run("return history.length") == entries
    page.press("Reset").press("Flow from power")
    page.driver.back()
    wait_for_output(page.driver, "shaft_power", duty_power(15))
    page.driver.back()
    wait_for_output(page.driver, "shaft_power", duty_power(12345))
    page.driver.forward()
    wait_for_output(page.driver, "shaft_power", duty_power(15))


def test_the_address_catches_up_with_very_fast_typing(page):
    page.press("Title and notes, for printing").type("notes", "x" * 300)
    wait_for(lambda: page.driver.current_url.endswith("notes=" + "x" * 300), "the address")


@pytest.mark.parametrize("leave", ["location.reload()", "history.back()"])
def test_what_is_typed_just_before_leaving_is_there_on_return(page, leave):
    page.open("flow").press("Pump power").type("flow", "21").settle()
    page.run(
        """history.replaceState = () => {};  // However slow the test is, the address has not been written.
        const input = document.querySelector("[name=flow]");
        input.value = "34";
        input.dispatchEvent(new Event("input"));
        document.querySelector(".workspace").remove();"""
        + leave
    )
    page.settle()
    if "back" in leave:
        page.run("delete history.replaceState; history.forward()")
    wait_for_output(page.driver, "shaft_power", duty_power(34))
    assert page.link["flow"] == "34 gpm"


def test_last_inputs_return_and_a_link_replaces_them_only_when_asked(page):
    page.type("flow", "21")
    assert come_back(page).output("shaft_power") == pytest.approx(duty_power(21))
    page.driver.get(page.site + duty_link(50))
    wait_for_output(page.driver, "shaft_power", duty_power(50))
    page.type("flow", "51").press("Reset")
    assert come_back(page).output("shaft_power") == pytest.approx(duty_power(21))
    page.open("power")
    assert page.output("shaft_power") == pytest.approx(duty_power(15))
    assert page.press("Restore my last inputs").output("shaft_power") == pytest.approx(duty_power(21))
    page.driver.get(page.site + duty_link(50))
    wait_for_output(page.driver, "shaft_power", duty_power(50))
    page.press("Keep this as mine")
    assert come_back(page).output("shaft_power") == pytest.approx(duty_power(50))


def test_a_damaged_or_newer_link_changes_nothing(page):
    page.type("flow", "21")
    for link, reason in (
        ("#/system?curve=%5B%7B%22flow%22", "cut short"),
        ("#/system?curve=5", "not a list"),
        ("#/power?flow=1+gpm&format=2", "newer"),
        ("#/power?flow=1+gpm&flow=2+gpm", "twice"),
        ("#/power?flow=1+gpm&decimal=x", "decimal mark"),
        ("#/turbine?flow=1+gpm", "no calculator"),
    ):
        page.driver.get(page.site + link)
        wait_for(lambda reason=reason: reason in page.text("#notices"), reason)
        assert page.output("shaft_power") == pytest.approx(duty_power(21))
        assert page.link["flow"] == "21 gpm"


def test_a_saved_case_opens_again_and_runs_in_the_library(page, downloads):
    page.type("flow", "21").press("Title and notes, for printing").type("title", "Barn/well").press("Save")
    file = wait_for_download(downloads, "Barn-well.json")
    assert calculate(json.loads(file.read_text("utf-8")))["outputs"]["shaft_power"]["value"] == pytest.approx(
        duty_power(21)
    )
    page.press("Flow from power").find("#open-case").send_keys(str(file))
    wait_for_output(page.driver, "shaft_power", duty_power(21))
    assert page.value("title") == "Barn/well"


def test_a_damaged_or_newer_file_changes_nothing(page, tmp_path):
    page.type("flow", "21")
    for content, reason in (
        ('{"format": 1, "calculator": "pow', "not valid JSON"),
        ('{"format": 2, "calculator": "power", "inputs": {}}', "newer"),
        ('{"format": 1, "calculator": "system", "inputs": {"curve": "x"}}', "not a list"),
    ):
        (tmp_path / "case.json").write_text(content)
        page.find("#open-case").send_keys(str(tmp_path / "case.json"))
        wait_for(lambda reason=reason: reason in page.text("#notices"), reason)
        assert page.output("shaft_power") == pytest.approx(duty_power(21))


@pytest.mark.parametrize("folder", sorted(FORMATS.iterdir()), ids=lambda folder: folder.name)
def test_what_every_released_format_stored_opens_whole(page, folder, downloads):
    """Each folder has the Hydraulic Institute's example as a file, a link and browser storage."""
    case = json.loads((folder / "case.json").read_text("utf-8"))

    def check():
        wait_for(lambda: page.output("flow") == pytest.approx(0.01261803928, rel=0.002), "the stored case")
        page.press("Save")
        file = wait_for_download(downloads, "*.json")
        assert json.loads(file.read_text("utf-8")) == case
        file.unlink()
        page.press("Pump power")

    page.find("#open-case").send_keys(str(folder / "case.json"))
    check()
    page.driver.get(page.site + (folder / "link.txt").read_text("utf-8").strip())
    check()
    page.run(
        "localStorage.clear(); Object.assign(localStorage, arguments[0])",
        json.loads((folder / "storage.json").read_text("utf-8")),
    )
    come_back(page)
    check()


def test_copy_results_gives_inputs_and_results_as_text(page):
    permissions = {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]}
    page.driver.execute_cdp_cmd("Browser.grantPermissions", permissions)
    page.press("Copy results")
    lines = wait_for(lambda: page.run("return navigator.clipboard.readText()"), "the clipboard").splitlines()
    assert {"Flow: 15 gpm", "Pressure: 60 psi", "Shaft (brake) power: 0.750 hp (0.559 kW)"} <= set(lines)


def test_pump_and_pipework_carry_over_to_energy_and_back(page):
    page.open("system").type("discharge_level", "110").type("pipes[1].length", "900")
    system = page.link
    page.press("Running cost")
    assert page.state == "current"
    assert system.items() <= page.link.items()
    page.type("suction_level", "-3").press("Operating point")
    assert page.link == {**system, "suction_level": "-3 ft"}


def test_system_and_energy_share_one_pump_by_any_route(page):
    def visit(route):
        page.press("Pump power").press("All calculators").find(f".menu [data-route={route}]").click()
        return page.settle()

    page.open("system").type("discharge_level", "33")
    assert visit("energy").value("discharge_level") == "33"
    page.type("discharge_level", "40")
    assert visit("system").value("discharge_level") == "40"
    page.type("discharge_level", "50")
    come_back(page)
    assert visit("energy").value("discharge_level") == "50"


def test_one_installation_goes_from_head_through_system_to_energy(page):
    inputs = {"flow": "12 gpm", "layout": "well", "water_depth": "90 ft", "discharge_level": "0 ft"}
    pipes = json.dumps([{"pipe": "1 in PVC sch 80", "length": "200 ft"}])
    page.open("head", **inputs, pipes=pipes, pump_efficiency="50 %", motor_efficiency="70 %").type(
        "flow", "11"
    )
    flow = page.output("flow")
    page.press("Operating point")
    assert (page.link["water_depth"], page.link["target_flow"]) == ("90 ft", "11 gpm")
    assert page.output("flow") == pytest.approx(flow, rel=0.01)  # the duty stands in for the pump
    page.type("discharge_level", "1").press("Head needed").type("flow", "14")
    page.press("Operating point")
    assert (page.value("curve[0].flow"), page.link["target_flow"]) == ("14", "14 gpm")
    page.type("curve[0].head", "150").type("target_flow", "9").press("Head needed")
    assert page.type("water_depth", "95").link["flow"] == "14 gpm"
    assert page.press("Operating point").link["target_flow"] == "9 gpm"
    page.press("Head needed")
    come_back(page).press("Running cost")
    assert page.state == "current"
    assert (page.value("water_depth"), page.value("curve[0].head")) == ("95", "150")
    page.type("pipes[0].length", "210").press("Head needed")
    assert (page.value("pipes[0].length"), page.value("drive_efficiency")) == ("210", "")


def test_switched_off_pipes_outlast_a_reload(page):
    flow = page.open("system").type("pipes[1].length", "777").output("flow")
    page.press("One measured point").type("known_flow", "400").type("known_head", "120")
    assert "pipes" not in come_back(page).link
    assert page.press("Its pipes").output("flow") == flow
