"""The service worker: one visit is enough, and an update is whole, offered and harmless to neighbours."""

import shutil

import pytest
from selenium.webdriver.common.by import By

from tests.browser.harness import (
    Engine,
    duty_link,
    duty_power,
    type_into,
    wait_for_download,
    wait_for_engine,
    wait_for_offline,
    wait_for_output,
)
from tests.importers.samples import all_samples
from tools import ROOT
from tools.browser import wait_for
from tools.browser.pages import Pages
from tools.site import build

# What became of the next attempt to install a service worker: "installed" or "redundant".
UPDATE_NOW = """
return navigator.serviceWorker.ready.then(async (registration) => {
  await registration.update();
  const worker = registration.installing;
  while (worker?.state === "installing") await new Promise((next) => (worker.onstatechange = next));
  return registration.waiting ? "installed" : "redundant";
});
"""


@pytest.fixture(scope="module")
def next_dist(tmp_path_factory):
    """A later build, with another page, another script and another worker."""
    source = shutil.copytree(ROOT / "site", tmp_path_factory.mktemp("next") / "site")
    for path in ("js/main.js", "js/runtime/worker/worker.js"):
        with (source / path).open("a") as file:
            file.write("\nself.isNextBuild = true;\n")
    build(source.with_name("dist"), site=source)
    return source.with_name("dist")


def visit(driver, url, gpm=17, state="ready"):
    driver.get("about:blank")
    driver.get(url + duty_link(gpm))
    wait_for_output(driver, "shaft_power", duty_power(gpm))
    wait_for_offline(driver, state)


def cut_off(driver, server):
    """Leave the service worker's cache as the only source."""
    server.stop()
    driver.execute_cdp_cmd("Network.clearBrowserCache", {})


def is_next_build(driver):
    return driver.execute_script("return self.isNextBuild === true")


def cache_names(driver):
    return driver.execute_script("return caches.keys()")


def test_everything_works_after_one_visit(driver, server):
    visit(driver, server.url)
    cut_off(driver, server)

    # A part that was never used, in the very page of the first visit.
    name, content = next(sample for sample in all_samples() if sample[0].endswith(".xlsx"))
    Engine(driver).compare("read_curve", {"name": name}, content)
    visit(driver, server.url, 23)
    visit(driver, server.url + "index.html?from=bookmark", 29)
    for page, title in [("licences.html", "Third-party licences"), ("validation.html", "Validation")]:
        driver.get(server.url + page)
        assert title in driver.title


def test_single_file_is_offered_only_while_it_can_be_had(driver, server, dist, downloads):
    def is_offered():
        return driver.find_element(By.ID, "single-file").is_displayed()

    visit(driver, server.url)
    wait_for(is_offered, "the link")
    driver.execute_script("document.getElementById('single-file').click()")
    assert wait_for_download(downloads).read_bytes() == (dist / "pumpcalc.html").read_bytes()

    for offline in (True, False):
        conditions = {"offline": offline, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1}
        driver.execute_cdp_cmd("Network.emulateNetworkConditions", conditions)
        wait_for(lambda offline=offline: is_offered() != offline, "the link to follow the network")

    # The browser still thinks that it is online. An installed app starts from this same cache and address.
    cut_off(driver, server)
    visit(driver, server.url, 23)
    assert not is_offered()


def test_large_files_are_downloaded_once(driver, server):
    visit(driver, server.url)
    assert len(server.requested("*.wasm")) == len(server.requested("*/start.*")) == 1
    assert not server.requested("pumpcalc.html")


def test_interrupted_download_is_not_called_ready_and_is_finished_later(driver, server):
    server.faults["*/rest.*"] = "cut"
    visit(driver, server.url, state="unavailable")
    wait_for(lambda: server.requested("*/rest.*"), "the attempt")
    assert driver.execute_script("return navigator.serviceWorker.controller") is None
    server.faults.clear()
    driver.execute_script("dispatchEvent(new Event('online'))")
    wait_for_offline(driver, "ready")
    cut_off(driver, server)
    visit(driver, server.url, 23)


def test_emptied_cache_is_filled_again(driver, server):
    visit(driver, server.url)
    driver.execute_script("return caches.keys().then((names) => caches.delete(names[0]))")
    visit(driver, server.url)
    cut_off(driver, server)
    visit(driver, server.url, 23)


def test_update_is_offered_and_keeps_what_was_typed(driver, server, next_dist):
    visit(driver, server.url)
    (old_cache,) = cache_names(driver)
    server.folder = next_dist
    visit(driver, server.url, state="update")
    driver.refresh()
    wait_for_offline(driver, "update")
    assert not is_next_build(driver)
    assert len(server.requested("*.wasm")) == 1

    cut_off(driver, server)
    type_into(driver, "flow", "31")
    wait_for_output(driver, "shaft_power", duty_power(31))
    driver.find_element(By.ID, "update").click()
    wait_for(lambda: is_next_build(driver), "the reload")
    wait_for_output(driver, "shaft_power", duty_power(31))
    wait_for_offline(driver, "ready")
    (new_cache,) = cache_names(driver)
    assert new_cache != old_cache


@pytest.mark.parametrize("fault", ["cut", "sign-in"])
def test_broken_update_leaves_the_old_build_whole(driver, server, next_dist, fault):
    visit(driver, server.url)
    server.faults["*/main.*"] = fault
    server.folder = next_dist
    assert driver.execute_script(UPDATE_NOW) == "redundant"
    assert server.requested(f"*/{next(next_dist.glob('assets/js/main.*')).name}")
    cut_off(driver, server)
    visit(driver, server.url, 23)
    assert not is_next_build(driver)


def test_other_tab_keeps_its_build_through_an_update(driver, server, next_dist):
    visit(driver, server.url)
    first_tab = driver.current_window_handle
    server.folder = next_dist
    driver.switch_to.new_window("tab")
    visit(driver, server.url, state="update")
    cut_off(driver, server)
    driver.find_element(By.ID, "update").click()
    wait_for(lambda: is_next_build(driver), "the reload")
    wait_for_offline(driver, "ready")

    driver.switch_to.window(first_tab)
    wait_for_offline(driver, "update")
    assert not is_next_build(driver)
    Engine(driver)  # Its worker's script is in the old cache alone.
    wait_for_engine(driver)


def test_neighbours_on_the_origin_are_left_alone(driver, dist, next_dist, tmp_path):
    root = shutil.copytree(dist, tmp_path / "pages")
    shutil.copytree(dist, root / "copy")
    with Pages(root) as server:
        visit(driver, server.url + "copy/")
        driver.execute_script("return caches.open('pumpcalc').then((c) => c.put('/a', new Response('b')))")
        neighbours = set(cache_names(driver))
        visit(driver, server.url)
        shutil.copytree(next_dist, root, dirs_exist_ok=True)
        visit(driver, server.url, state="update")
        driver.find_element(By.ID, "update").click()
        wait_for(lambda: is_next_build(driver), "the reload")
        wait_for_offline(driver, "ready")
        assert neighbours < set(cache_names(driver))
        assert len(cache_names(driver)) == 3
        cut_off(driver, server)
        visit(driver, server.url + "copy/")
        assert not is_next_build(driver)


def test_browser_accepts_the_manifest(driver, server):
    visit(driver, server.url)
    manifest = driver.execute_cdp_cmd("Page.getAppManifest", {})
    assert manifest["errors"] == []
    assert manifest["manifest"]["startUrl"] == server.url
    assert driver.execute_cdp_cmd("Page.getInstallabilityErrors", {})["installabilityErrors"] == []
