"""The user's cache of tables that are slow to build."""

import contextlib
import os
import warnings
from collections.abc import Callable
from pathlib import Path

import filelock
import platformdirs

from relaxkernel.tables.file import read_model, write_model
from relaxkernel.tables.model import Model

_PATIENCE = 600  # s; after that, whoever holds the lock is taken to be stuck


def cache_folder() -> Path:
    return Path(os.environ.get("RELAXKERNEL_CACHE") or platformdirs.user_cache_dir("relaxkernel"))


def fetch(key: str, build: Callable[[], Model]) -> Model:
    """The cached model, or a new one. Of many processes that ask together, one builds it.

    Files appear whole and carry a checksum, so the lock only saves work: all is well without it.
    """
    path = cache_folder() / f"{key}.rkt"
    with contextlib.ExitStack() as stack:
        model = _read(path)
        if model is None:
            with contextlib.suppress(OSError, NotImplementedError):
                path.parent.mkdir(parents=True, exist_ok=True)
                stack.enter_context(filelock.FileLock(path.with_suffix(".lock"), timeout=_PATIENCE))
            model = _read(path)
        if model is None:
            model = build()
            try:
                write_model(model, path)
            except OSError as error:
                message = f"the table could not be cached, so it is built in every run: {error}"
                warnings.warn(f"{message}. RELAXKERNEL_CACHE sets the folder", stacklevel=4)
    return model


def _read(path: Path) -> Model | None:
    try:
        return read_model(path)
    except (OSError, ValueError):
        return None
