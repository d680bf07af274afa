"""Timing, and the rows of the report."""

import contextlib
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numba
import numpy as np


class Row(NamedTuple):
    name: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None
    required: bool = False  # missing it makes the bench exit non-zero

    @property
    def met(self) -> bool | None:
        if self.at_least is not None:
            return bool(self.value >= self.at_least)
        return None if self.at_most is None else bool(self.value <= self.at_most)


class Effort(NamedTuple):
    cells: int
    rounds: int
    network: str | None = None  # of kinetics and the coupled scheme
    against: str | None = None  # a commit to compare with
    config: str | None = None  # gcm_stub's, for the parts in three dimensions
    ensembles: str | None = None  # a folder of those of bench.accuracy
    table: str | None = None  # a reduced one, with photolysis


def best_seconds(rounds: int, **calls: Callable[[], Any]) -> dict[str, float]:
    """Each call's shortest time. They take turns, so that all see the same machine."""
    best = dict.fromkeys(calls, np.inf)
    for call in calls.values():
        call()
    for _ in range(rounds):
        for name, call in calls.items():
            start = time.perf_counter()
            call()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


@contextlib.contextmanager
def threads(count: int) -> Iterator[None]:
    before = numba.get_num_threads()
    numba.set_num_threads(count)
    try:
        yield
    finally:
        numba.set_num_threads(before)


def air(kind: str, cells: int, dtype: Any = np.float64) -> tuple[np.ndarray, np.ndarray]:
    """T and P over 500-3000 K and 1e-4 to 1e3 bar, with a value of each for every cell."""
    if kind == "random":
        random = np.random.default_rng(0)
        T, P = random.uniform(500, 3000, cells), 10 ** random.uniform(1, 8, cells)
    else:  # 50 levels of a longitude-latitude grid, with a hot day side aloft
        rows = max(1, round((cells / 100) ** 0.5))
        depth = np.linspace(1, 0, 50)[:, None, None]
        day = np.sin(np.linspace(0, np.pi, rows))[:, None] * np.cos(np.linspace(0, 6.28, 2 * rows))
        T = 1350 + 1650 * depth**2 + 850 * (1 - depth) * day
        P = 10 ** (1 + 7 * depth) * (1 + 0.01 * day)
    return np.resize(T, cells).astype(dtype), np.resize(P, cells).astype(dtype)


def with_halos(*arrays: np.ndarray) -> list[np.ndarray]:
    """The same cells as rows of 100, each between halos."""
    rows = (a[..., : a.shape[-1] // 100 * 100].reshape(*a.shape[:-1], -1, 100) for a in arrays)
    return [np.pad(a, [(0, 0)] * (a.ndim - 1) + [(2, 2)])[..., 2:-2] for a in rows]


def day_to_night(parcels: int, steps: int) -> tuple[np.ndarray, np.ndarray]:
    """T and P, shaped (step, parcel), of gas that circles a hot Jupiter from 0.1 mbar to 100 bar.

    Aloft it swings between 900 and 2100 K, in a circuit of 40 steps. Deeper gas is slower.
    """
    depth, random = np.linspace(0, 1, parcels), np.random.default_rng(0)
    phase = 2 * np.pi * (random.random(parcels) + np.arange(steps)[:, None] / (40 + 400 * depth**3))
    T = 1500 + 700 * depth**2 + 600 * (1 - depth) * np.tanh(2 * np.cos(phase))
    return T, 10 ** (1 + 6 * depth - 0.2 * np.sin(phase))
