"""pumpcalc.html, opened from a disk with nothing beside it."""

import shutil

import pytest
from selenium.webdriver.common.by import By

from tests.browser.harness import (
    Engine,
    before_load,
    console_errors,
    duty_link,
    duty_power,
    engine_state,
    type_into,
    wait_for_engine,
    wait_for_output,
)
from tests.importers.samples import all_samples
from tools.browser import wait_for

# Tells `Engine` which blob: URL engine.js was given.
NOTE_MODULES = """
const create = URL.createObjectURL;
URL.createObjectURL = (blob) => {
  const url = create(blob);
  blob.text().then((text) => text.includes("function startEngine") && (window.engineAddress = url));
  return url;
};
"""


@pytest.fixture(scope="module")
def address(dist, tmp_path_factory):
    folder = tmp_path_factory.mktemp("USB stick")
    return shutil.copyfile(dist / "pumpcalc.html", folder / "pump calc (1).html").as_uri()


def test_calculates_with_no_other_file(driver, address):
    driver.get(address + duty_link(17))
    wait_for_output(driver, "shaft_power", duty_power(17))
    type_into(driver, "flow", "40")
    wait_for_output(driver, "shaft_power", duty_power(40))
    assert not driver.find_elements(By.ID, "single-file")
    assert not driver.find_element(By.ID, "blocked").is_displayed()
    assert driver.execute_script("return document.styleSheets.length") > 0
    assert console_errors(driver) == []


def test_holds_the_pages_of_text(driver, address):
    driver.get(address)
    home = driver.current_window_handle
    links = wait_for(lambda: driver.find_elements(By.CSS_SELECTOR, "footer a[href^='blob:']"), "the links")
    titles = []
    for link in links:
        driver.execute_script("arguments[0].scrollIntoView()", link)
        link.click()
        driver.switch_to.window(wait_for(lambda: set(driver.window_handles) - {home}, "a new tab").pop())
        titles.append(wait_for(lambda: driver.title, "the page"))
        assert driver.execute_script("return getComputedStyle(document.body).maxWidth") != "none"
        driver.close()
        driver.switch_to.window(home)
    assert sorted(titles) == ["Third-party licences · pumpcalc", "Validation · pumpcalc"]


def test_loads_parts_on_demand(driver, address):
    before_load(driver, NOTE_MODULES)
    driver.get(address)
    wait_for_engine(driver)
    engine = Engine(driver)
    name, content = next(sample for sample in all_samples() if sample[0].endswith(".xlsx"))
    engine.compare("read_curve", {"name": name}, content)


def test_index_from_disk_leads_to_it(driver, dist):
    driver.get((dist / "index.html").as_uri() + duty_link(19))
    assert engine_state(driver) == "failed"
    driver.find_element(By.CSS_SELECTOR, "#blocked a").click()
    wait_for_output(driver, "shaft_power", duty_power(19))
