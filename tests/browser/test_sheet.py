"""A result on paper and on a narrow screen: the sheet, the tables and the chart."""

import base64
import io
import json
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from pumpcalc import calculate
from pumpcalc.calculators import find_calculator
from tests.browser.page import Page
from tools.browser import wait_for
from tools.browser.pages import Pages

PAPERS = {"A4": (8.27, 11.69), "Letter": (8.5, 11)}
OPEN_ALL = (
    "for (const each of document.querySelectorAll('.results details:not([open]) > summary')) each.click()"
)
SIDEWAYS = """return [document.documentElement, ...document.querySelectorAll('.fitted, .results .card')]
    .filter((each) => each.scrollWidth > Math.min(each.clientWidth + 1, arguments[0]))
    .map((each) => each.textContent.slice(0, 40))"""
#: Draws the chart of a result, and returns the boxes of its words and the points of its curves.
DRAW = """const [chart, width, done] = arguments;
const canvas = document.createElement('canvas'), context = canvas.getContext('2d'), words = [];
context.fillText = (text, x, y) => {
  const size = context.measureText(text).width;
  const left = x - size * { left: 0, center: 0.5, right: 1 }[context.textAlign];
  words.push([text, left, y - 6, left + size, y + 6]);
};
import(location.href).then(({ drawChart }) => {
  const options = { width, ratio: 1, palette: { series: [] } };
  const { x, frames: [{ y, panel }] } = drawChart(canvas, chart, options);
  done([words, panel.series.flatMap((line) => line.x.map((at, i) => [x.toPixel(at), y.toPixel(line.y[i])]))]);
}).catch((error) => done(`${error}`));"""


@pytest.fixture
def page(shared_driver, site):
    page = Page(shared_driver, site)
    yield page
    resize(page, 1366)
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": []})


def resize(page, width):
    metrics = {"width": width, "height": 768, "deviceScaleFactor": 1, "mobile": width < 500}
    page.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)


def example(name, index=0):
    return find_calculator(name).examples[index].inputs


def show(page, name, inputs):
    return page.open(name, **{key: json.dumps(v) if isinstance(v, list) else v for key, v in inputs.items()})


def printed(page, paper="Letter"):
    """The text of each page."""
    size = dict(zip(("paperWidth", "paperHeight"), PAPERS[paper], strict=True))
    data = base64.b64decode(page.driver.execute_cdp_cmd("Page.printToPDF", size)["data"])
    pages = PdfReader(io.BytesIO(data)).pages
    return [" ".join(each.extract_text().replace("ﬁ", "fi").split()) for each in pages]


def test_the_printed_sheet_has_all_that_an_engineer_files(page):
    duty = {"flow": "15 gpm", "pressure": "60 psi", "pump_efficiency": "98 %"}
    pages = printed(page.open("power", **duty, title="Barn well", notes="Checked on site"))
    for part in ("Barn well", "Checked on site", "0.536 hp", "unusually high", "pumpcalc 0.", "Prepared by"):
        assert part in pages[0]
    assert re.search(r"\d{4}-\d\d-\d\d", pages[0])
    assert "Your duty: 15 gpm, 0.5357 hp" in pages[0]  # the chart, which prints as vectors
    assert re.search("Inputs Flow 15 gpm.* Working", " ".join(pages))
    assert not re.search("Calculate|Copy|Reset|Theme", " ".join(pages))

    (faulty,) = printed(page.type("pressure", "60 kg"))
    assert "No result" in faulty and "is a mass" in faulty and "hp" not in faulty
    edit_and_print = """arguments[0].value = '70';
        arguments[0].dispatchEvent(new Event('input', {bubbles: true}));
        dispatchEvent(new Event('beforeprint'));
        const text = document.querySelector('.sheet').textContent;
        dispatchEvent(new Event('afterprint'));
        return text"""
    stale = page.run(edit_and_print, page.type("pressure", "60 psi").input("pressure"))
    assert "No result yet" in stale and "hp" not in stale


@pytest.mark.parametrize(("paper", "width", "theme"), [("Letter", 375, "dark"), ("A4", 1366, "light")])
def test_page_one_holds_the_answer_sketch_and_chart_and_lists_are_tables(page, paper, width, theme):
    resize(page, width)
    features = [{"name": "prefers-color-scheme", "value": theme}]
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
    curve = [
        {"flow": f"{5 * i} gpm", "head": f"{165 - i * i / 200:g} ft", "efficiency": f"{min(i, 70)} %"}
        for i in range(120)
    ]
    inputs = {**example("system"), "curve": curve, "suction_level": "-30 ft", "discharge_level": "5 ft"}
    inputs["speed"] = "104 %"
    warnings = calculate({"calculator": "system", "inputs": inputs})["warnings"]
    first, *rest = printed(show(page, "system", {**inputs, "notes": "A long note.\n" * 30}), paper)
    assert len(warnings) > 1
    for part in ("Checked by", "Static head 35.00 ft", "Flow (gpm)", *(w["message"][:25] for w in warnings)):
        assert part in first
    assert first.index("Flow (gpm)") < (first + rest[0]).index("A long note.")
    assert (first + rest[0]).count("A long note.") == 30
    assert sum("Point Flow (gpm) Head (ft)" in each for each in rest) > 1
    for row in ("120 595 94.195 70", "2 Discharge 4 in steel sch 40 500", "2 Check valve, swing 1"):
        assert row in " ".join(rest)


def test_no_result_table_scrolls_sideways(page, tmp_path):
    named = {**example("head", 3), "equipment": [{"name": "W" * 60, "loss": "1 ft"}]}
    for name, inputs in (
        ("head", named),
        *((name, example(name, i)) for name, i in (("system", 4), ("energy", 2))),
    ):
        show(page, name, inputs).run(OPEN_ALL)
        for width in (320, 375, 700, 1000):
            resize(page, width)
            assert page.run(SIDEWAYS, width) == [], (name, width)
    cell = page.find(".tables td")
    resize(page, 320)
    label = page.run("return getComputedStyle(arguments[0], '::before').content", cell)
    assert (label, cell.aria_role) == ('"Time (h)"', "cell")
    schedule = tmp_path / "schedule.csv"
    schedule.write_text("Tag,flow,head,pump_efficiency\nP-1,5 L/s,20 m,70\nP-2,5 kg,20 m,70", "utf-8")
    page.driver.get(f"{page.site}#/batch")
    wait_for(lambda: page.text(".import-batch"), "the schedule page")
    page.find(".import-batch [type=file]").send_keys(str(schedule))
    wait_for(lambda: "is a mass" in page.text(".import-table"), "the results")
    assert page.run(SIDEWAYS, 320) == []


def test_the_same_tables_are_shown_once_opened_and_copied(page):
    show(page, "head", {**example("head"), "equipment": [{"name": "=Filter", "loss": "3 ft"}]})
    assert page.run("return document.querySelectorAll('.inputs table, .chart-data table').length") == 0
    page.press("Inputs as understood").type("flow", "120")
    assert "Flow\t120 gpm" in page.text(".inputs")
    assert "Item\tName\tLoss (ft)\n1\t=Filter\t3" in page.text(".inputs")
    page.run("navigator.clipboard.writeText = async (text) => { window.copied = text }")
    page.press("Copy results")
    copied = wait_for(lambda: page.run("return window.copied"), "the copied text")
    assert "Item\tName\tLoss (ft)\n1\t'=Filter\t3\n" in copied
    assert not re.search(r"(?m)(^|\t)=|^Section 1:", copied)


def test_the_metric_switch_offers_iec_until_a_standard_is_chosen(page):
    page.open("power", units="us")
    size = page.output("motor_size")
    page.press("Metric")
    wait_for(lambda: page.text("[data-output=motor_size]") == "0.75 kW IEC", "the IEC size")
    assert (page.value("motor_standard"), page.output("motor_size")) == ("iec", pytest.approx(size))
    assert page.choose("motor_standard", "nema").text("[data-output=motor_size]") == "0.75 hp NEMA"
    page.press("US")


@pytest.mark.parametrize("width", [278, 333, 680])
def test_a_charts_words_are_whole_and_off_each_other_and_the_curves(page, width):
    (chart,) = calculate({"calculator": "select", "inputs": example("select")})["charts"]
    with Pages(Path(__file__).parents[2] / "site/js") as sources:
        page.driver.get(f"{sources.url}chart/draw.js")
        words, points = page.driver.execute_async_script(DRAW, chart, width)
    assert all(left >= 0 and right <= width for _, left, _, right, _ in words)
    assert "1000" in [text for text, *_ in words]
    duty, faint = (next(box for text, *box in words if part in text) for part in ("400 gpm", "Small"))
    assert duty[0] > faint[2] or duty[2] < faint[0] or duty[1] > faint[3] or duty[3] < faint[1]
    assert not [(x, y) for x, y in points if duty[0] < x < duty[2] and duty[1] < y < duty[3]]
