"""Notices when species that a host may leave in place have gathered, as they do in cool gas."""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from relaxkernel._calls.cells import Cells
from relaxkernel._support.options import option
from relaxkernel._support.stack import callers_level
from relaxkernel.backends.cuda import import_cupy
from relaxkernel.report import SubsetWarning

# Cells that are stepped between two looks, so that looking takes about 1% of the time at most.
_BETWEEN_LOOKS = 200
_SLOWER_BY_ROWS = 5  # than one look at a whole array
_SLOWER_ON_A_GPU = 1000
# Looks are unevenly spaced, or they might all miss one phase of the host's own cycle.
_GOLDEN = (math.sqrt(5) - 1) / 2


class Watch:
    """``limits`` has the most that each watched tracer may be. Each is named only once."""

    def __init__(self, species: Sequence[str], limits: Mapping[str, float]) -> None:
        self._species = species
        self._limits = np.array([limits.get(name, np.inf) for name in species])
        self._stepped = 0
        self._looks = 0
        self._spacing = float(_BETWEEN_LOOKS)

    def count(self, shape: Sequence[int]) -> None:
        self._stepped += math.prod(shape)

    @property
    def is_due(self) -> bool:
        return self._stepped >= self._spacing

    def look(self, cells: Cells) -> None:
        """After a step, if enough cells have been stepped since the last look."""
        cost, largest = _way_to_look(cells)
        if self._stepped < cost * self._spacing:
            return
        self._stepped = 0
        self._looks += 1
        self._spacing = _BETWEEN_LOOKS * (0.5 + self._looks * _GOLDEN % 1)
        watched = np.flatnonzero(self._limits < np.inf)
        if not watched.size:
            return
        gathered = watched[largest(cells, watched) > self._limits[watched]]
        if gathered.size:
            self._limits[gathered] = np.inf
            message = _message([self._species[s] for s in gathered])
            warnings.warn(message, SubsetWarning, stacklevel=callers_level())


def _way_to_look(cells: Cells) -> tuple[int, Callable[[Cells, np.ndarray], np.ndarray]]:
    """Its relative cost, and what gives the largest value of each watched tracer."""
    if not isinstance(cells.tracer_arrays[0], np.ndarray):
        return _SLOWER_ON_A_GPU, _on_a_gpu
    is_plain = cells.masked is None and len(cells.air) == 2
    if is_plain and type(cells.tracers.given) is np.ndarray and cells.tracers.dims is None:
        return 1, _in_one_array
    return _SLOWER_BY_ROWS, _by_rows


def _in_one_array(cells: Cells, watched: np.ndarray) -> np.ndarray:
    x = np.moveaxis(cells.tracers.given, cells.tracers.axis, 0)
    return np.fmax.reduce(x, tuple(range(1, x.ndim)), initial=0)[watched]


def _rows(cells: Cells, watched: np.ndarray) -> list[Any]:
    rows = cells.tracers.rows(cells.tracers.given)
    return [rows[s] for s in watched]


def _by_rows(cells: Cells, watched: np.ndarray) -> np.ndarray:
    rows = _rows(cells, watched)
    counts = True if cells.masked is None else ~cells.masked
    with np.errstate(all="ignore"):
        fractions = (row / cells.air[2] for row in rows) if len(cells.air) > 2 else rows
        return np.array([np.fmax.reduce(row, None, initial=0, where=counts) for row in fractions])


def _on_a_gpu(cells: Cells, watched: np.ndarray) -> np.ndarray:
    cupy = import_cupy()
    rows = _rows(cells, watched)
    with rows[0].device:
        density = cupy.asarray(cells.air[2]) if len(cells.air) > 2 else None
        fractions = rows if density is None else (row / density for row in rows)
        return cupy.stack([cupy.nanmax(row) for row in fractions]).get()


def _message(names: list[str]) -> str:
    return (
        f"{', '.join(names)} gathered in some cells, but long_lived lacks "
        f"{'them' if len(names) > 1 else 'it'}. A host that transports only long_lived may be far "
        f"off. Give {option('transport', 'all')}, or list there each species that is named. "
        "Each is named once"
    )
