"""Find Chrome or Chromium, and start it headless with a fresh profile."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from selenium.webdriver.chrome.options import Options
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.chrome.webdriver import WebDriver

from tools.browser import IS_ROOT, apt_install, managed, which

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    # The address bar's menus are web pages, which cost more to load than the browser does to start.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
    # Nothing but this computer can be reached, whatever the page or the browser tries.
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
)


@cache
def find() -> tuple[str, str]:
    """The paths of the browser and its driver: from PATH, else Selenium Manager, else apt."""
    browser, driver = which(*NAMES), which("chromedriver")
    if browser and driver:
        return browser, driver
    if paths := managed("chrome", browser):
        return paths["browser_path"], paths["driver_path"]
    apt_install("Chromium", "chromium", "chromium-driver")
    return "/usr/bin/chromium", "/usr/bin/chromedriver"


def start(
    *,
    size: tuple[int, int] = (1366, 768),
    mobile: bool = False,
    scale: float = 1,
    language: str = "en-US",
    downloads: Path | None = None,
    prefs: Mapping[str, object] | None = None,
    arguments: Iterable[str] = (),
) -> WebDriver:
    """`size` is the viewport in CSS pixels, `scale` the device pixel ratio; `mobile` adds touch."""
    browser, driver_path = find()
    options = Options()
    options.binary_location = browser
    for flag in [*FLAGS, f"--lang={language}", *["--no-sandbox"] * IS_ROOT, *arguments]:
        options.add_argument(flag)
    settings: dict[str, object] = {"intl.accept_languages": language}
    if downloads:
        settings["download.default_directory"] = str(downloads)
        settings["profile.default_content_setting_values.automatic_downloads"] = 1
    options.add_experimental_option("prefs", {**settings, **(prefs or {})})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = WebDriver(options=options, service=Service(driver_path))
    driver.set_script_timeout(300)
    viewport = {"width": size[0], "height": size[1], "deviceScaleFactor": scale, "mobile": mobile}
    driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", viewport)
    driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": mobile})
    driver.execute_cdp_cmd("Emulation.setLocaleOverride", {"locale": language})
    return driver
