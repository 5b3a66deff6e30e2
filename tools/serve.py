"""Build the site and serve it on this computer, the way GitHub Pages would."""

import argparse
import contextlib
import gzip
import sys
from functools import lru_cache
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from tools import ROOT, BuildError
from tools.site import build

# Compressed on the fly. Our own table, because the system's can call JavaScript text/plain.
COMPRESSIBLE = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".mjs": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
    ".wasm": "application/wasm",
}
TYPES = {**COMPRESSIBLE, ".png": "image/png", ".zip": "application/zip"}


@lru_cache(maxsize=512)
def _compressed(file: Path, _modified: int) -> bytes:
    return gzip.compress(file.read_bytes(), 6)


def payload(file: Path, accept_gzip: bool = True) -> tuple[bytes, dict[str, str]]:
    """The body and headers that a file is sent with."""
    headers = {"Content-Type": TYPES.get(file.suffix, "application/octet-stream")}
    if accept_gzip and file.suffix in COMPRESSIBLE:
        return _compressed(file, file.stat().st_mtime_ns), {**headers, "Content-Encoding": "gzip"}
    return file.read_bytes(), headers


class Server(ThreadingHTTPServer):
    """Serves `folder` on loopback, under the path `prefix`."""

    request_queue_size = 64
    cache_control = "no-cache"

    def __init__(self, folder: Path, port: int = 0, prefix: str = "/") -> None:
        super().__init__(("127.0.0.1", port), Handler)
        self.folder = folder
        self.prefix = prefix
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.url = self.origin + prefix

    def respond(self, handler: "Handler") -> None:
        path = unquote(urlsplit(handler.path).path)
        relative = path.removeprefix(self.prefix) + ("index.html" if path.endswith("/") else "")
        folder = self.folder.resolve()
        file = (folder / relative.replace("\0", "")).resolve()
        if not (path.startswith(self.prefix) and file.is_relative_to(folder) and file.is_file()):
            handler.send_error(HTTPStatus.NOT_FOUND)
        elif handler.command == "HEAD":
            handler.begin(file.stat().st_size, {})
        else:
            body, headers = payload(file, "gzip" in handler.headers.get("Accept-Encoding", ""))
            self.send(handler, relative, body, {**headers, "Cache-Control": self.cache_control})

    def send(self, handler: "Handler", path: str, body: bytes, headers: dict[str, str]) -> None:
        handler.begin(len(body), headers)
        handler.wfile.write(body)

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # Browsers hang up all the time.
            super().handle_error(request, client_address)


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Server

    def do_GET(self) -> None:
        self.server.respond(self)

    do_HEAD = do_GET

    def begin(self, length: int, headers: dict[str, str]) -> None:
        self.send_response(HTTPStatus.OK)
        for name, value in {**headers, "Content-Length": str(length)}.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Keep quiet."""


def main() -> None:
    parser = argparse.ArgumentParser(prog="build.py serve", description=__doc__)
    parser.add_argument("--port", type=int, help="default: 8000, or any free port if that is taken")
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder to write (default: dist)")
    options = parser.parse_args()
    try:
        build(options.out)
    except BuildError as error:
        sys.exit(str(error))
    try:
        server = Server(options.out, 8000 if options.port is None else options.port)
    except (OSError, OverflowError) as error:
        if options.port is not None:
            sys.exit(f"Cannot serve on port {options.port}: {error}")
        server = Server(options.out)
    print(f"pumpcalc is at {server.url} (Ctrl+C stops it)", flush=True)
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
