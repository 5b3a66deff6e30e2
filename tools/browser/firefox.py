"""Drive a headless Firefox through Marionette, its own remote protocol, which needs no driver program."""

import json
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tools import CACHE
from tools.browser import apt_install, managed, wait_for, which

PREFS = {
    "marionette.port": 0,  # any free one, written to a file in the profile
    "network.dns.disabled": True,  # Nothing but this computer can be reached.
    "network.proxy.type": 0,
}


def find() -> str:
    """The path of the browser: from PATH, else Selenium Manager, else apt."""
    browser = which("firefox", "firefox-esr") or managed("firefox").get("browser_path")
    if not browser:
        apt_install("Firefox", "firefox-esr")
    return browser or "/usr/bin/firefox-esr"


class Firefox:
    """The few commands that the tests need, named as in Selenium."""

    def __init__(self, connection: socket.socket) -> None:
        self._stream = connection.makefile("rwb")
        self._receive()  # the greeting
        self.command("NewSession", timeouts={"script": 300_000})

    def command(self, name: str, **parameters: object) -> Any:
        message = json.dumps([0, 1, f"WebDriver:{name}", parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        if error:
            raise RuntimeError(f"{name}: {error['message']}")
        return result.get("value") if isinstance(result, dict) else result

    def get(self, url: str) -> None:
        self.command("Navigate", url=url)

    def execute_script(self, script: str, *arguments: object) -> Any:
        return self.command("ExecuteScript", script=script, args=arguments)

    def type(self, selector: str, text: str) -> None:
        """Replace the text of an input, key by key."""
        (element,) = self.command("FindElement", using="css selector", value=selector).values()
        self.command("ElementClear", id=element)
        self.command("ElementSendKeys", id=element, text=text)

    def _receive(self) -> Any:
        length = b""
        while (byte := self._stream.read(1)) != b":":
            if not byte:
                raise ConnectionError("Firefox closed the connection")
            length += byte
        return json.loads(self._stream.read(int(length)))


@contextmanager
def start() -> Iterator[Firefox]:
    """A browser with a fresh profile, for the length of a `with` block."""
    # A Firefox installed as a snap cannot see the system's temporary folder.
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE, ignore_cleanup_errors=True) as profile:
        lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in PREFS.items()]
        Path(profile, "user.js").write_text("\n".join(lines))
        command = [find(), "--headless", "--marionette", "--no-remote", "--profile", profile]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            try:
                file = Path(profile, "MarionetteActivePort")
                port = wait_for(lambda: file.read_text() if file.exists() else "", "Firefox to start")
                with socket.create_connection(("127.0.0.1", int(port)), timeout=360) as connection:
                    yield Firefox(connection)
            finally:
                process.terminate()
