"""Numba compilation with an on-disk cache that is safe to rely on."""

import functools
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba

_PACKAGE = Path(__file__).parent
_KERNEL_SOURCES = [_PACKAGE / part for part in ("physics", "schemes", "backends")]


@functools.cache
def source_fingerprint(*folders: Path) -> str:
    """A checksum of the Python files in these folders."""
    files = sorted(path for folder in set(folders) for path in folder.rglob("*.py"))
    return f"{zlib.crc32(b''.join(path.read_bytes() for path in files)):08x}"


def _cached(decorator: Callable[..., Any], function: Any, variant: str) -> Any:
    # Numba watches only a function's own file, though it inlines code from others. And processes
    # that add different variants to one cache index can overwrite each other's machine code.
    # A name for each variant and each state of the source avoids both.
    function.__qualname__ = f"{function.__name__}{variant}_{source_fingerprint(*_KERNEL_SOURCES)}"
    try:
        return decorator(cache=True, error_model="numpy")(function)
    except (RuntimeError, OSError):  # nowhere to write: compile in every process instead
        return decorator(cache=False, error_model="numpy")(function)


def compiled(function: Callable[..., Any]) -> Any:
    """``numba.njit``, cached, without the GIL, and with IEEE division."""
    return _cached(functools.partial(numba.njit, nogil=True), function, "")


def inlined(function: Callable[..., Any]) -> Any:
    """A helper for compiled functions. Inlining spares it reference counting and a wrapper."""
    return numba.njit(inline="always", error_model="numpy")(function)


def c_function(signature: Any, function: Callable[..., Any], variant: str) -> Any:
    """``numba.cfunc``, cached under ``variant``."""
    return _cached(functools.partial(numba.cfunc, signature), function, variant)
