"""Getting a curve into the page. The system passes through the pump's point of 40 m³/h at 24 m."""

import json

import pytest
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from pumpcalc import calculate
from pumpcalc.importers.tables.table import MAX_BYTES
from tests.browser.harness import (
    axe_findings,
    console_errors,
    output,
    wait_for_download,
    wait_for_output,
)
from tests.browser.page import Page
from tests.importers.samples import CURVE, all_samples, table
from tools.browser import wait_for

SAMPLES = dict(all_samples())
DUTY = 40 / 3600
# Its first pump is a single point at 20 m³/h, where the system needs 10 + 14 / 4 m.
LINK = (
    "#/system?suction_level=0+m&discharge_level=10+m&known_flow=40+m3/h&known_head=24+m"
    '&curve=[{"flow":"20+m3/h","head":"13.5+m"}]'
)
FIRST_DUTY = 20 / 3600


def open_system(driver, site):
    Page(driver, site).open(LINK[2:])
    wait_for_output(driver, "flow", FIRST_DUTY)
    return driver


@pytest.fixture
def page(shared_driver, site):
    return open_system(shared_driver, site)


def press(driver, label):
    path = f"//button[normalize-space()='{label}' and not(@disabled)]"
    wait_for(lambda: driver.find_elements(By.XPATH, path), f"the button {label}")[0].click()


def wait_for_preview(driver, text):
    script = "return document.querySelector('.import-dialog[open]')?.innerText ?? ''"
    wait_for(lambda: text in driver.execute_script(script), f"the preview to say {text}")


def choose_file(driver, folder, name, content):
    (folder / name).write_bytes(content)
    driver.find_element(By.CSS_SELECTOR, ".import-curve [type=file]").send_keys(str(folder / name))


def choose(driver, key, value):
    Select(driver.find_element(By.CSS_SELECTOR, f"[data-key={key}]")).select_by_value(value)


def paste_into_table(driver, text):
    script = """
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", arguments[1]);
        const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
        arguments[0].dispatchEvent(event);
    """
    driver.execute_script(script, driver.find_element(By.NAME, "curve[0].flow"), text)


def test_from_a_pasted_curve_to_a_duty_point_and_a_saved_case(page, shared_downloads):
    paste_into_table(page, table(("Q", "H [m]", "Eta [%]"), "\t", ","))
    wait_for_preview(page, "Choose the unit of flow")
    assert not page.find_element(By.CSS_SELECTOR, ".import-footer .primary").is_enabled()
    choose(page, "unit-0", "m³/h")
    wait_for_preview(page, "4 rows to import")
    assert output(page, "flow") == pytest.approx(FIRST_DUTY)
    press(page, "Use this curve")
    wait_for_output(page, "flow", DUTY)
    assert output(page, "pump_efficiency") == pytest.approx(0.71)

    press(page, "Save")
    case = json.loads(wait_for_download(shared_downloads, "*.json").read_text("utf-8"))
    assert case["inputs"]["curve"] == CURVE
    assert calculate(case)["outputs"]["flow"]["value"] == pytest.approx(DUTY)
    assert console_errors(page) == []


def test_a_mislabelled_unit_is_fixed_with_one_press(page, tmp_path):
    # 40 m³/h at 24 m and 71 % takes 3.68 kW.
    choose_file(page, tmp_path, "pump.csv", b"Q m3/h,H ft,P2 kW,Eff %\n40,24,3.68,71")
    wait_for_preview(page, "Use it anyway")
    press(page, "Read head in m")
    press(page, "Use this curve")
    wait_for_output(page, "flow", DUTY)


def test_one_of_several_curves_is_chosen_from_a_dropped_file(page):
    script = """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "pumps.csv"));
        document.querySelector(".import-drop").dispatchEvent(new DragEvent("drop", {dataTransfer}));
    """
    page.execute_script(script, "Q m3/h,H 200 (m),H 180 (m)\n0,40,32\n40,30,24\n60,20,13")
    wait_for_preview(page, "the file has 2")
    choose(page, "curve", "1")
    press(page, "Use this curve")
    wait_for_output(page, "flow", DUTY)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged or cut short"),
        (b" " * (MAX_BYTES + 1), "5 MB"),
        (b"Q gpm,H ft\n1,2\n3,x\n4,1", "Line 3"),
        (table().encode(), "4 rows to import"),
    ],
    ids=["xls", "large", "bad cell", "cancelled"],
)
def test_a_failed_or_cancelled_import_leaves_the_curve_as_it_was(page, tmp_path, content, cause):
    address = page.current_url
    choose_file(page, tmp_path, "pump.csv", content)
    wait_for_preview(page, cause)
    page.switch_to.active_element.send_keys(Keys.ESCAPE)
    wait_for(lambda: not page.find_elements(By.CSS_SELECTOR, "dialog[open]"), "the preview to close")
    assert page.find_element(By.NAME, "curve[0].head").get_attribute("value") == "13.5"
    assert (page.current_url, output(page, "flow")) == (address, pytest.approx(FIRST_DUTY))


def test_the_workbook_library_is_loaded_only_for_a_workbook(driver, site, tmp_path):
    def loaded():
        names = driver.execute_script("return performance.getEntriesByType('resource').map((e) => e.name)")
        return any("spreadsheet" in name for name in names)

    open_system(driver, site)
    choose_file(driver, tmp_path, "pump.csv", SAMPLES["cp1252.csv"])
    wait_for_preview(driver, "4 rows to import")
    press(driver, "Cancel")
    assert not loaded()
    choose_file(driver, tmp_path, "pump.xlsx", SAMPLES["workbook.xlsx"])
    press(driver, "Use this curve")
    wait_for_output(driver, "flow", DUTY)
    assert loaded()
    assert driver.find_element(By.NAME, "rated_speed").get_attribute("value") == "1450"


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_preview_is_accessible_on_a_narrow_phone(new_driver, site, theme):
    driver = open_system(new_driver(size=(320, 640), mobile=True), site)
    driver.execute_script("document.documentElement.dataset.theme = arguments[0]", theme)
    press(driver, "Paste from a spreadsheet")
    driver.switch_to.active_element.send_keys("Q,H ft,P2 kW,Eff %\n40,24,3.68,71")
    wait_for_preview(driver, "Choose the missing units")
    wait_for_preview(driver, "71")
    assert axe_findings(driver) == {}
    choose(driver, "unit-0", "m³/h")
    wait_for_preview(driver, "probably mislabelled")
    assert driver.switch_to.active_element.get_attribute("data-key") == "unit-0"
    assert axe_findings(driver) == {}
    body = driver.find_element(By.CLASS_NAME, "import-body")
    assert body.get_property("scrollWidth") <= body.get_property("clientWidth") <= 320


def test_points_that_are_not_one_curve_are_confirmed_or_picked_from(page, tmp_path):
    choose_file(page, tmp_path, "pump.csv", b"Q m3/h,H m\n0,30\n10,2.9\n20,28\n40,24\n50,20")
    wait_for_preview(page, "do not look like one pump's curve")
    page.find_element(By.CSS_SELECTOR, "[data-key=one-curve]").click()
    wait_for_preview(page, "5 rows to import")
    page.find_element(By.CSS_SELECTOR, "[data-key=one-curve]").click()
    press(page, "Use: All but line 3")
    wait_for_preview(page, "4 rows to import")
    press(page, "Use this curve")
    wait_for_output(page, "flow", DUTY)


def test_a_networks_speed_comes_with_its_curve(page, tmp_path):
    # H = 50 s² - Q² / 200, by the affinity laws.
    network = b"[PUMPS]\nU A B HEAD C SPEED 0.8\n[CURVES]\nC 0 50\nC 60 32\nC 100 0\n[OPTIONS]\nUNITS CMH"
    choose_file(page, tmp_path, "net.inp", network)
    wait_for_preview(page, "Set the speed to 80 %")
    press(page, "Use this curve")
    wait_for_output(page, "flow", DUTY)
