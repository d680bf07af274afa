"""The kinetics scheme and starlight: time, memory and the first compilation."""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Iterator
from functools import partial

import numpy as np

import relaxkernel as rk
from bench.kinetics import DT, QUICK, histories, step_from
from bench.measure import Effort, Row, best_seconds, day_to_night, threads
from relaxkernel.chemistry import scheme_of
from relaxkernel.networks import Kinetics
from relaxkernel.physics.constants import AU

_START = """
import relaxkernel as rk
chem = rk.Chemistry(scheme="kinetics")
chem.step(chem.equilibrium(1e3, 1e5), 900, 1e4, 1)
"""
_LEVELS = 40


def run(effort: Effort) -> Iterator[Row]:
    with threads(1):
        yield from _against_cantera(effort)
        yield from _in_the_light(effort)
        yield from _memory(effort)
    with tempfile.TemporaryDirectory() as empty:
        start, environment = time.perf_counter(), {**os.environ, "NUMBA_CACHE_DIR": empty}
        subprocess.run([sys.executable, "-c", _START], env=environment, check=True)
        yield Row("import, build, compile and step", time.perf_counter() - start, "s", at_most=60)


def _against_cantera(effort: Effort) -> Iterator[Row]:
    """Both take the same states one step on, rate coefficients included."""
    chemistry, (T, P) = (
        rk.Chemistry(scheme="kinetics", network=effort.network),
        day_to_night(64, 60),
    )
    states = histories(chemistry, T, P)[:, 19:-1].reshape(len(chemistry.species), -1)
    T, P = T[20:].ravel(), P[20:].ravel()
    ours = step_from(chemistry, states, T, P, 1 + effort.rounds)
    yield Row("day to night: step", ours * 1e6, "us/cell")
    some = slice(None, None, max(7, 106 // effort.rounds | 1))
    for atol in (QUICK["atol"], 1e-20):
        cantera = Kinetics(network=effort.network, rtol=QUICK["rtol"], atol=atol)
        theirs = step_from(cantera, states[:, some], T[some], P[some], 1 + effort.rounds // 10)
        yield Row(f"Cantera at rtol 1e-3, atol {atol:g} / step", theirs / ours, "x", at_least=300)


def _in_the_light(effort: Effort) -> Iterator[Row]:
    """Columns that go round a planet, so that half are dark."""
    chemistry = rk.Chemistry(
        scheme="kinetics", network=effort.network or "venot2020", transport="all"
    )
    if "spectra" not in scheme_of(chemistry).sections:
        return
    flat, spherical = (rk.Starlight(chemistry, "Sun", None, 0.05 * AU, r) for r in (None, 9e7))
    P, start = np.geomspace(1e7, 0.1, _LEVELS)[:, None], np.linspace(0, 2 * np.pi, 32)
    depth = np.linspace(1, 0, _LEVELS)[:, None]
    x = chemistry.equilibrium(np.full((_LEVELS, len(start)), 1500.0), 1e6)
    for turn in np.linspace(0, 3, 2 + effort.rounds):
        cosine = np.cos(start + turn)
        T = 1000 + 1000 * depth**2 + 300 * (1 - depth) * cosine
        before, J = x, flat.photolysis(x, T, P, cosine, 10)
        x = chemistry.advance(x, T, P, DT, photolysis=J)
    seconds = best_seconds(
        1 + effort.rounds // 3,
        step=partial(chemistry.advance, before, T, P, DT, photolysis=J),
        flat=partial(flat.photolysis, before, T, P, cosine, 10),
        spherical=partial(spherical.photolysis, before, T, P, cosine, 10),
    )
    yield Row(f"lit, {len(x)} species: step", seconds["step"] / T.size * 1e6, "us/cell")
    for beam in ("flat", "spherical"):
        yield Row(f"{beam} beam: starlight / step", seconds[beam] / seconds["step"], "x", at_most=1)


def _memory(effort: Effort) -> Iterator[Row]:
    chemistry = rk.Chemistry(scheme="kinetics", network=effort.network)
    for cells in (effort.cells // 1000, effort.cells // 100):
        x = chemistry.equilibrium(T := np.linspace(900, 2000, cells), 1e5)
        tracemalloc.start()
        chemistry.step(x, T, 1e5, DT)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        yield Row(f"{cells:.0e} cells: allocated by a step", peak / 1e3, "kB")
