"""Drive WebKitGTK, the engine of every iPhone, on a display of its own: it has no headless mode."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService
from selenium.webdriver.common.by import By

from tools.browser import apt_install, which

PACKAGES = ("webkit2gtk-driver", "xvfb")
BROWSERS = ("lib/*/webkit2gtk-4.*/MiniBrowser", "libexec/webkit2gtk-4.*/MiniBrowser")
VARIABLES = {
    "GDK_BACKEND": "x11",
    "NO_AT_BRIDGE": "1",
    "WEBKIT_DISABLE_COMPOSITING_MODE": "1",  # With no GPU, compositing is slow.
    "LANGUAGE": "en_US",
}


def find() -> tuple[str, str]:
    """The paths of the browser and its driver: from the system, else apt."""

    def installed() -> tuple[str, str] | None:
        browser = next((path for pattern in BROWSERS for path in Path("/usr").glob(pattern)), None)
        driver = which("WebKitWebDriver")
        return (str(browser), driver) if browser and driver and which("Xvfb") else None

    if not installed():
        apt_install("WebKitGTK", *PACKAGES)
    if paths := installed():
        return paths
    raise RuntimeError(f"{' and '.join(PACKAGES)} did not provide MiniBrowser, WebKitWebDriver and Xvfb")


class WebKit(WebKitGTK):
    """Selenium's driver, with the command that `Firefox` adds."""

    def type(self, selector: str, text: str) -> None:
        """Replace the text of an input, key by key."""
        element = self.find_element(By.CSS_SELECTOR, selector)
        self.execute_script("arguments[0].focus(); arguments[0].select()", element)
        element.send_keys(text)


@contextmanager
def _display() -> Iterator[str]:
    """The name of a new X display. Xvfb picks a free number, and prints it when it is ready."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1200x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            number = process.stdout.readline().strip() if process.stdout else ""
            if not number:
                raise RuntimeError("Xvfb did not start")
            yield f":{number}"
        finally:
            process.terminate()


@contextmanager
def start() -> Iterator[WebKit]:
    """A browser with a fresh profile, for the length of a `with` block."""
    browser, driver = find()
    options = WebKitGTKOptions()
    options.binary_location = browser
    options.add_argument("--automation")
    with _display() as display, tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        folders = {f"XDG_{kind}_HOME": profile for kind in ("CACHE", "CONFIG", "DATA")}
        variables = {**os.environ, **VARIABLES, **folders, "DISPLAY": display}
        with WebKit(options=options, service=WebKitGTKService(driver, env=variables)) as webkit:
            webkit.set_script_timeout(300)
            webkit.set_window_size(1366, 806)  # Its toolbar takes 38 pixels.
            yield webkit
