"""Finds the species that pile up where they stay, since what destroyed them was left out."""

from collections.abc import Callable

import numpy as np

from relaxkernel.planet import Planet
from relaxkernel.planet.planet import with_shape
from relaxkernel.reduction.check import TableRun
from relaxkernel.tables.scheme import Scheme

SHAPE, DAYS = (2, 16, 4), 60  # latitudes, levels and longitudes
# One piles up if it holds this share of an element in some cell, and grew so much in half the run.
_SHARE, _GROWTH = 1e-3, 1.4


def piling_up(planet: Planet, table: Scheme, tick: Callable[[], None]) -> list[str]:
    run = TableRun(with_shape(planet, SHAPE), table, table.long_lived)
    names = [name for name in table.species if name not in (*table.long_lived, *table.implied)]
    if not names:
        return []
    early, late = (run.after(days, names, tick).max(axis=(0, 1, 2)) for days in (DAYS / 2, DAYS))
    ratios = {"H": 1.0, **table.composition.ratios()}
    most = [min(2 * ratios[e] / n for e, n in table.atoms[name].items()) for name in names]
    piles = (late > _SHARE * np.array(most)) & (late > _GROWTH * early)
    return [name for name, does in zip(names, piles, strict=True) if does]
