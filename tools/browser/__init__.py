"""Browsers and a server to try the built site with, for the tests and the benchmark."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from typing import TypeVar

from selenium.common.exceptions import WebDriverException
from selenium.webdriver.common.selenium_manager import SeleniumManager

from tools.cache import exclusive

T = TypeVar("T")
IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0


def wait_for(condition: Callable[[], T], what: str = "a condition", timeout: float = 60) -> T:
    """Poll until `condition()` is true, and return it. The time-out only ends a test that would hang."""
    began = time.monotonic()
    while not (value := condition()):
        waited = time.monotonic() - began
        if waited > timeout:
            raise TimeoutError(f"Gave up waiting for {what}")
        time.sleep(min(0.02 + waited / 5, 0.15))  # Each look takes processor time from what is awaited.
    return value


def which(*names: str) -> str | None:
    return next(filter(None, map(shutil.which, names)), None)


def managed(browser: str, path: str | None = None) -> dict[str, str]:
    """The `browser_path` and `driver_path` that Selenium Manager finds or downloads; empty if it cannot."""
    known = ["--browser-path", path] if path else []
    try:
        paths = SeleniumManager().binary_paths(["--browser", browser, "--avoid-stats", *known])
    except WebDriverException:
        return {}
    return paths if paths.get("browser_path") and paths.get("driver_path") else {}


def apt_install(browser: str, *packages: str) -> None:
    """Install a browser if we are root on Debian; otherwise stop with the command to run."""
    names = " ".join(packages)
    if not (IS_ROOT and which("apt-get")):
        raise RuntimeError(f"The browser tests need {browser}. On Debian: sudo apt-get install {names}")
    print(f"{browser} was not found. Installing {names} with apt.", file=sys.stderr, flush=True)
    variables = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    with exclusive("apt"):  # Tests run side by side, and apt does not wait for its own lock.
        for arguments in (["update"], ["install", "--yes", "--no-install-recommends", *packages]):
            command = ["apt-get", "-qq", *arguments]
            subprocess.run(command, check=True, env=variables, stdout=subprocess.DEVNULL)
