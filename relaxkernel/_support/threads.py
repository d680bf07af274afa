"""Splits a range of work over threads.

Numba's own ``parallel=True`` is not used: depending on the threading layer that is installed,
it aborts the process when two Python threads call it at once, or after a fork.
"""

import contextlib
import os
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import numba

Result = TypeVar("Result")

_pool: ThreadPoolExecutor


def _new_pool() -> None:
    global _pool
    _pool = ThreadPoolExecutor(numba.config.NUMBA_NUM_THREADS, "relaxkernel")


_new_pool()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_new_pool)


def thread_count() -> int:
    """What NUMBA_NUM_THREADS or ``numba.set_num_threads`` asks for; all cores by default."""
    try:
        numba.threading_layer()
    except ValueError:  # set_num_threads was never called; do not start Numba's threads to ask
        return numba.config.NUMBA_NUM_THREADS
    return numba.get_num_threads()


def split(work: Callable[[int, int], Result], size: int, grain: int) -> list[Result]:
    """Call ``work(start, stop)`` on pieces that cover ``range(size)``, about ``grain`` or longer.

    Threads take pieces as they become free, so a core that is busy elsewhere delays nobody.
    """
    threads = 1 if size < 2 * grain else min(thread_count(), size // grain)
    if threads == 1:
        return [work(0, size)]
    pieces: deque[tuple[int, int]] = deque()
    start = 0
    while start < size:  # long pieces first; short ones even out the finish
        length = grain * max(1, (size - start) // (2 * threads * grain))
        pieces.append((start, min(start + length, size)))
        start += length
    results = []

    def drain() -> None:
        while True:
            try:
                piece = pieces.popleft()
            except IndexError:
                return
            results.append(work(*piece))

    helpers = []
    try:
        with contextlib.suppress(RuntimeError):  # no new threads while the interpreter shuts down
            for _ in range(threads - 1):
                helpers.append(_pool.submit(drain))
        drain()
    finally:
        # Even after an interrupt, finish: the caller's arrays must not be left half updated.
        drain()
        for helper in helpers:
            if not helper.cancel():
                helper.result()
    return results
