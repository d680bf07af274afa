"""This checkout and another commit. Each runs in a process of its own, and they take turns."""

import contextlib
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple

from bench.measure import threads

ROOT = Path(__file__).parents[1]
_prepared: list[Callable[[], Any]] = []


def extract(commit: str, folder: str) -> None:
    """Puts that commit's packages into a folder."""
    command = ["git", "archive", "--end-of-options", commit, "relaxkernel", "gcm_stub"]
    archive = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)


def _start_worker(folder: str) -> None:
    if hasattr(os, "sched_setaffinity"):  # two virtual cores seldom run at the same speed
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    sys.path.insert(0, folder)
    import relaxkernel

    assert Path(relaxkernel.__file__).is_relative_to(folder), "it was imported too soon"


def _prepare(make: Callable[..., Callable[[], Any]], *arguments: Any) -> None:
    _prepared[:] = [make(*arguments)]
    _prepared[0]()


def _seconds(calls: int) -> float:
    with threads(1):
        began = perf_counter()
        for _ in range(calls):
            _prepared[0]()
        return perf_counter() - began


class Sides(NamedTuple):
    now: ProcessPoolExecutor
    then: ProcessPoolExecutor

    def prepare(self, make: Callable[..., Callable[[], Any]], *arguments: Any) -> None:
        """``make`` returns the call to time. It must import relaxkernel only when it runs."""
        for ready in [side.submit(_prepare, make, *arguments) for side in self]:
            ready.result()

    def turn(self, calls: int) -> tuple[float, float]:
        """The seconds of a call, now and then. In this order, a steady drift in speed cancels."""
        order = self.now, self.then, self.then, self.now
        times = [side.submit(_seconds, calls).result() / (2 * calls) for side in order]
        return times[0] + times[3], times[1] + times[2]

    def compared(self, calls: int, turns: int) -> tuple[float, float]:
        """The seconds of a call now, and how many times as long it took then."""
        pairs = [self.turn(calls) for _ in range(turns)]
        return min(now for now, _ in pairs), statistics.median(then / now for now, then in pairs)


@contextlib.contextmanager
def beside(commit: str) -> Iterator[Sides]:
    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as stack:
        extract(commit, folder)
        spawn = multiprocessing.get_context("spawn")
        pools = (ProcessPoolExecutor(1, spawn, _start_worker, (str(s),)) for s in (ROOT, folder))
        yield Sides(*map(stack.enter_context, pools))
