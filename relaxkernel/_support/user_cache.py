"""The user's cache of tables, machine code and schedules, which are slow to build."""

import contextlib
import hashlib
import os
import re
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from relaxkernel._support.files import replacing
from relaxkernel._support.stack import callers_level
from relaxkernel._support.text import number

Entry = TypeVar("Entry")

_PATIENCE = 600  # s; after that, whoever holds the lock is taken to be stuck
_MEGABYTES = 500
_CHECKSUM_BYTES = 32
# Our entries, and what a killed process leaves of one. The folder may hold the user's files too.
_ENTRY = re.compile(r"([0-9a-f]{32}|\.[0-9a-f]{32}\.[0-9a-f]{8}\.part)\.(rkt|code|slots)")


def cache_folder() -> Path:
    import platformdirs  # which `import relaxkernel` does not load

    return Path(os.environ.get("RELAXKERNEL_CACHE") or platformdirs.user_cache_dir("relaxkernel"))


def fetch(
    name: str,
    read: Callable[[Path], Entry],
    write: Callable[[Entry, Path], None],
    build: Callable[[], Entry],
    what: str,
) -> Entry:
    """The cached entry, or a new one. Of many processes that ask together, one builds it.

    Files appear whole and carry a checksum, so the lock only saves work: all is well without it.
    """
    import filelock

    path, room = cache_folder() / name, _limit()
    with contextlib.ExitStack() as stack:
        entry = find(name, read)
        if entry is None:
            with contextlib.suppress(OSError, NotImplementedError):
                path.parent.mkdir(parents=True, exist_ok=True)
                stack.enter_context(filelock.FileLock(path.with_suffix(".lock"), timeout=_PATIENCE))
            entry = find(name, read)
        if entry is None:
            entry = build()
            try:
                write(entry, path)
                _evict(path, room)
            except OSError as error:
                message = f"{what} could not be cached, so it is built in every run: {error}"
                warnings.warn(
                    f"{message}. RELAXKERNEL_CACHE sets the folder", stacklevel=callers_level()
                )
    return entry


def find(name: str, read: Callable[[Path], Entry]) -> Entry | None:
    """``read`` raises ValueError if the file is damaged."""
    path = cache_folder() / name
    try:
        entry = read(path)
    except (OSError, ValueError):
        return None
    with contextlib.suppress(OSError):
        os.utime(path)  # its time says when it was last used
    return entry


def read_checked(path: Path) -> bytes:
    """What ``write_checked`` wrote under this name."""
    stored = path.read_bytes()
    checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    if hashlib.sha256(path.name.encode() + content).digest() != checksum:
        raise ValueError(f"{path} is damaged")
    return content


def write_checked(content: bytes, path: Path) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(hashlib.sha256(path.name.encode() + content).digest() + content)


def fetch_bytes(name: str, build: Callable[[], bytes], what: str) -> bytes:
    return fetch(name, read_checked, write_checked, build, what)


def _limit() -> float:
    text = os.environ.get("RELAXKERNEL_CACHE_MB") or str(_MEGABYTES)
    if (megabytes := number(text.strip())) is None or megabytes < 0:
        raise ValueError(f"RELAXKERNEL_CACHE_MB must be a number, zero or more, got {text!r}")
    return megabytes * 1e6


def _evict(newest: Path, room: float) -> None:
    """Delete the entries that have gone unused longest, until the rest fit."""
    found = []
    for path in newest.parent.iterdir():
        with contextlib.suppress(OSError):  # another process may be at the same work
            if _ENTRY.fullmatch(path.name):
                status = path.stat()
                found.append((path == newest, status.st_mtime, status.st_size, path))
    for is_newest, changed, size, path in sorted(found, reverse=True):
        is_scratch = path.name.startswith(".")
        room -= 0 if is_scratch else size
        if time.time() - changed > _PATIENCE if is_scratch else room < 0 and not is_newest:
            with contextlib.suppress(OSError):
                path.unlink()
                path.with_suffix(".lock").unlink()
