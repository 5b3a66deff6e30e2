"""Fixtures for tests of the built site in a real browser. Helpers are in harness.py."""

import pytest

from tests.browser.harness import Engine, add_engine_page, wait_for_engine
from tools.browser import chromium
from tools.browser.pages import Pages
from tools.site import build


def start_browser(*, arguments=(), **options):
    """Optimising Python's WebAssembly is half the work of a start, and a test ends before it pays."""
    return chromium.start(arguments=["--js-flags=--liftoff-only", *arguments], **options)


@pytest.fixture(scope="session", autouse=True)
def _find_browser(pytestconfig):
    """Look for the browser with output shown, so that an installation is announced."""
    with pytestconfig.pluginmanager.getplugin("capturemanager").global_and_fixture_disabled():
        chromium.find()


@pytest.fixture(scope="session")
def dist(tmp_path_factory):
    """The folder of a fresh build. Do not change it."""
    folder = tmp_path_factory.mktemp("dist")
    build(folder)
    add_engine_page(folder)
    return folder


@pytest.fixture(scope="session")
def site(dist):
    """The address of the build, under a sub-path and ending in a slash."""
    with Pages(dist) as server:
        yield server.url


@pytest.fixture
def server(dist):
    """A `Pages` server for this test alone, on an origin of its own: see `url`, `log`, `faults`, `stop()`."""
    with Pages(dist) as server:
        yield server


@pytest.fixture
def downloads(tmp_path):
    """Where the drivers of `new_driver` save files."""
    folder = tmp_path / "downloads"
    folder.mkdir()
    return folder


@pytest.fixture
def new_driver(downloads):
    """Start a browser with a fresh profile for this test. Takes the options of `chromium.start`."""
    drivers = []

    def start(**options):
        drivers.append(start_browser(downloads=downloads, **options))
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.quit()


@pytest.fixture
def driver(new_driver):
    """A fresh browser, 1366 by 768, in US English."""
    return new_driver()


@pytest.fixture(scope="module")
def shared_downloads(tmp_path_factory):
    """Where `shared_driver` saves files."""
    return tmp_path_factory.mktemp("downloads")


@pytest.fixture(scope="module")
def shared_driver(shared_downloads):
    """One browser for a whole test file, which spares each test the start of Python."""
    with chromium.start(downloads=shared_downloads) as driver:
        yield driver


@pytest.fixture(scope="module")
def engine(site):
    """A running `Engine` for a whole test file, in a browser of its own."""
    with chromium.start() as driver:
        engine = Engine(driver, site)
        wait_for_engine(driver)
        yield engine
