"""Chooses the species that need not be transported, since they follow from the elements' totals."""

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.reduction.whole import Whole

# A carrier is found by subtraction, which transport's small errors would swamp where it is scarce.
# So it must hold at least this share of each of its heavy elements, in all but a few cells.
_LEAST_SHARE, _FEW = 0.02, 10  # percent


def _inert_carriers(whole: Whole) -> dict[str, str]:
    """By element, those that are safe in any gas."""
    pairs = ("H", "H2"), ("He", "He")
    return {
        element: name for element, name in pairs if element in whole.ratios and name in whole.names
    }


def carriers_in(whole: Whole, x: Floats) -> dict[str, str]:
    """By element, for mass fractions shaped (cell, species)."""
    y, elements, found = x / whole.masses, list(whole.ratios), _inert_carriers(whole)
    scarcest = np.percentile(y / (y @ whole.atoms[:, :1]), _FEW, axis=0)
    shares = scarcest[:, None] * whole.atoms / list(whole.ratios.values())
    shares[:, [elements.index(element) for element in found]] = 0
    for s in np.argsort(-shares.max(axis=1), kind="stable"):
        if (shares[s, shares[s] > 0] < _LEAST_SHARE).any():
            continue
        free = [e for e in np.argsort(-shares[s]) if shares[s, e] and elements[e] not in found]
        if free:
            more = found | {elements[free[0]]: whole.names[s]}
            rows, columns = (
                list(map(whole.names.index, more.values())),
                list(map(elements.index, more)),
            )
            if np.linalg.matrix_rank(whole.atoms[np.ix_(rows, columns)]) == len(more):
                found = more
    return found
