"""The time and the memory of the steady state of kinetics, on two grids. Each is a whole run."""

import contextlib
import json
import math
import re
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import psutil

from bench.measure import Effort, Row

GRIDS = (12, 6, 47), (36, 18, 47)  # longitudes, latitudes and levels
_TOY = "--planet", "wasp39b", "--scheme", "kinetics", "--network", "venot2020", "--star", "WASP39"


class _Cost(NamedTuple):
    cells: float
    seconds: float
    peak: float  # GB
    foreseen: float
    iterations: int


def _peak_bytes(process: psutil.Popen) -> tuple[int, int]:
    """And its exit status. The system's own peak for a child would count this process too."""
    peak = 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):  # it has just ended
            peak = max(peak, process.memory_info().rss)
        time.sleep(0.02)
    return peak, process.returncode


def _cost(grid: tuple[int, int, int], effort: Effort) -> _Cost:
    planet = ("--config", effort.config) if effort.config else _TOY
    sizes = (f"--{key}={count}" for key, count in zip(("nlon", "nlat", "nlev"), grid, strict=True))
    with tempfile.TemporaryDirectory() as folder:
        words = [sys.executable, "-m", "gcm_stub", "--steady", *planet, *sizes, "--output", folder]
        began = time.perf_counter()
        with (log := Path(folder, "log")).open("w") as file:
            peak, status = _peak_bytes(psutil.Popen(words, stdout=file))
        seconds = time.perf_counter() - began
        if status or not (memory := re.search(r"memory: \D*([\d.]+)", log.read_text())):
            raise RuntimeError(f"the run on {grid} failed")
        iterations = json.loads(Path(folder, "summary.json").read_text())["steady"]["iterations"]
    return _Cost(math.prod(grid), seconds, peak / 1e9, float(memory[1]), iterations)


def run(effort: Effort) -> Iterator[Row]:
    _cost((4, 2, 12), effort)  # which compiles
    small, large = costs = [_cost(grid, effort) for grid in GRIDS]
    for grid, cost in zip(GRIDS, costs, strict=True):
        label = " x ".join(map(str, grid))
        yield Row(f"{label}: the run", cost.seconds, "s")
        yield Row(f"{label}: iterations", cost.iterations, "")
        yield Row(f"{label}: peak memory", cost.peak, "GB")
        yield Row(f"{label}: peak memory / foreseen", cost.peak / cost.foreseen, "x", at_most=1)
    for name, larger, smaller in zip(("cells", "time", "memory"), large, small, strict=False):
        yield Row(f"larger / smaller: {name}", larger / smaller, "x")
