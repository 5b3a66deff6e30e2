"""Jobs side by side: the list, its file, kept pumps, two tabs, and storage that fails."""

import json
from pathlib import Path

import pytest
from selenium.webdriver.common.by import By

from pumpcalc.calculators import find_calculator
from tests.browser.harness import (
    axe_findings,
    before_load,
    console_errors,
    duty_link,
    duty_power,
    wait_for_download,
    wait_for_engine,
    wait_for_output,
)
from tests.browser.page import Page
from tests.importers.test_candidates import CATALOGUE
from tools.browser import wait_for

SAMPLES = Path(__file__).parents[1] / "formats/1"
FILL = """for (let size = 1 << 22, n = 0; size >= 1; n++) {
  try { localStorage.setItem(`other${n}`, 'x'.repeat(size)); } catch { size >>= 1; }
}"""


def sample(name):
    return json.loads((SAMPLES / name).read_text("utf-8"))


class Jobs(Page):
    def come_back(self, storage=None):
        """Visit the bare address again: with this in storage, if given, and nothing else."""
        self.driver.get(f"{self.site}licences.html")
        if storage is not None:
            self.run("localStorage.clear(); Object.assign(localStorage, arguments[0])", storage)
        self.driver.get(self.site)
        wait_for_engine(self.driver)
        return self.settle()

    def go(self, route):
        self.press("All calculators").find(f".menu [data-route={route}]").click()
        return self.settle()

    def back_to(self, name, value):
        self.driver.back()
        script = "return document.getElementsByName(arguments[0])[0]?.value"
        wait_for(lambda: self.run(script, name) == value, "the earlier case")
        return self.settle()

    def show_list(self):
        if not self.text(".shelf"):
            self.find("#jobs").click()
            wait_for(lambda: self.text("dialog[open] .shelf"), "the list")
        return self

    def names(self):
        self.show_list()
        return self.run("return [...document.querySelectorAll('.shelf [type=text]')].map((e) => e.value)")

    def rename(self, name):
        self.show_list().find(".shelf [aria-current] [type=text]").send_keys(name)
        return self

    def act(self, label, name):
        index = self.names().index(name)
        row = self.driver.find_elements(By.CSS_SELECTOR, ".shelf li")[index]
        row.find_element(By.XPATH, f'.//button[.="{label}"]').click()
        return self.settle()

    def take(self, file):
        self.show_list().run("document.querySelector('dialog[open] [role=status]').replaceChildren()")
        self.find("#import-jobs").send_keys(str(file))
        return wait_for(lambda: self.text("dialog[open] [role=status]"), "the import")

    def export(self, folder):
        self.show_list().press("Export all")
        file = wait_for_download(folder, "pumpcalc-jobs.json")
        content = json.loads(file.read_text("utf-8"))
        file.unlink()
        return content


@pytest.fixture
def page(shared_driver, site):
    return Jobs(shared_driver, site).come_back({})


def test_jobs_are_named_duplicated_and_deleted_with_undo(page):
    first = "<b>Barn</b>"
    page.type("flow", "21").go("system").type("discharge_level", "70").rename(first).press("New job")
    assert page.text("#job-bar [aria-current]") == "Head needed"
    page.rename("Mill").press("Close").go("power")
    assert page.value("flow") == "15"
    page.type("flow", "33").act("Duplicate", first).act("Open", f"{first} (copy)")
    assert (page.value("discharge_level"), page.text(".job-name")) == ("70", f"{first} (copy)")
    page.type("discharge_level", "80").come_back()
    assert page.value("discharge_level") == "80"
    assert page.act("Open", first).value("discharge_level") == "70"
    assert page.go("power").output("shaft_power") == pytest.approx(duty_power(21))

    page.act("Delete", first).act("Delete", "Mill")
    assert page.names() == [f"{first} (copy)"]
    assert axe_findings(page.driver) == {}
    page.press("Undo").press("Undo").press("Close")
    assert page.value("discharge_level") == "70"
    assert page.come_back().act("Open", "Mill").output("shaft_power") == pytest.approx(duty_power(33))
    assert sorted(page.names()) == [first, f"{first} (copy)", "Mill"]
    assert console_errors(page.driver) == []


def test_the_one_job_of_earlier_releases_opens_whole(page):
    """The sample has what commit 26b5a6f stored, and the case that it then showed in each calculator."""
    released = sample("one-job.json")
    page.come_back(released["storage"])
    assert {route: page.go(route).link for route in released["shown"]} == released["shown"]
    assert page.rename("Old").press("New job").act("Open", "Old").press("Its pipes")
    assert page.value("pipes[0].length") == "777"


def test_stored_jobs_and_their_file_open_whole(page, shared_downloads):
    file = sample("jobs.json")
    assert page.come_back(sample("jobs-storage.json")).export(shared_downloads) == file
    page.come_back({})
    assert page.take(SAMPLES / "jobs.json").strip() == "Added 2 jobs and 2 pumps."
    assert "2 jobs in it were here already" in page.take(SAMPLES / "jobs.json")
    assert page.act("Open", "Barn").press("Its pipes").value("pipes[0].length") == "777"
    page.come_back({}).take(SAMPLES / "jobs.json")
    assert page.act("Open", "Mühle").export(shared_downloads)["pumps"] == file["pumps"]
    again = page.export(shared_downloads)["jobs"]
    assert [{**job, "working": None} for job in again] == [{**job, "working": None} for job in file["jobs"]]


def test_a_file_with_any_damage_adds_nothing(page, tmp_path):
    good = sample("jobs.json")
    bad_case = {"format": 1, "calculator": "system", "inputs": {"curve": "x"}}
    for content, reason in (
        (json.dumps(good)[:-9], "damaged"),
        (json.dumps({**good, "format": 2}), "newer"),
        (json.dumps({**good, "jobs": [*good["jobs"], {"cases": [bad_case]}]}), "Job 3 is damaged"),
        (json.dumps({**good, "pumps": [{"name": "A", "inputs": {}}]}), "Pump 1 is damaged"),
    ):
        (tmp_path / "jobs.json").write_text(content, "utf-8")
        assert reason in page.take(tmp_path / "jobs.json")
        assert page.run("return Object.keys(localStorage).filter((key) => /:(job|pump):/.test(key))") == []
    (tmp_path / "jobs.json").write_text(json.dumps(good), "utf-16")
    assert "Added 2 jobs" in page.take(tmp_path / "jobs.json")


def test_imported_pumps_serve_the_next_job(page, tmp_path):
    (tmp_path / "acme.csv").write_bytes(CATALOGUE)
    page.go("select").find(".import-candidates > * > [type=file]").send_keys(str(tmp_path / "acme.csv"))
    wait_for(lambda: "Add 2 pumps" in page.text("dialog[open]"), "the pumps")
    curve = json.loads(page.press("Add 2 pumps").link["candidates"])[1]["curve"]
    page.come_back().show_list().press("New job").press("Close").press("Operating point").press("Your pumps")
    wait_for(lambda: page.text(".shelf"), "the pumps")
    assert page.names() == ["A (acme)", "B (acme)"]
    assert json.loads(page.act("Use", "B (acme)").link["curve"]) == curve


@pytest.fixture
def tabs(page):
    """A way to turn to either of two tabs, which are on one job."""
    driver = page.type("flow", "21").rename("Barn").press("Close").driver
    first = driver.current_window_handle
    driver.switch_to.new_window("tab")
    handles = first, driver.current_window_handle
    page.come_back()

    def turn(index):
        driver.switch_to.window(handles[index])
        return page

    yield turn
    turn(1).driver.close()
    turn(0)


def test_two_tabs_keep_both_their_changes(tabs):
    tabs(1).go("velocity").type("flow", "77")
    assert tabs(1).text("#alerts") == ""
    assert "Barn (copy)" in tabs(1).go("power").type("flow", "22").text("#alerts")
    page = tabs(0).type("flow", "23").come_back()
    assert (page.value("flow"), page.go("velocity").value("flow")) == ("23", "77")
    assert page.act("Open", "Barn (copy)").value("flow") == "22"


def test_a_job_deleted_in_one_tab_is_not_lost_to_the_other(tabs):
    tabs(1).act("Delete", "Barn")
    assert "deleted in another tab" in tabs(0).type("pressure", "61").text("#alerts")
    page = tabs(0).come_back()
    assert (page.value("flow"), page.value("pressure"), page.names()) == ("21", "61", ["Barn"])


def test_back_to_an_old_case_does_not_undo_what_a_closed_tab_did(page):
    driver = page.type("flow", "21").rename("Barn").press("New job").press("Close").driver
    assert page.type("flow", "33").link["flow"] == "33 gpm"
    first = driver.current_window_handle
    driver.switch_to.new_window("tab")
    page.come_back().act("Open", "Barn").type("flow", "55")
    driver.close()
    driver.switch_to.window(first)
    assert "Barn (copy)" in page.back_to("flow", "21").type("pressure", "61").text("#alerts")
    assert page.come_back().act("Open", "Barn").value("flow") == "55"


def test_one_tab_is_not_taken_for_two(page):
    page.type("flow", "21").press("Reset").back_to("flow", "21").driver.refresh()
    wait_for_engine(page.driver)
    assert (page.type("flow", "22").text("#alerts"), len(page.names())) == ("", 1)


def test_back_to_another_step_takes_the_installation_along(page):
    page.go("head").type("flow", "140").press("Operating point").type("discharge_level", "99")
    page.back_to("flow", "140").type("flow", "150")
    assert page.press("Operating point").value("discharge_level") == "99"


def test_a_new_job_with_the_only_copy_of_some_work_is_kept(page):
    page.type("flow", "21").go("system").type("discharge_level", "70").press("Reset").show_list()
    page.find(".shelf li:not([aria-current]) .buttons > :last-child").click()  # Delete
    page.press("New job").rename("Next")
    assert page.act("Open", "").go("power").value("flow") == "21"


def test_a_link_joins_a_named_job_only_when_asked(page):
    page.go("velocity").type("flow", "77").rename("Barn").press("Close")
    for is_asked, flow in ((False, "15"), (True, "51")):
        page.driver.get(page.site + duty_link(50))
        wait_for_output(page.driver, "shaft_power", duty_power(50))
        assert 'not part of "Barn"' in page.type("flow", "51").text("#notices")
        if is_asked:
            page.press("Add it to my job")
        assert (page.come_back().go("power").value("flow"), page.names()) == (flow, ["Barn"])
        page.press("Close")


def test_a_title_stays_with_its_own_case(page, shared_downloads):
    page.press("Title and notes, for printing").type("title", "Barn").go("velocity").press("Save")
    wait_for_download(shared_downloads, "pumpcalc-velocity.json").unlink()
    page.run("dispatchEvent(new Event('beforeprint'))")
    assert page.run("return document.querySelector('.sheet').textContent.includes('Barn')") is False


def test_an_example_that_names_the_usual_motors_is_not_taken_for_work(page):
    case = {"format": 1, "calculator": "system", "units": "us"}
    case["inputs"] = {**find_calculator("system").examples[0].inputs, "motor_standard": "nema"}
    page.come_back({"pumpcalc:case:system": json.dumps(case), "pumpcalc:last": "system"})
    page.press("Head needed").type("flow", "18").press("Operating point")
    assert [row["flow"] for row in json.loads(page.link["curve"])] == ["18 gpm"]


def test_a_damaged_note_in_a_file_is_passed_over(page, tmp_path):
    case = {"calculator": "head", "inputs": {"flow": "18 gpm", "discharge_level": "9 ft"}}
    elsewhere = {"calculator": "power", "inputs": {}}  # The job opens here, so that no new note is made.
    offers = [{"carry": {"curve": [None]}, "onward": None}, {"carry": {"curve": "x", "speed": 5}}, 7]
    jobs = [
        {"name": f"{n}", "cases": [case, elsewhere], "working": {"offer:head": each}}
        for n, each in enumerate(offers)
    ]
    (tmp_path / "jobs.json").write_text(json.dumps({"jobs": jobs}), "utf-8")
    page.take(tmp_path / "jobs.json")
    for job in jobs:
        assert page.act("Open", job["name"]).go("system").value("discharge_level") == "9"
    assert console_errors(page.driver) == []


def test_a_file_that_does_not_fit_adds_nothing_and_stops_no_other_work(page, tmp_path):
    case = {"calculator": "power", "inputs": {}}
    jobs = [
        {"name": "Small", "cases": [case]},
        {"name": "Large", "cases": [{**case, "notes": "x" * 6_000_000}]},
    ]
    (tmp_path / "jobs.json").write_text(json.dumps({"jobs": jobs}), "utf-8")
    assert "no room" in page.take(tmp_path / "jobs.json")
    assert page.press("Close").type("flow", "21").text("#alerts") == ""
    assert (page.come_back().value("flow"), page.names()) == ("21", [""])


def test_full_storage_is_said_and_what_was_typed_is_stored_once_there_is_room(page, shared_downloads):
    page.run(FILL)
    assert "storage is full" in page.type("flow", "21").text("#alerts")
    assert page.go("velocity").go("power").value("flow") == "21"
    assert page.export(shared_downloads)["jobs"][0]["cases"][0]["inputs"]["flow"] == "21 gpm"
    page.run("localStorage.removeItem('other0')")
    assert page.press("Close").go("velocity").type("flow", "77").text("#alerts") == ""
    assert page.come_back().go("power").value("flow") == "21"


def test_denied_storage_is_said_and_the_page_still_works(driver, site, downloads):
    deny = "get() { throw new DOMException('', 'SecurityError'); }"
    before_load(driver, f"Object.defineProperty(window, 'localStorage', {{ {deny} }})")
    page = Jobs(driver, site).come_back().type("flow", "21")
    assert "denies" in page.text("#alerts")
    assert page.go("velocity").go("power").output("shaft_power") == pytest.approx(duty_power(21))
    assert page.export(downloads)["jobs"][0]["cases"][0]["inputs"]["flow"] == "21 gpm"


def test_the_last_result_is_shown_as_stored_until_the_engine_confirms_it(new_driver, server):
    page = Jobs(new_driver(), server.url)
    before_load(page.driver, "delete Navigator.prototype.serviceWorker")
    server.cache_control = "no-store"
    text = page.come_back().type("flow", "21").text("[data-output=shaft_power]")

    def held():
        page.driver.get("about:blank")
        server.faults["*.wasm"] = "hold"
        page.driver.get(server.url)

    held()
    assert (page.text("[data-output=shaft_power]"), page.output("shaft_power")) == (text, None)
    assert "not yet confirmed" in page.text(".stored")
    server.faults.clear()
    wait_for_output(page.driver, "shaft_power", duty_power(21))
    assert page.text(".stored") == ""

    # A result is not shown for any other inputs than its own.
    page.driver.get(f"{server.url}licences.html")
    page.run(
        "for (const k in localStorage) if (/:case:/.test(k)) localStorage[k] = localStorage[k].replace(21, 9)"
    )
    held()
    assert (page.value("flow"), page.text(".stored")) == ("9", "")
    assert text not in page.text(".results")
