"""Lets any kernel work on tracers that are a density times a mass fraction."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from relaxkernel.schemes.cell import DESCRIPTIONS, IN_PLACE, Cell
from relaxkernel.schemes.guard import is_between
from relaxkernel.schemes.numbers import Number, where


class _ByMass:
    """The cell as its kernel sees it."""

    def __init__(self, cell: Cell, **replaced: Any) -> None:
        self.__dict__.update(replaced, _cell=cell)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._cell, name)


def by_mass(run: Callable[[Any], None], cell: Cell, given: Number) -> None:
    """A density that is not positive and finite counts as such a T would."""
    is_usable = is_between(given, 0, math.inf)
    rows, results = cell.x.size, cell.out.size
    density = where(is_usable, given, 1).astype(cell.real)
    x, out = cell.store("fractions", rows, cell.real), cell.store("results", results, cell.real)
    before = [cell.x[s] / density for s in range(rows)]
    for s, fraction in enumerate(before):
        x[s] = fraction
    run(_ByMass(cell, x=x, out=out, T=where(is_usable, cell.T, np.nan)))
    for s in range(results):
        new = out[s] if cell.operation in DESCRIPTIONS else out[s] * density
        # What has not changed keeps its bits.
        cell.out[s] = (
            where(out[s] == before[s], cell.x[s], new) if cell.operation in IN_PLACE else new
        )
