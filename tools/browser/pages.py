"""A stand-in for GitHub Pages that keeps a log, and can be slow or break on request."""

import threading
import time
from fnmatch import fnmatch
from http import HTTPStatus
from pathlib import Path
from typing import Literal, NamedTuple, Self

from tools.serve import Handler, Server

Fault = Literal["missing", "cut", "hold", "garble", "sign-in"]
CHUNK = 16_384


class Request(NamedTuple):
    path: str
    size: int  # on the wire
    time: float


class Pages(Server):
    """Serves `folder` at `url` for the length of a `with` block, or until `stop()`.

    `log` lists each file sent. `faults` maps a pattern of paths to what
    goes wrong: 404, a connection cut halfway, one held halfway until the fault is removed, zeros in place
    of the content, or another page altogether. With `bits_per_second`, all downloads share a link that
    slow, with a round trip of `latency` seconds.
    """

    cache_control = "max-age=600"

    def __init__(
        self, folder: Path, prefix: str = "/some/path/", bits_per_second: float = 0, latency: float = 0
    ) -> None:
        super().__init__(folder, prefix=prefix)
        self.log: list[Request] = []
        self.faults: dict[str, Fault] = {}
        self.bits_per_second = bits_per_second
        self.latency = latency
        self._link = threading.Lock()
        self._link_free = 0.0
        self._stopped = threading.Event()

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def stop(self) -> None:
        if not self._stopped.is_set():
            self._stopped.set()
            self.shutdown()
            self.server_close()

    def requested(self, pattern: str) -> list[str]:
        return [request.path for request in self.log if fnmatch(request.path, pattern)]

    def respond(self, handler: Handler) -> None:
        if self._stopped.is_set():  # A connection that was kept alive outlasts the listening socket.
            handler.close_connection = True
        else:
            super().respond(handler)

    def send(self, handler: Handler, path: str, body: bytes, headers: dict[str, str]) -> None:
        self.log.append(Request(path, len(body), time.time()))
        time.sleep(self.latency)
        fault = self._fault(path)
        if fault == "missing":
            handler.send_error(HTTPStatus.NOT_FOUND)
            return
        if fault in ("garble", "sign-in"):
            body = bytes((self.folder / path).stat().st_size) if fault == "garble" else b"<p>Sign in</p>"
            headers = {name: value for name, value in headers.items() if name != "Content-Encoding"}
        handler.begin(len(body), headers)
        self._write(handler, body[: len(body) // 2])
        while self._fault(path) == "hold" and not self._stopped.wait(0.02):
            pass
        if fault == "cut":
            handler.close_connection = True
        else:
            self._write(handler, body[len(body) // 2 :])

    def _fault(self, path: str) -> Fault | None:
        return next((fault for pattern, fault in list(self.faults.items()) if fnmatch(path, pattern)), None)

    def _write(self, handler: Handler, data: bytes) -> None:
        if not self.bits_per_second:
            handler.wfile.write(data)
            return
        for offset in range(0, len(data), CHUNK):
            chunk = data[offset : offset + CHUNK]
            with self._link:  # Book the link's next free moment; a late wake-up is made good.
                begin = max(self._link_free, time.monotonic() - 0.01)
                due = self._link_free = begin + len(chunk) * 8 / self.bits_per_second
            time.sleep(max(0, due - time.monotonic()))
            handler.wfile.write(chunk)
