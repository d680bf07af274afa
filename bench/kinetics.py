"""Each scheme against Cantera's kinetics: time, with the error beside it."""

import itertools
import os
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from importlib.resources import files
from typing import Any
from unittest import mock

import numpy as np
from scipy.linalg import solve_banded

import relaxkernel as rk
from bench.measure import Effort, Row, best_seconds, threads
from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics

DT = 1800.0
COMPARED = ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN")
# Kinetics is timed at tolerances loose enough to be quick, and judged at tight ones.
QUICK: dict[str, Any] = {"rtol": 1e-3, "atol": 1e-15}
GRAVITY, KZZ = 21.4, 1e5  # those of the column warm_k1e9, in SI units
_FULL = "Cantera", "kinetics"
_ROWS = 100  # one circuit of a parcel

Models = dict[str, Any]


def run(effort: Effort) -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as empty,
        mock.patch.dict(os.environ, RELAXKERNEL_CACHE=empty),
    ):
        start = time.perf_counter()
        coupled = rk.Chemistry(scheme="coupled", network=effort.network)
        yield Row("building the coupled table", time.perf_counter() - start, "s", at_most=30)
    models = {
        "Cantera": Kinetics(network=effort.network, **QUICK),
        "kinetics": rk.Chemistry(scheme="kinetics", network=effort.network),
        "tsai2018": rk.Chemistry(),
        "coupled": coupled,
    }
    exact = Kinetics(network=effort.network)
    with threads(1):
        yield from _cells(effort, models, exact)
        yield from _column(effort, models, exact)


def _paths(pattern: str) -> tuple[np.ndarray, np.ndarray]:
    """T and P of some reference files, shaped (row, file)."""
    folder: Any = files("relaxkernel") / "data" / "reference"
    tables = [
        np.genfromtxt([s for s in text.splitlines() if s[0] != "#"], delimiter=",", names=True)
        for text in (path.read_text() for path in sorted(folder.glob(pattern)))
    ]
    T, bars = (
        np.array([t[key][:_ROWS] for t in tables]).T for key in ("temperature_K", "pressure_bar")
    )
    return T, bars * 1e5


def _errors(model: Any, x: np.ndarray, exact: Kinetics, truth: np.ndarray) -> np.ndarray:
    """Each cell's worst factor from kinetics, among species above 1e-9."""
    names = [name for name in COMPARED if name in model.species and name in exact.species]
    ours, theirs = (a[[m.species.index(n) for n in names]] for m, a in ((model, x), (exact, truth)))
    ratios = np.where(theirs > 1e-9, np.maximum(ours, 1e-300) / np.maximum(theirs, 1e-9), 1)
    return np.exp(np.abs(np.log(ratios)).max(axis=0))


def histories(model: Any, T: np.ndarray, P: np.ndarray) -> np.ndarray:
    """Shaped (species, row, parcel)."""
    states = [model.equilibrium(T[0], np.full_like(P[0], 1e6))]
    for row in range(1, len(T)):
        states.append(states[-1].copy())
        model.step(states[-1], T[row], P[row], DT)
    return np.stack(states, axis=1)


def step_from(model: Any, start: np.ndarray, T: np.ndarray, P: np.ndarray, rounds: int) -> float:
    """Seconds a cell. Each round starts from the same state."""
    best = np.inf
    for _ in range(rounds):
        x, began = start.copy(), time.perf_counter()
        model.step(x, T, P, DT)
        best = min(best, time.perf_counter() - began)
    return best / T.size


def _cells(effort: Effort, models: Models, exact: Kinetics) -> Iterator[Row]:
    """Parcels that circle a planet, so every cell is on the move, as in a GCM."""
    T, P = (values[: 7 * effort.rounds] for values in _paths("parcels/*.csv"))
    truth, seconds = histories(exact, T, P), {}
    for name, model in models.items():
        history = histories(model, T, P)
        copies = 1 if name in _FULL else max(1, effort.cells // 4 // T[1:].size)
        start = np.tile(history[:, :-1].reshape(len(history), -1), copies)
        every_T, every_P = (np.tile(values[1:].ravel(), copies) for values in (T, P))
        rounds = 1 if name == "Cantera" else 1 + effort.rounds
        seconds[name] = step_from(model, start, every_T, every_P, rounds)
        errors = _errors(model, history, exact, truth).max(axis=0)
        yield Row(f"cell, {name}: step", seconds[name] * 1e9, "ns")
        yield Row(f"cell, {name}: error of the median parcel", float(np.median(errors)), "x")
        yield Row(f"cell, {name}: error of the worst parcel", errors.max(), "x")
    for full in _FULL:  # the paper claims 100
        ratio = seconds[full] / seconds["tsai2018"]
        yield Row(f"cell: {full} / tsai2018", ratio, "x", at_least=100, required=True)
        yield Row(f"cell: {full} / coupled", seconds[full] / seconds["coupled"], "x")


def _diffusion(T: np.ndarray, P: np.ndarray) -> np.ndarray:
    """The bands of a backward Euler step of eddy diffusion, for levels even in ln P."""
    spacing = 8314.46 / 2.3 * T / GRAVITY * abs(np.log(P[0] / P[1]))
    exchange = DT * KZZ * np.sqrt(P[1:] * P[:-1]) / (spacing[1:] * spacing[:-1])
    above, below = np.append(exchange, 0) / P, np.append(0, exchange) / P
    return np.array([-np.roll(above, 1), 1 + above + below, -np.roll(below, -1)])


def _column_step(model: Any, start: np.ndarray, bands: np.ndarray, *air: np.ndarray) -> None:
    model.step(solve_banded((1, 1), bands, start.T, check_finite=False).T, *air, DT)


def _column(effort: Effort, models: Models, exact: Kinetics) -> Iterator[Row]:
    T, P = (values[:, 0] for values in _paths("columns/warm_k1e9.csv"))
    truth, step, steady = steady_state(exact, T, P, KZZ, GRAVITY).x, {}, {}
    for name, model in models.items():
        solve = partial(steady_state, model, T, P, KZZ, GRAVITY)
        x = solve().x
        rounds = 1 if name in _FULL else effort.rounds
        steady[name] = best_seconds(rounds, solve=solve)["solve"]
        advance = partial(_column_step, model, x, _diffusion(T, P), T, P)
        step[name] = best_seconds(effort.rounds, advance=advance)["advance"]
        limit = {"Cantera": 9000, "tsai2018": 10}.get(name)
        yield Row(f"column, {name}: step with diffusion", step[name] * 1e6, "us")
        yield Row(f"column, {name}: steady state", steady[name] * 1e3, "ms", at_most=limit)
        if name != "Cantera":
            yield Row(f"column, {name}: error", _errors(model, x, exact, truth).max(), "x")
    for full, name in itertools.product(_FULL, ("tsai2018", "coupled")):
        ratio, is_required = step[full] / step[name], full == "Cantera"
        yield Row(f"column step: {full} / {name}", ratio, "x", at_least=100, required=is_required)
        yield Row(f"steady state: {full} / {name}", steady[full] / steady[name], "x")
