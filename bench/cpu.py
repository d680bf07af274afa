"""Both schemes on the CPU."""

import itertools
import subprocess
import sys
import tracemalloc
from collections.abc import Iterator
from functools import partial

import numba
import numpy as np

import relaxkernel as rk
from bench.baselines import plain_step, stream
from bench.cantera_gas import paper_gas
from bench.measure import Effort, Row, air, best_seconds, threads, with_halos

DT = 100.0
_START = (
    "import relaxkernel as rk; c = rk.Chemistry(); c.step(c.equilibrium(1e3, 1e5), 900, 1e4, 1)"
)


def run(effort: Effort) -> Iterator[Row]:
    with threads(1):
        for dtype, kind in itertools.product(("float64", "float32"), ("smooth", "random")):
            yield from _table_step(effort, dtype, kind)
            yield from _coupled_step(effort, dtype, kind)
        yield from _direct(effort)
        yield from _scaling(effort)
    yield from _latency(effort)


def _table_step(effort: Effort, dtype: str, kind: str) -> Iterator[Row]:
    chemistry, (T, P) = rk.Chemistry(), air(kind, effort.cells, dtype)
    x = chemistry.equilibrium(T[::-1], P)
    step = partial(chemistry.step, x, T, P, DT)
    inner_x, inner_T, inner_P = with_halos(x, T, P)
    cores = min(2, numba.config.NUMBA_NUM_THREADS)

    def on_two_threads() -> None:
        with threads(cores):
            step()

    time = best_seconds(
        effort.rounds,
        stream=partial(stream, x, T, P, x.dtype.type(0)),
        step=step,
        last=partial(chemistry.step, x.T.copy(), T, P, DT, species_axis=-1),
        halos=lambda: chemistry.step(inner_x, inner_T, inner_P, DT),
        two=on_two_threads,
        plain=partial(plain_step(chemistry), x, T, P, DT),
    )
    case, limit = f"{dtype} {kind}", 2.5 if (dtype, kind) == ("float64", "smooth") else None
    yield Row(f"{case}: step", time["step"] / T.size * 1e9, "ns/cell")
    yield Row(f"{case}: stream", time["stream"] / T.size * 1e9, "ns/cell")
    yield Row(f"{case}: step / stream", time["step"] / time["stream"], "x", at_most=limit)
    yield Row(f"{case}: plain loop / step", time["plain"] / time["step"], "x", at_least=5)
    yield Row(f"{case}: species last / first", time["last"] / time["step"], "x", at_most=1.5)
    yield Row(
        f"{case}: rows of 100 with halos / plain", time["halos"] / time["step"], "x", at_most=1.3
    )
    if cores == 2:
        yield Row(f"{case}: one thread / two", time["step"] / time["two"], "x", at_least=1.7)


def _coupled_step(effort: Effort, dtype: str, kind: str) -> Iterator[Row]:
    T, P = air(kind, effort.cells, dtype)
    schemes = rk.Chemistry(), rk.Chemistry(scheme="coupled", network=effort.network)
    steps = {c.scheme: partial(c.step, c.equilibrium(T[::-1], P), T, P, DT) for c in schemes}
    time = best_seconds(effort.rounds, **steps)
    yield Row(f"{dtype} {kind}: coupled step", time["coupled"] / T.size * 1e9, "ns/cell")
    ratio = time["coupled"] / time["tsai2018"]
    yield Row(f"{dtype} {kind}: coupled / tsai2018", ratio, "x")


def _direct(effort: Effort) -> Iterator[Row]:
    chemistry, gas = rk.Chemistry(method="direct"), paper_gas()
    gas.TPX = 1500, 1e5, {"H": 1, **chemistry.abundances}
    for kind in ("smooth", "random"):
        T, P = (values[:: max(1, effort.cells // 20_000)] for values in air(kind, effort.cells))

        def equilibrate(T: np.ndarray, P: np.ndarray) -> None:
            for state in zip(T, P, strict=True):  # each from its neighbour's solution
                gas.TP = state
                gas.equilibrate("TP")

        time = best_seconds(
            effort.rounds,
            ours=partial(chemistry.step, chemistry.equilibrium(T, P), T, P, DT),
            cantera=partial(equilibrate, T[::20], P[::20]),
        )
        ours, cantera = time["ours"] / T.size, time["cantera"] / T[::20].size
        yield Row(f"direct {kind}: step", ours * 1e6, "us/cell")
        yield Row(f"direct {kind}: Cantera's equilibrate / step", cantera / ours, "x", at_least=30)


def _scaling(effort: Effort) -> Iterator[Row]:
    chemistry, steps = rk.Chemistry(), {}
    for cells in (effort.cells // 10, effort.cells, effort.cells * 10):
        T, P = air("smooth", cells)
        steps[str(cells)] = partial(chemistry.step, chemistry.equilibrium(T, P), T, P, DT)
    for size, seconds in best_seconds(effort.rounds, **steps).items():
        yield Row(f"{int(size):.0e} cells: step", seconds / int(size) * 1e9, "ns/cell")
        tracemalloc.start()
        steps[size]()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        yield Row(f"{int(size):.0e} cells: allocated by a step", peak / 1e3, "kB")


def _latency(effort: Effort) -> Iterator[Row]:
    chemistry, (T, P) = rk.Chemistry(), air("random", 64)
    x = chemistry.equilibrium(T, P)
    time = best_seconds(
        effort.rounds, calls=lambda: [chemistry.step(x, T, P, DT) for _ in range(1000)]
    )
    yield Row("one 64-level column", time["calls"] * 1e3, "us", at_most=20)
    time = best_seconds(
        2, start=partial(subprocess.run, [sys.executable, "-c", _START], check=True)
    )
    yield Row("import, table and first step", time["start"], "s", at_most=3)
