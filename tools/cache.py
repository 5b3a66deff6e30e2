"""Keep the results of slow steps by the hash of their inputs, safely when builds run side by side."""

import hashlib
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tools import CACHE


def digest(*inputs: bytes | str | Path) -> str:
    """A short hash of the inputs. A path stands for the content of its file."""
    total = hashlib.sha256()
    for item in inputs:
        data = item.read_bytes() if isinstance(item, Path) else item
        total.update(hashlib.sha256(data.encode() if isinstance(data, str) else data).digest())
    return total.hexdigest()[:12]


@contextmanager
def exclusive(name: str) -> Iterator[None]:
    """Wait until no other process holds the lock of this name, and hold it."""
    CACHE.mkdir(exist_ok=True)
    with (CACHE / f"{name}.lock").open("w") as file:
        if sys.platform == "win32":
            import errno
            import msvcrt

            while True:  # Each attempt gives up after ten seconds.
                try:
                    msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
                    break
                except OSError as error:
                    if error.errno != errno.EDEADLOCK:
                        raise
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield


def cached(step: str, key: str, fill: Callable[[Path], None], keep: int = 8) -> Path:
    """The folder that `fill` wrote for this key, made now if need be. The `keep` last used are kept."""
    folder = CACHE / step / key
    with exclusive(step):
        if not folder.exists():
            partial = folder.with_name("partial")
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir(parents=True)
            fill(partial)
            partial.rename(folder)
        folder.touch()
        for old in sorted(folder.parent.iterdir(), key=lambda path: path.stat().st_mtime)[:-keep]:
            shutil.rmtree(old)
    return folder
