"""Notices when species that a host may leave in place have gathered, as they do in cool gas."""

import math
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from relaxkernel._calls.cells import Cells
from relaxkernel._support.options import option
from relaxkernel._support.stack import callers_level
from relaxkernel.backends.cuda import import_cupy
from relaxkernel.report import SubsetWarning

# Cells that are stepped between two looks, so that looking takes about 1% of the time at most.
_BETWEEN_LOOKS = 1000
_BETWEEN_LOOKS_ON_A_GPU = 200_000


class Watch:
    """``limits`` has the most that each watched tracer may be. Each is named only once."""

    def __init__(self, species: Sequence[str], limits: Mapping[str, float]) -> None:
        self._species = species
        self._limits = dict(limits)
        self._stepped = 0

    def count(self, shape: Sequence[int]) -> None:
        self._stepped += math.prod(shape)

    @property
    def is_due(self) -> bool:
        return self._stepped >= _BETWEEN_LOOKS and bool(self._limits)

    def look(self, cells: Cells) -> None:
        """After a step, if enough cells have been stepped since the last look."""
        is_on_host = isinstance(cells.tracer_arrays[0], np.ndarray)
        if not self.is_due or not (is_on_host or self._stepped >= _BETWEEN_LOOKS_ON_A_GPU):
            return
        self._stepped = 0
        rows = dict(zip(self._species, cells.tracers.rows(cells.tracers.given), strict=True))
        limits = dict(self._limits)
        largest = (_on_host if is_on_host else _on_gpu)([rows[name] for name in limits], cells)
        gathered = [name for name, most in zip(limits, largest, strict=True) if most > limits[name]]
        if gathered:
            self._limits = {name: limit for name, limit in limits.items() if name not in gathered}
            warnings.warn(_message(gathered), SubsetWarning, stacklevel=callers_level())


def _on_host(rows: list[np.ndarray], cells: Cells) -> list[float]:
    counts = True if cells.masked is None else ~cells.masked
    with np.errstate(all="ignore"):
        fractions = (row / cells.air[2] for row in rows) if len(cells.air) > 2 else rows
        return [np.fmax.reduce(row, None, initial=0, where=counts) for row in fractions]


def _on_gpu(rows: list[Any], cells: Cells) -> list[float]:
    cupy = import_cupy()
    with rows[0].device:
        density = cupy.asarray(cells.air[2]) if len(cells.air) > 2 else None
        fractions = rows if density is None else (row / density for row in rows)
        return cupy.stack([cupy.nanmax(row) for row in fractions]).get().tolist()


def _message(names: list[str]) -> str:
    return (
        f"{', '.join(names)} gathered in some cells, but long_lived lacks "
        f"{'them' if len(names) > 1 else 'it'}. A host that transports only long_lived may be far "
        f"off. Add such species with {option('transport')}, or give {option('transport', 'all')}. "
        "Each is named once"
    )
