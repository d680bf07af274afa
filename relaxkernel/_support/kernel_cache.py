"""Numba compilation, with machine code kept on disk under the name of what it computes.

Numba's own cache goes by the date of a function's file. That misses changes to what the function
takes from other files, and throws the code away whenever a comment changes.
"""

import contextlib
import sys
from collections.abc import Callable
from typing import Any

import numba
from numba.core import caching, ccallback, registry, sigutils

from relaxkernel._support.fingerprint import code_fingerprint, digest


class _NamedCache(caching.FunctionCache):
    """Each entry has files of its own. Processes that add different entries to one index, such as
    those for two kinds of CPU on a cluster's shared disk, can leave it naming the wrong code."""

    def __init__(self, function: Callable[..., Any], content: Callable[[], str]) -> None:
        super().__init__(function)
        self._content = content

    def _open(self, signature: Any) -> None:
        processor = registry.cpu_target.target_context.codegen().magic_tuple()
        types = list(map(str, sigutils.normalize_signature(signature)[0]))
        key = digest(self._content(), types, processor, numba.__version__, sys.version)
        name = f"{self._py_func.__name__}-{key}"
        self._cache_file = caching.IndexDataCacheFile(self._cache_path, name, source_stamp=key)

    def load_overload(self, signature: Any, target_context: Any) -> Any:
        self._open(signature)
        try:
            return super().load_overload(signature, target_context)
        except Exception:  # however an entry is damaged or out of reach, compiling replaces it
            with contextlib.suppress(OSError):
                self._cache_file.flush()
            return None

    def save_overload(self, signature: Any, data: Any) -> None:
        self._open(signature)
        with contextlib.suppress(OSError):  # a full disk or quota: each process then compiles
            super().save_overload(signature, data)


def _use_cache(compiler: Any, function: Callable[..., Any], content: Callable[[], str]) -> Any:
    with contextlib.suppress(RuntimeError, OSError):  # nowhere to write: each process compiles
        compiler._cache = _NamedCache(function, content)
    return compiler


def compiled(
    *sources: str, parallel: bool = False, may_reorder: bool = False
) -> Callable[[Callable[..., Any]], Any]:
    """``numba.njit``, cached, without the GIL, and with IEEE division.

    ``sources`` are the package's other files from which the function takes code or constants.
    ``may_reorder`` lets sums be taken in any order and fused with products, so that they vectorise.
    """
    fastmath = {"reassoc", "contract"} if may_reorder else False

    def decorate(function: Callable[..., Any]) -> Any:
        home = function.__module__.partition(".")[2].replace(".", "/") + ".py"
        compiler = numba.njit(
            function, nogil=True, parallel=parallel, fastmath=fastmath, error_model="numpy"
        )
        return _use_cache(compiler, function, lambda: code_fingerprint(home, *sources))

    return decorate


def inlined(function: Callable[..., Any]) -> Any:
    """A helper for compiled functions. Inlining spares it reference counting and a wrapper."""
    return numba.njit(inline="always", error_model="numpy")(function)


def c_function(signature: Any, function: Callable[..., Any], content: str) -> Any:
    """``numba.cfunc``, cached under ``content``, which must change whenever its result would."""
    types = sigutils.normalize_signature(signature)
    compiler = ccallback.CFunc(function, types, locals={}, options={"error_model": "numpy"})
    _use_cache(compiler, function, lambda: content).compile()
    return compiler
