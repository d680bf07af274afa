"""Tracers that the host does not carry. See docs/coupled.md."""

import itertools
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Count
from relaxkernel.schemes.coupled import (
    ATOMS,
    FAMILIES,
    H2O,
    HEAVY,
    N2,
    NH3,
    NO,
    RESERVOIRS,
    H,
    Tracer,
)
from relaxkernel.schemes.elements import Amounts, Elements
from relaxkernel.schemes.numbers import Number, total, where

CARRIERS = tuple(s for s in HEAVY if s != NO)  # those that can follow from the elements' totals
EVERY = Elements({s: ATOMS[s][1:] for s in Tracer if s != H}, dict(enumerate(RESERVOIRS)))
SCARCE = 0.01  # of the totals that it follows from; transport keeps those to about 0.1%
_IDLE = 0.05, 1e-9  # NO is idle if a step makes less than this share of NH3, or than this amount


def closure(carried: Collection[int]) -> Floats | None:
    """Each missing carrier's amount, for each atom of C, N and O that the tracers leave over.

    None if the tracers do not determine the rest.
    """
    missing = [s for s in CARRIERS if s not in carried]
    atoms, found = np.array(ATOMS)[missing, 1:], np.zeros((len(Tracer), 3))
    for elements in itertools.combinations(range(3), len(missing)) if H in carried else ():
        if round(np.linalg.det(square := atoms[:, list(elements)].T)):
            found[np.ix_(missing, elements)] = np.linalg.inv(square)
            return found
    return None


def _missing(cell: Cell) -> list[int]:
    return [s for s in CARRIERS if cell.carries(s) is not True]


def _by_closure(cell: Cell, atoms: Sequence[Number]) -> Amounts:
    weights, found = cell.data(coupled.CLOSURE), {}
    for s in _missing(cell):
        amount = total(weights[s, e].astype(cell.real) * n for e, n in enumerate(atoms))
        found[s] = where(cell.carries(s), 0, amount)
    return found


def totals_of(cell: Cell) -> list[Number]:
    return [coupled.constants_of(cell)[coupled.TOTALS + e] for e in range(3)]


def whole_and_taken(cell: Cell, y: Amounts) -> tuple[Amounts, Amounts]:
    """A missing carrier is the first of these less the second, which is what ``y`` takes."""
    return _by_closure(cell, totals_of(cell)), _by_closure(cell, EVERY.totals(y))


def is_scarce(cell: Cell, y: Amounts) -> Number:
    """Whether subtraction leaves so little of a carrier that it is mostly noise."""
    weights, found = cell.data(coupled.CLOSURE), False
    for s in _missing(cell):
        sizes = (abs(weights[s, e].astype(cell.real)) * n for e, n in enumerate(totals_of(cell)))
        found = found | (np.invert(cell.carries(s)) & (y[s] < SCARCE * total(sizes)))
    return found


def count_doubts(cell: Cell, doubt: Number, merged: Amounts | None = None) -> None:
    """Given the amounts after a step, NO that is dropped but not idle counts too."""
    if merged and cell.carries(NO) is not True:
        is_busy = merged[NO] > _IDLE[0] * merged[NH3] + _IDLE[1]
        doubt = doubt | (np.invert(cell.carries(NO)) & is_busy)
    if doubt is not False:  # cells with no tracers at all only fill a vector
        cell.tally(Count.DOUBTFUL, doubt & (total(abs(cell.x[s]) for s in Tracer) > 0))


def as_carried(cell: Cell, y: Amounts, families: Mapping[int, Number]) -> Amounts:
    """A reservoir that is not carried rides with its parents. NO goes to N2 and H2O."""
    found = dict(y)
    for parent, reservoir in FAMILIES.items():
        found[parent] = where(cell.carries(reservoir), y[parent], families[parent])
        found[reservoir] = where(cell.carries(reservoir), y[reservoir], 0)
    if cell.carries(NO) is not True:
        lost = where(cell.carries(NO), 0, y[NO])
        found |= {NO: y[NO] - lost, N2: y[N2] + 0.5 * lost, H2O: found[H2O] + lost}
    return found
