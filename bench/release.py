"""This checkout against another commit. Each runs in a process of its own, and they take turns."""

import contextlib
import itertools
import math
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np

from bench import day_and_night
from bench.measure import Effort, Row, air, threads, with_halos

ROOT = Path(__file__).parents[1]
_SETUPS = 5  # where the arrays and the table happen to lie in memory is worth 10%
_prepared: list[Callable[[], Any]] = []


def _prepare(options: dict[str, str], dtype: str, kind: str, form: str, cells: int) -> None:
    import relaxkernel as rk  # only now, when the process knows which

    chemistry, (T, P) = rk.Chemistry(**dict[str, Any](options)), air(kind, cells, dtype)
    x, axis = chemistry.equilibrium(T[::-1], P), -1 if form == "species last" else 0
    arrays: Any = with_halos(x, T, P) if form == "halos" else (x.T.copy() if axis else x, T, P)
    step: Any = chemistry.step
    _prepared[:] = [partial(step, *arrays, dt=100.0, species_axis=axis)]
    warnings.simplefilter("ignore")  # the first step is a violent jump
    _prepared[0]()


def _prepare_circling(work: str, network: str | None) -> None:
    """One call on gas that goes from day to night. Each side has stepped that gas itself."""
    import relaxkernel as rk

    warnings.simplefilter("ignore")
    if work in ("coupled", "kinetics"):
        chemistry = rk.Chemistry(scheme=work)
        states = day_and_night.in_the_dark(chemistry)
    else:
        chemistry = rk.Chemistry(10, scheme="kinetics", network=network or "venot2020")
        light = rk.Starlight(chemistry, "Sun", None, day_and_night.DISTANCE, day_and_night.RADIUS)
        states = day_and_night.in_the_light(chemistry, light)
    x, T, P, cosine, J = states
    if work == "spherical starlight":
        _prepared[:] = [partial(light.photolysis, x, T, P, cosine, day_and_night.GRAVITY)]
    else:
        _prepared[:] = [partial(chemistry.advance, x, T, P, day_and_night.DT, photolysis=J)]
    _prepared[0]()


def _prepare_parcels(path: Path, network: Path) -> None:
    """One coupled call on all the states of an ensemble of ``bench.accuracy trajectories``."""
    import xarray as xr

    import relaxkernel as rk

    warnings.simplefilter("ignore")
    data = xr.load_dataset(path)
    source = None if data.network == "built-in" else network.with_name(Path(data.network).name)
    chemistry = rk.Chemistry(data.metallicity, data.attrs.get("c_to_o"), "coupled", source)
    T, P = data.temperature.values.astype(float), data.pressure.values.astype(float)
    states = [chemistry.equilibrium(1500 + 0 * T[0], 1e6)]
    for parcels in zip(T[:-1], P[:-1], strict=True):
        states.append(chemistry.advance(states[-1], *parcels, day_and_night.DT))
    _prepared[:] = [partial(chemistry.advance, np.stack(states, axis=1), T, P, day_and_night.DT)]
    _prepared[0]()


def _can_make(options: dict[str, str]) -> bool:
    import relaxkernel as rk

    try:
        rk.Chemistry(**dict[str, Any](options))
    except ValueError:  # a scheme that came later
        return False
    return True


def _seconds(calls: int) -> float:
    with threads(1):
        began = perf_counter()
        for _ in range(calls):
            _prepared[0]()
        return perf_counter() - began


def _ratio(now: ProcessPoolExecutor, then: ProcessPoolExecutor, calls: int) -> float:
    """In this order, a steady drift in the machine's speed cancels."""
    times = [side.submit(_seconds, calls).result() for side in (now, then, then, now)]
    return (times[0] + times[3]) / (times[1] + times[2])


def _start_worker(folder: str) -> None:
    if hasattr(os, "sched_setaffinity"):  # two virtual cores seldom run at the same speed
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    sys.path.insert(0, folder)
    import relaxkernel

    assert Path(relaxkernel.__file__).is_relative_to(folder), "it was imported too soon"


def _cases(cells: int) -> Iterator[tuple[dict[str, str], str, str, str, int]]:
    precisions, kinds = ("float64", "float32"), ("smooth", "random")
    for scheme, dtype, kind in itertools.product(("tsai2018", "coupled"), precisions, kinds):
        forms = ("plain", "species last", "halos") if scheme == "tsai2018" else ("plain",)
        yield from (({"scheme": scheme}, dtype, kind, form, cells) for form in forms)
    yield {"scheme": "kinetics"}, "float64", "smooth", "plain", cells // 500
    yield {"method": "direct"}, "float64", "random", "plain", cells // 100
    yield {"scheme": "tsai2018"}, "float64", "random", "one column", 64


def extract(commit: str, folder: str) -> None:
    """Puts that commit's packages into a folder."""
    command = ["git", "archive", "--end-of-options", commit, "relaxkernel", "gcm_stub"]
    archive = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)


def run(effort: Effort) -> Iterator[Row]:
    if not effort.against:
        print("  not measured: give --against, with a commit")
        return
    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as stack:
        extract(effort.against, folder)
        spawn = multiprocessing.get_context("spawn")
        sides = [
            stack.enter_context(ProcessPoolExecutor(1, spawn, _start_worker, (str(source),)))
            for source in (ROOT, folder)
        ]
        for work in ("coupled", "kinetics", "lit kinetics", "spherical starlight"):
            if not sides[1].submit(_can_make, {"scheme": "kinetics"}).result():
                break
            for ready in [side.submit(_prepare_circling, work, effort.network) for side in sides]:
                ready.result()
            calls = 20 if work == "coupled" else 1
            ratios = [_ratio(sides[0], sides[1], calls) for _ in range(2 * effort.rounds)]
            yield Row(f"{work}, day to night: then / now", 1 / statistics.median(ratios), "x")
        for path in sorted(Path(effort.ensembles).glob("*.nc")) if effort.ensembles else ():
            given = path, Path(effort.network or "")
            for ready in [side.submit(_prepare_parcels, *given) for side in sides]:
                ready.result()
            ratios = [_ratio(sides[0], sides[1], 10) for _ in range(2 * effort.rounds)]
            yield Row(f"coupled, {path.stem}: then / now", 1 / statistics.median(ratios), "x")
        for options, dtype, kind, form, cells in _cases(effort.cells):
            if not sides[1].submit(_can_make, options).result():
                continue
            calls, ratios = 2000 if form == "one column" else 1, []
            for _ in range(_SETUPS):
                for side in sides:
                    side.submit(_prepare, options, dtype, kind, form, cells).result()
                for _ in range(math.ceil(effort.rounds / _SETUPS)):
                    ratios.append(_ratio(sides[0], sides[1], calls))
            name = f"{' '.join(options.values())} {dtype} {kind}, {form}"
            yield Row(f"{name}: now / then", statistics.median(ratios), "x", at_most=1.05)
