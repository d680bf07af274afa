"""The user's cache of tables that are slow to build."""

import contextlib
import os
import re
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import filelock
import platformdirs

from relaxkernel._support.stack import callers_level
from relaxkernel._support.text import number
from relaxkernel.tables.file import Kind, read_table, write_table

_PATIENCE = 600  # s; after that, whoever holds the lock is taken to be stuck
_MEGABYTES = 500
# Our tables, and what a killed process leaves of one. The folder may hold the user's files too.
_ENTRY = re.compile(r"[0-9a-f]{32}\.rkt|\.[0-9a-f]{32}\.[0-9a-f]{8}\.part\.rkt")


def cache_folder() -> Path:
    return Path(os.environ.get("RELAXKERNEL_CACHE") or platformdirs.user_cache_dir("relaxkernel"))


def fetch(key: str, kind: type[Kind], build: Callable[[], Kind]) -> Kind:
    """The cached table, or a new one. Of many processes that ask together, one builds it.

    Files appear whole and carry a checksum, so the lock only saves work: all is well without it.
    """
    path, room = cache_folder() / f"{key}.rkt", _limit()
    with contextlib.ExitStack() as stack:
        table = _read(path, kind)
        if table is None:
            with contextlib.suppress(OSError, NotImplementedError):
                path.parent.mkdir(parents=True, exist_ok=True)
                stack.enter_context(filelock.FileLock(path.with_suffix(".lock"), timeout=_PATIENCE))
            table = _read(path, kind)
        if table is None:
            table = build()
            try:
                write_table(table, path)
                _evict(path, room)
            except OSError as error:
                message = f"the table could not be cached, so it is built in every run: {error}"
                warnings.warn(
                    f"{message}. RELAXKERNEL_CACHE sets the folder", stacklevel=callers_level()
                )
    return table


def _read(path: Path, kind: type[Kind]) -> Kind | None:
    try:
        table = read_table(path, [kind])
    except (OSError, ValueError):
        return None
    with contextlib.suppress(OSError):
        os.utime(path)  # its time says when it was last used
    return table


def _limit() -> float:
    text = os.environ.get("RELAXKERNEL_CACHE_MB") or str(_MEGABYTES)
    if (megabytes := number(text.strip())) is None or megabytes < 0:
        raise ValueError(f"RELAXKERNEL_CACHE_MB must be a number, zero or more, got {text!r}")
    return megabytes * 1e6


def _evict(newest: Path, room: float) -> None:
    """Delete the tables that have gone unused longest, until the rest fit."""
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
