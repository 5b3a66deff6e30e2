"""Typing into the page. Expected powers are closed forms (`duty_power`) or the reference cases."""

import json

import pytest
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from pumpcalc.bridge import catalogue
from tests.browser.harness import axe_findings, console_errors, duty_power
from tests.browser.page import Page
from tests.reference import load_cases
from tools.browser import wait_for

DUTY = {"flow": "15 gpm", "pressure": "60 psi", "pump_efficiency": "70 %"}
CALCULATORS = catalogue()["calculators"]
CASES = {entry["id"]: entry for entry in load_cases()}
GPM = 231 * 0.0254**3 / 60


@pytest.fixture
def page(shared_driver, site):
    yield Page(shared_driver, site)
    assert console_errors(shared_driver) == []


def open_reference(page, name):
    case = CASES[name]["case"]
    inputs = {
        key: text if isinstance(text, str) else json.dumps(text) for key, text in case["inputs"].items()
    }
    return page.open(case["calculator"], **inputs)


def test_results_follow_typing_and_the_address_holds_the_case(page):
    page.open("power", **DUTY).type("flow", "40")
    assert page.output("shaft_power") == pytest.approx(duty_power(40))
    assert page.text("[data-output=shaft_power]") == "2.00 hp"
    assert page.link == {**DUTY, "flow": "40 gpm", "units": "us", "decimal": "."}


@pytest.mark.parametrize(
    "name",
    [
        "crane-7.34",
        "oil-transitional",
        "nominal-size",
        "crane-7.32-absolute",
        "three-phase-motor",
        "75 psia to psig",
        "hot-water-suction-lift",
        "mostly-static",
    ],
)
def test_a_link_gives_its_reference_answer(page, name):
    open_reference(page, name)
    for output, expected in CASES[name]["expect"].items():
        assert page.output(output) == pytest.approx(expected, rel=CASES[name]["tolerance"])


@pytest.mark.parametrize(
    ("typed", "entry", "flow"),
    [
        ("2 l/s", ("2", "L/s"), 0.002),
        ("3 kL/day", ("3", "kL/day"), 3 / 86400),
        ("600 L in 5 min", ("600", "L/5 min"), 0.002),
        ("1 1/2", ("1 1/2", "gpm"), 1.5 * GPM),
        ("2e1", ("2e1", "gpm"), 20 * GPM),
    ],
)
def test_a_typed_unit_sets_the_menu(page, typed, entry, flow):
    page.open("power", **DUTY).type("flow", typed)
    assert page.entry("flow") == (typed, entry[1])
    page.input("flow").send_keys(Keys.TAB)
    assert page.entry("flow") == entry
    assert page.output("flow") == pytest.approx(flow)


def test_choosing_a_unit_keeps_the_number(page):
    page.open("power", **DUTY).unit_menu("flow").select_by_value("L/s")
    assert page.settle().entry("flow") == ("15", "L/s")
    assert page.output("flow") == pytest.approx(0.015)


def test_a_number_without_a_unit_in_a_link_is_not_given_one(page):
    page.open("power", **{**DUTY, "flow": "15"})
    assert "no unit" in page.error("flow")
    page.unit_menu("flow").select_by_value("gpm")
    assert page.settle().output("shaft_power") == pytest.approx(duty_power(15))


def test_an_efficiency_typed_as_a_fraction_gets_a_note(page):
    page.open("power", **DUTY).type("pump_efficiency", "0.7")
    assert page.output("shaft_power") == pytest.approx(duty_power(15))
    assert "fraction" in page.text("[data-warning=efficiency-as-fraction]")


def test_the_unit_switch_converts_without_changing_the_answer(page):
    page.open("power", **DUTY)
    for _ in range(4):
        page.press("Metric")
        assert page.entry("flow") == ("3.4069", "m³/h")
        assert page.text("[data-output=shaft_power]") == "0.559 kW"
        assert page.output("motor_size") == pytest.approx(duty_power(15), rel=1e-12)
        assert page.output("shaft_power") == pytest.approx(duty_power(15), rel=1e-12)
        metric = page.link
        page.press("US")
        assert (page.entry("flow"), page.entry("pressure")) == (("15", "gpm"), ("60", "psi"))
    page.open("power", **metric)
    assert page.entry("flow") == ("3.4069", "m³/h")
    assert page.output("shaft_power") == pytest.approx(duty_power(15), rel=1e-12)


def test_the_unit_switch_reaches_tables_and_sections(page):
    flow = page.open("system", units="us").output("flow")
    page.press("Metric")
    assert page.value("curve[1].head") == "48.768"  # 160 ft
    assert page.entry("pipes[1].length") == ("152.4", "m")
    assert page.output("flow") == pytest.approx(flow, rel=1e-10)


def test_errors_stand_beside_their_fields_all_at_once_and_no_number_is_left(page):
    page.open("power", **DUTY).type("flow", "-15").type("pressure", "60 kg").type("pump_efficiency", "120")
    assert "more than zero" in page.error("flow")
    assert "is a mass" in page.error("pressure")
    assert "100 %" in page.error("pump_efficiency")
    assert [page.value(name) for name in DUTY] == ["-15", "60 kg", "120"]
    assert page.run("return document.querySelectorAll('[data-value]').length") == 0
    assert page.text("[data-output=shaft_power]") == "–"
    page.press("Calculate")
    wait_for(lambda: page.driver.switch_to.active_element == page.input("flow"), "focus on the first fault")


def test_an_edit_takes_the_value_from_the_old_result_at_once(page):
    page.open("power", **DUTY)
    script = """
        arguments[0].value = "16";
        arguments[0].dispatchEvent(new Event("input"));
        return document.querySelectorAll("[data-value]").length;
    """
    assert page.run(script, page.input("flow")) == 0
    assert page.settle().output("shaft_power") == pytest.approx(duty_power(16))


def test_an_error_in_a_folded_section_opens_it(page):
    open_reference(page, "greenhouse").type("viscosity", "").press("Liquid").type("length", "60")
    assert page.input("viscosity").is_displayed()
    assert "water's cannot stand in" in page.error("viscosity")


def test_a_switched_off_field_keeps_its_text_but_leaves_the_case(page):
    page.open("power", **DUTY).press("Total head").type("head", "100")
    assert "pressure" not in page.link
    assert page.output("head") == pytest.approx(30.48)
    page.press("Pressure")
    assert "head" not in page.link
    assert page.output("shaft_power") == pytest.approx(duty_power(15))


def test_a_link_means_exactly_its_inputs(page):
    page.open("power", **DUTY, head="30 m", motor_eficiency="90 %")
    assert "not both" in page.error("head")
    assert "Did you mean motor_efficiency?" in page.text(".strays")
    page.press("Remove").press("Pressure")
    assert page.output("shaft_power") == pytest.approx(duty_power(15))
    assert page.output("electrical_power") is None


def test_users_text_stays_text(page):
    markup = "<img src=x><u>1</u>"
    page.open("power", **{**DUTY, "flow": markup, markup: markup}, title=markup)
    assert page.value("flow") == page.value("title") == markup
    assert page.run("return document.querySelectorAll('main :is(img, u)').length") == 0


def test_the_bore_of_a_nominal_size_and_a_fittings_picker(page):
    open_reference(page, "nominal-size")
    assert page.text("[data-field=nominal_size] .hint") == "Bore 52.48 mm"  # ASME B36.10M: 60.3 - 2 x 3.91
    page.press("Fittings").press("Add fitting").choose("fittings[0].type", "exit").type(
        "fittings[0].count", "3"
    )
    assert page.output("minor_head") == pytest.approx(3 * page.output("velocity") ** 2 / (2 * 9.80665))


def suggestions(page, first):
    """The texts on offer, once they begin with `first`."""
    script = "return [...document.querySelectorAll('[role=option] > span')].map((span) => span.textContent)"
    return wait_for(
        lambda: (found := page.run(script)) and found[0].startswith(first) and found, "suggestions"
    )


def test_a_pipe_is_suggested_while_typing_and_picked_by_keyboard(page):
    page.open("friction", units="us").type("pipe", "3/4 cop")
    assert suggestions(page, "3/4 in copper")[0] == "3/4 in copper type L"
    assert axe_findings(page.driver) == {}
    page.input("pipe").send_keys(Keys.DOWN, Keys.ENTER)
    assert page.settle().output("diameter") == pytest.approx(0.785 * 0.0254)  # ASTM B88
    assert page.text("[data-field=pipe] .hint") == "Bore 0.7850 in"
    assert not page.find("[role=listbox]").is_displayed()
    assert not page.input("nominal_size").is_displayed()


def test_pipes_are_browsed_by_material_and_the_box_keeps_its_text_until_a_size_is_picked(page):
    def pick(text):
        page.driver.find_element("xpath", f'//*[@role="option"]/span[.="{text}"]').click()

    before = page.open("system").value("pipes[1].pipe")
    page.find("[name='pipes[1].pipe'] + button").click()
    pick(next(text for text in suggestions(page, "") if text.lower() == "copper type k"))
    assert "2 in copper type K" in suggestions(page, "1/4 in copper")
    assert page.value("pipes[1].pipe") == before
    pick("2 in copper type K")
    assert json.loads(page.settle().link["pipes"])[1]["pipe"] == "2 in copper type K"


def test_a_reducer_asks_for_its_other_bore(page):
    page.open("friction").press("Fittings").press("Add fitting").choose("fittings[0].type", "union")
    assert not page.input("fittings[0].other_bore").is_displayed()
    page.choose("fittings[0].type", "enlarger").type("fittings[0].other_bore", "100 m")
    assert page.output("minor_head") == pytest.approx(page.output("velocity_head"), rel=1e-5)  # as an exit


def test_a_liquid_named_in_a_link_shows_its_own_fields(page):
    page.open("fluid", fluid="hydraulic oil")
    assert page.input("grade").is_displayed()


def test_rows_of_a_table_and_of_lines_are_added_faulted_and_removed(page):
    # After an edit, so that both flows are the browser's and not the build's.
    flow = page.open("system", units="metric").type("discharge_level", "21").output("flow")
    page.press("Add point").type("curve[5].head", "10").press("Add section").type("pipes[2].length", "-4")
    assert "Flow is needed" in page.text("[data-field=curve]")
    assert "more than zero" in page.error("pipes[2].length")
    page.press("Remove point 6").press("Remove section 3")
    assert page.output("flow") == flow


def test_a_columns_unit_relabels_its_cells(page):
    page.open("system", units="metric")
    Select(page.find("table [aria-label='Flow unit']")).select_by_value("L/s")
    assert [row["flow"] for row in json.loads(page.settle().link["curve"])][:2] == ["0 L/s", "35 L/s"]


def test_a_long_curve_is_paged_and_an_error_leads_to_its_page(page):
    curve = [{"flow": f"{q} m³/h", "head": f"{50 - q * q / 4000} m"} for q in range(300)]
    curve[200]["head"] = "oops"
    page.open(
        "system",
        curve=json.dumps(curve),
        suction_level="0 m",
        discharge_level="30 m",
        known_flow="200 m³/h",
        known_head="40 m",
    )
    page.press("Point 201, Head").type("curve[200].head", "40")
    assert page.output("flow") == pytest.approx(200 / 3600, rel=1e-6)


def test_the_speed_slider_moves_the_duty_point(page):
    open_reference(page, "hi-operating-point").find("[type=range]").send_keys(Keys.LEFT * 10)
    assert page.settle().link["speed"] == "90 %"
    expected = CASES["slower-against-static-head"]
    assert page.output("flow") == pytest.approx(expected["expect"]["flow"], rel=expected["tolerance"])


@pytest.mark.parametrize("calculator", CALCULATORS, ids=lambda calculator: calculator["id"])
def test_every_example_loads_and_reset_restores_the_first(page, calculator):
    page.open(calculator["id"], units="us")
    for index, example in enumerate(calculator["examples"]):
        Select(page.find("#examples")).select_by_value(str(index))
        assert page.settle().state == "current"
        inputs = (page.link["units"] == "metric" and example.get("metric")) or example["inputs"]
        assert page.link.keys() - {"units", "decimal"} == inputs.keys()
    start = calculator["start"][page.link["units"]]["result"]["outputs"]
    page.press("Reset")
    assert {name: page.output(name) for name in start} == pytest.approx(
        {name: start[name]["value"] for name in start}
    )


def test_a_german_browser_reads_and_writes_a_decimal_comma(new_driver, site, page):
    german = Page(new_driver(language="de-DE"), site).open("power")
    assert german.entry("flow") == ("3,5", "m³/h")
    german.type("flow", "1,500")
    assert german.output("flow") == pytest.approx(1.5 / 3600)
    assert german.text("[data-output=flow]") == "1,50 m³/h"
    assert page.open("power", **german.link).output("flow") == pytest.approx(1.5 / 3600)
    assert "decimal comma" in page.text("form")
    # A link without a mark does not take on one that would change its meaning.
    german.open("power", **{**DUTY, "flow": "1.500 gpm"}).type("pressure", "60")
    assert german.output("shaft_power") == pytest.approx(duty_power(1.5))


def test_an_ambiguous_number_in_a_link_stays_a_question(page):
    page.open("power", **{**DUTY, "flow": "1,500 gpm"}).type("pressure", "61")
    assert "1500 or 1.5" in page.error("flow")


def paste(page, name, text):
    script = """
        const clipboardData = new DataTransfer();
        clipboardData.setData("text", arguments[1]);
        arguments[0].focus();
        const options = {clipboardData, bubbles: true, cancelable: true};
        arguments[0].dispatchEvent(new ClipboardEvent("paste", options));
    """
    page.run(script, page.input(name), text)
    return page.settle()


def test_pasted_cells_are_never_joined_into_one_number(page):
    assert "not" in paste(page.open("power", **DUTY), "flow", "100\t150").error("flow")
    paste(page.open("energy", units="us"), "duty[2].flow", "250\t2\r\n200 L/min\t500\r\n")
    rows = [{"flow": "250 gpm", "hours": "2 h"}, {"flow": "200 L/min", "hours": "500 h"}]
    assert json.loads(page.link["duty"])[2:] == rows
    paste(page.open("system", units="us"), "curve[1].efficiency", "40\n60\n")
    assert [row["efficiency"] for row in json.loads(page.link["curve"])][:4] == ["0 %", "40", "60", "80 %"]


def test_deleting_a_typed_unit_does_not_pass_through_another(page):
    page.open("velocity", units="us").type("diameter", "50 mm")
    for key in [*[Keys.BACKSPACE] * 5, "65"]:
        page.input("diameter").send_keys(key)
        page.settle()
    assert page.output("diameter") == pytest.approx(0.065)


def test_the_menu_mends_a_misspelt_unit_and_a_column_without_one(page):
    page.open("power", **DUTY).type("flow", "2 lsp").unit_menu("flow").select_by_value("L/s")
    assert page.settle().output("flow") == pytest.approx(0.002)
    inputs = {**CASES["hi-operating-point"]["case"]["inputs"]}
    inputs["curve"] = json.dumps([{**row, "head": row["head"].split()[0]} for row in inputs["curve"]])
    menu = Select(page.open("system", **inputs).find("table [aria-label='Head unit']"))
    assert menu.first_selected_option.text == "unit?"
    menu.select_by_value("ft")
    assert page.settle().output("flow") == pytest.approx(200 * GPM, rel=0.002)


def test_choosing_a_liquid_under_a_typed_density_is_warned_of(page):
    page.open("flow", units="us").choose("fluid", "water").type("temperature", "180")
    assert "specific gravity that you entered" in page.text("[data-warning=liquid-overridden]")
