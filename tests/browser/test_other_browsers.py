"""The main jobs in the two other browser engines, on the site and in the single file."""

import pytest

from tests.browser.harness import Engine, duty_link, duty_power, wait_for_offline, wait_for_output
from tests.browser.test_drawings import ONE_PUMP, Editor
from tests.importers.samples import all_samples
from tests.reference import check, load_cases
from tools.browser import firefox, wait_for, webkit

# How many pixels of a canvas have a colour, as "r,g,b".
COUNT_PIXELS = """
const [selector, colour] = arguments;
const canvas = document.querySelector(selector);
if (!canvas?.width) return 0;
const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
let count = 0;
for (let i = 0; i < data.length; i += 4) count += data.slice(i, i + 3).join() === colour;
return count;
"""
# --series-0 and --edge, from base.css.
THEMES = {"light": ("11,98,168", "134, 147, 160"), "dark": ("116,185,245", "102, 117, 133")}
PUMP_CURVE = THEMES["light"][0]
BORDER = "return getComputedStyle(document.querySelector('.workspace input[type=text]')).borderTop"
CONFIRM = """
const button = document.querySelector("dialog[open] .primary:enabled");
button?.click();
return Boolean(button);
"""


@pytest.fixture(scope="module", params=[firefox, webkit], ids=["firefox", "webkit"])
def browser(request, pytestconfig):
    with pytestconfig.pluginmanager.getplugin("capturemanager").global_and_fixture_disabled():
        request.param.find()  # with output shown, so that an installation is announced
    with request.param.start() as browser:
        yield browser


def calculate_by_typing(browser, url):
    browser.get("about:blank")
    browser.get(url + duty_link(17))
    wait_for_output(browser, "shaft_power", duty_power(17))
    browser.type("[name=flow]", "42")
    wait_for_output(browser, "shaft_power", duty_power(42))


def import_curves(browser, url, folder):
    """A workbook and then a PDF, whose pumps both meet the system at 40 m³/h."""
    editor = Editor(browser, url, folder).visit()
    editor.hand_over(next(data for name, data in all_samples() if name.endswith(".xlsx")), "drop")
    wait_for(lambda: editor.run(CONFIRM), "the preview")
    wait_for_output(browser, "flow", 40 / 3600)
    wait_for(lambda: editor.run(COUNT_PIXELS, ".plot canvas", PUMP_CURVE) > 100, "the curve on the chart")

    assert editor.hand_over(ONE_PUMP, "drop").wait().worst_miss() < 0.005
    wait_for(lambda: editor.run(COUNT_PIXELS, ".drawing-sheet", "0,0,255") > 100, "the curve on the sheet")


def test_site_online_and_then_offline(browser, server, tmp_path):
    server.cache_control = "no-store"  # so that only the service worker can have kept anything
    calculate_by_typing(browser, server.url)
    wait_for_offline(browser, "ready")
    server.stop()
    import_curves(browser, server.url, tmp_path)


def test_single_file(browser, dist, tmp_path):
    address = (dist / "pumpcalc.html").as_uri()
    calculate_by_typing(browser, address)
    import_curves(browser, address, tmp_path)


@pytest.mark.parametrize("theme", THEMES)
def test_chart_and_inputs_have_the_colours_of_the_theme(browser, site, theme):
    curve, edge = THEMES[theme]
    browser.get("about:blank")
    browser.get(f"{site}?theme={theme}#/system")
    wait_for(lambda: browser.execute_script(COUNT_PIXELS, ".plot canvas", curve) > 100, "the curve")
    assert browser.execute_script(BORDER) == f"1px solid rgb({edge})"


def test_index_from_disk_points_to_the_single_file(browser, dist):
    browser.get((dist / "index.html").as_uri())
    assert "pumpcalc.html" in browser.execute_script("return document.getElementById('blocked').innerText")


def test_reference_cases(browser, site):
    engine = Engine(browser, site)
    for entry in load_cases():
        check(entry, engine.call("calculate", {"case": entry["case"]}))
