"""The built runtime: it gives the native answers, and engine.js keeps its promises when things go wrong."""

import base64
import io
import json

import pytest
from openpyxl import load_workbook
from selenium.common.exceptions import JavascriptException

from tests.browser.harness import Engine, before_load, duty_power, engine_state, wait_for_engine
from tests.importers.samples import all_samples
from tests.reference import check, load_cases
from tools.browser import wait_for

SAMPLES = dict(all_samples())
CSV = b"Flow (gpm),Head (ft)\n0,100\n100,90\n200,60\n"
SCHEDULE = b"Tag,Flow (gpm),Pressure (psi),Pump efficiency (%)\nP-101,15,60,70\n"
XLSX = next(name for name in SAMPLES if name.endswith(".xlsx"))

# The engine's long timers wait for `expire()`, so that a test need not.
MANUAL_TIME_OUTS = """
const { setTimeout: set, clearTimeout: clear } = window;
window.pending = new Map();
let last = 1e6;
window.setTimeout = (action, ms) => {
  if (!(ms >= 10000) || new Error().stack.includes("/assets/js/") === false) return set(action, ms);
  pending.set(++last, action);
  return last;
};
window.clearTimeout = (id) => pending.delete(id) || clear(id);
window.expire = () => [...pending.values()].forEach((action) => action());
"""
SPY_ON_WORKER = """
window.sent = [];
Worker = class extends Worker {
  postMessage(message, ...rest) {
    window.worker = this;
    if (message?.type === "call") sent.push(JSON.parse(message.args));
    super.postMessage(message, ...rest);
  }
};
"""


def duty(gpm):
    inputs = {"flow": f"{gpm} gpm", "pressure": "60 psi", "pump_efficiency": "70 %"}
    return {"case": {"calculator": "power", "inputs": inputs}}


def shaft_power(result):
    return pytest.approx(result["outputs"]["shaft_power"]["value"])


@pytest.mark.parametrize("entry", load_cases(), ids=lambda entry: entry["id"])
def test_reference_case(engine, entry):
    check(entry, engine.compare("calculate", {"case": entry["case"]}))


@pytest.mark.parametrize("name", SAMPLES)
def test_curve_file(engine, name):
    engine.compare("read_curve", {"name": name}, SAMPLES[name])


def test_other_operations(engine):
    engine.compare("switch_units", {**duty(17), "units": "metric"})
    assert "case" in engine.compare("open_case", {}, json.dumps({"format": 1, **duty(17)["case"]}).encode())
    assert "error" in engine.compare("open_case", {}, b"{")
    assert len(engine.compare("apply_curve", {"name": "curve.csv"}, CSV)["curve"]) == 3


def test_text_file_does_not_load_the_spreadsheet_reader(driver, server):
    Engine(driver, server.url).compare("read_curve", {"name": "curve.csv"}, CSV)
    assert server.requested("*/files.*")
    assert not server.requested("*/spreadsheets.*")


def test_first_answer_needs_no_part_and_little_transfer(driver, server):
    server.faults["*/calculators.*"] = "hold"
    engine = Engine(driver, server.url)
    assert duty_power(17) == shaft_power(engine.call("calculate", duty(17)))
    assert len(server.requested("*/pumpcalc-*.whl")) == 1
    assert sum(request.size for request in server.log) <= 5.78e6
    for part in ("files", "spreadsheets", "rest"):
        assert not server.requested(f"*/{part}.*")


def test_no_known_path_needs_the_last_resort(driver, server):
    engine = Engine(driver, server.url)
    for entry in load_cases():
        engine.call("calculate", {"case": entry["case"]})
    assert not server.requested("*/files.*")
    for name, content in SAMPLES.items():
        engine.call("read_curve", {"name": name}, content)
    for download in ("template", "csv", "xlsx"):
        answer = engine.call("batch", {"calculator": "power", "download": download}, SCHEDULE)
    sheet = load_workbook(io.BytesIO(base64.b64decode(answer["base64"]))).active
    assert sheet["A2"].value == "P-101"
    assert len(server.requested("*/spreadsheets.*")) == 1
    assert not server.requested("*/rest.*")


def test_progress_rises_from_nothing_to_ready(engine):
    statuses = engine.statuses
    progress = [status["progress"] for status in statuses]
    assert progress == sorted(progress)
    assert (progress[0], progress[-1]) == (0, 1)
    assert any(0 < value < 0.8 for value in progress)
    assert [status["state"] for status in statuses] == ["loading"] * (len(statuses) - 1) + ["ready"]


def test_only_the_newest_call_of_a_lane_is_answered(driver, site):
    before_load(driver, SPY_ON_WORKER)
    Engine(driver, site)
    wait_for_engine(driver)
    calls = [(duty(1), "a"), (duty(2), "a"), (duty(3), "b"), (duty(4), "a"), (duty(5), None), (duty(6), None)]
    script = """
        const call = ([args, lane]) => engine.call("calculate", args, lane ? { lane } : undefined);
        return Promise.all(arguments[0].map(call));
    """
    results = driver.execute_script(script, calls)
    assert results[:2] == [None, None]
    assert [shaft_power(result) for result in results[2:]] == [duty_power(gpm) for gpm in (3, 4, 5, 6)]
    assert driver.execute_script("return sent") == [duty(gpm) for gpm in (1, 3, 4, 5, 6)]


def test_caller_may_reuse_its_bytes(engine):
    script = """
        const bytes = Uint8Array.from(arguments[0]);
        const call = () => engine.call("read_curve", { name: "curve.csv" }, { bytes });
        const answers = Promise.all([call(), call()]);
        bytes.fill(0);
        return answers;
    """
    expected = engine.call("read_curve", {"name": "curve.csv"}, CSV)
    assert engine.driver.execute_script(script, list(CSV)) == [expected, expected]


def test_python_exception_rejects_one_call_only(engine):
    with pytest.raises(JavascriptException, match=r"The calculation failed\. \w+Error"):
        engine.call("no such op", {})
    assert duty_power(9) == shaft_power(engine.call("calculate", duty(9)))


@pytest.mark.parametrize(
    ("pattern", "fault", "reason"),
    [
        ("*.wasm", "missing", "answered 404"),
        ("*.wasm", "cut", "Check the connection"),
        ("*.wasm", "garble", "could not start"),
        ("*.whl", "garble", "could not start"),
        ("*/start.*", "sign-in", "arrived damaged"),
        ("*/worker.*", "missing", "could not be loaded"),
    ],
)
def test_failed_start_says_why_and_a_retry_answers_the_waiting_call(driver, server, pattern, fault, reason):
    server.faults[pattern] = fault
    engine = Engine(driver, server.url)
    driver.execute_script("window.answer = engine.call('calculate', arguments[0])", duty(11))
    wait_for_engine(driver, "failed")
    assert reason in engine.statuses[-1]["message"]
    server.faults.clear()
    driver.execute_script("engine.retry()")
    wait_for_engine(driver)
    assert duty_power(11) == shaft_power(driver.execute_script("return answer"))


def test_stalled_download_times_out_and_progress_restarts_the_clock(driver, server):
    server.faults["*.wasm"] = "hold"
    before_load(driver, MANUAL_TIME_OUTS)
    engine = Engine(driver, server.url)
    wait_for(lambda: engine.statuses[-1]["progress"] > 0.3, "half the download")
    assert engine_state(driver) == "loading"
    (timer,) = driver.execute_script("return [...pending.keys()]")
    assert timer > 1e6 + 1
    driver.execute_script("expire()")
    wait_for_engine(driver, "failed")
    assert "stalled" in engine.statuses[-1]["message"]
    server.faults.clear()
    driver.execute_script("engine.retry()")
    wait_for_engine(driver)


def test_failed_part_rejects_its_call_and_can_be_tried_again(driver, server):
    server.faults["*/spreadsheets.*"] = "missing"
    engine = Engine(driver, server.url)
    with pytest.raises(JavascriptException, match="could not be loaded"):
        engine.call("read_curve", {"name": XLSX}, SAMPLES[XLSX])
    assert engine_state(driver) == "ready"
    server.faults.clear()
    engine.compare("read_curve", {"name": XLSX}, SAMPLES[XLSX])


def test_call_that_waits_for_a_part_lets_others_pass(driver, server):
    server.faults["*/files.*"] = "hold"
    engine = Engine(driver, server.url)
    script = (
        "window.curve = engine.call('read_curve', {name: 'a.csv'}, {bytes: Uint8Array.from(arguments[0])})"
    )
    driver.execute_script(script, list(CSV))
    wait_for(lambda: server.requested("*/files.*"), "the request for the part")
    assert duty_power(5) == shaft_power(engine.call("calculate", duty(5)))
    server.faults.clear()
    assert driver.execute_script("return curve") == engine.call("read_curve", {"name": "a.csv"}, CSV)


def test_crashed_worker_fails_the_engine_until_a_retry(driver, site):
    before_load(driver, SPY_ON_WORKER)
    engine = Engine(driver, site)
    wait_for_engine(driver)
    driver.execute_script("worker.postMessage(null)")  # The worker throws on this.
    wait_for(lambda: engine_state(driver) == "failed", "the failure")
    assert "Python stopped" in engine.statuses[-1]["message"]
    driver.execute_script("engine.retry()")
    engine.compare("read_curve", {"name": "curve.csv"}, CSV)
