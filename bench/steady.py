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
from typing import Any, NamedTuple

import psutil

from bench.measure import Effort, Row
from bench.sides import ROOT, extract
from gcm_stub.config import Config
from relaxkernel.cli.config import read_toml
from relaxkernel.settings.keys import keys_of

Grid = tuple[int, int, int]  # longitudes, latitudes and levels

GRIDS = (12, 6, 47), (36, 18, 47)
_TINY = 4, 2, 12  # a run on it compiles
_TOY = {"planet": "wasp39b", "scheme": "kinetics", "network": "venot2020", "star": "WASP39"}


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


def _summary(output: Path) -> Any:
    return json.loads((output / "summary.json").read_text())


def _cost(source: Path, flags: list[str], grid: Grid, output: Path) -> _Cost:
    """Of the packages in the folder ``source``."""
    sizes = (f"--{key}={count}" for key, count in zip(("nlon", "nlat", "nlev"), grid, strict=True))
    start = f"import sys; sys.path.insert(0, {str(source)!r}); import gcm_stub.__main__ as toy; "
    words = [sys.executable, "-c", start + "sys.exit(toy.main())", "--steady", *flags, *sizes]
    log = output.with_suffix(".log")
    began = time.perf_counter()
    with log.open("w") as file:
        peak, status = _peak_bytes(psutil.Popen([*words, f"--output={output}"], stdout=file))
    seconds = time.perf_counter() - began
    if status or not (memory := re.search(r"memory: \D*([\d.]+)", log.read_text())):
        raise RuntimeError(f"the run on {grid} failed")
    iterations = _summary(output)["steady"]["iterations"]
    return _Cost(math.prod(grid), seconds, peak / 1e9, float(memory[1]), iterations)


def run(effort: Effort) -> Iterator[Row]:
    keys = read_toml(keys_of(Config), Path(effort.config)) if effort.config else _TOY
    flags = (
        [f"--config={effort.config}"] if effort.config else [f"--{k}={v}" for k, v in _TOY.items()]
    )
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "output")
        _cost(ROOT, flags, _TINY, output)
        small, large = costs = [_cost(ROOT, flags, grid, output) for grid in GRIDS]
        for grid, cost in zip(GRIDS, costs, strict=True):
            label = " x ".join(map(str, grid))
            yield Row(f"{label}: the run", cost.seconds, "s")
            yield Row(f"{label}: iterations", cost.iterations, "")
            yield Row(f"{label}: peak memory", cost.peak, "GB")
            yield Row(f"{label}: peak memory / foreseen", cost.peak / cost.foreseen, "x", at_most=1)
        for name, larger, smaller in zip(("cells", "time", "memory"), large, small, strict=False):
            yield Row(f"larger / smaller: {name}", larger / smaller, "x")

        richer = f"--metallicity={1.1 * Config.from_keys(keys).metallicity}", f"--start={output}"
        again = _cost(ROOT, [*flags, *richer], GRIDS[-1], Path(folder, "richer"))
        label = "10% more metals, from that result"
        yield Row(f"{label}: iterations", again.iterations, "")
        yield Row(
            f"{label}: time / a fresh run's", again.seconds / large.seconds, "x", at_most=0.25
        )

        species = "SO2" if "SO2" in _summary(output)["limbs"]["morning"] else "HCN"
        asked = [*flags, f"--sensitivity={species}"]
        _cost(ROOT, asked, _TINY, Path(folder, "slopes"))
        both = _cost(ROOT, asked, GRIDS[-1], Path(folder, "slopes"))
        parts = _summary(Path(folder, "slopes"))["seconds"]
        solving = parts["set-up and solving"]
        yield Row("set-up and solving", solving, "s")
        yield Row("the limbs' errors / that", parts["errors of the limbs"] / solving, "x")
        label = f"all sensitivities of {species}"
        yield Row(f"{label} / that", parts["diagnostics"] / solving, "x", at_most=0.5)
        yield Row(
            f"{label}: peak memory with / without", both.peak / large.peak, "x", at_most=4 / 3
        )

        if effort.against:
            extract(effort.against, folder)
            _cost(Path(folder), flags, _TINY, output)
            then = _cost(Path(folder), flags, GRIDS[-1], output)
            yield Row("time: now / then", large.seconds / then.seconds, "x")
            yield Row("peak memory: now / then", large.peak / then.peak, "x")
