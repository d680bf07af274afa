"""Cuts each cell's linearised chemistry down to the species that link it to its neighbours.

Over a span of two time steps, a cell's equations for a change v of its amounts are

    (inertia - span x Jacobian) v = the change over the span + what transport brings of v.

Resting species get nothing from transport, so they are eliminated here, cell by cell. They come
first in every array, and the elements' carriers last.
"""

import numba
import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.dense import invert, subtract

_GRAIN = 8  # cells that share one workspace


@inlined
def _eliminate(system: Floats, least: float, pivots: Floats) -> None:
    """Of the first unknowns, whose rows then say how they follow from the rest."""
    resting = len(pivots)
    for p in range(resting):
        # A negative pivot is a chain reaction, whose growth is left to the time steps.
        pivots[p] = max(abs(system[p, p]), least)
        row, each = system[p, p + 1 :], 1 / pivots[p]
        for t in range(len(row)):
            row[t] *= each
        for s in range(p + 1, len(system)):
            subtract(system[s, p + 1 :], system[s, p], row)
    for p in range(resting - 1, 0, -1):
        for s in range(p):
            subtract(system[s, resting:], system[s, p], system[p, resting:])


@compiled("planet/dense.py", parallel=True)
def condense(
    slopes: Floats,
    change: Floats,
    order: np.ndarray,
    sums: Floats,
    weights: tuple[float, float, float, float],
    kept: Floats,
    right: Floats,
    responses: np.ndarray,
    pivots: Floats,
) -> None:
    """The last four arrays are filled, and all but ``order`` and ``sums`` have a row for each cell.

    ``weights`` are the span, the inertia, the least loss of a resting species, and the
    stiffest rate that is to be kept. With B for the matrix of the linked species, ``kept`` is the
    inverse of 1 + B / stiffest. Unlike B, it keeps the elements' sums in spite of rounding.
    A resting species changes by the last of its ``responses``, less the others times the linked
    species' v. Its pivot is its rate of loss over the span.
    """
    span, inertia, least_loss, stiffest = weights
    count, resting, linked = len(order), pivots.shape[1], right.shape[1]
    others = linked - len(sums)  # than the carriers
    for task in numba.prange((len(slopes) + _GRAIN - 1) // _GRAIN):
        system = np.empty((count, count + 1))
        for cell in range(task * _GRAIN, min((task + 1) * _GRAIN, len(slopes))):
            for s in range(count):
                given = slopes[cell, 1 + order[s]]
                for t in range(count):
                    system[s, t] = -span * given[order[t]]
                system[s, s] += inertia
                system[s, count] = change[cell, s]
            _eliminate(system, least_loss, pivots[cell])
            for s in range(resting):
                for t in range(linked + 1):
                    responses[cell, s, t] = system[s, resting + t]
            a = kept[cell]
            for s in range(others):
                for t in range(linked):
                    a[s, t] = system[resting + s, resting + t] / stiffest
                a[s, s] += 1
                right[cell, s] = system[resting + s, count]

            # Each element's sum takes the place of its carrier's equation.
            for e in range(len(sums)):
                for t in range(linked):
                    a[others + e, t] = sums[e, resting + t] * (1 + inertia / stiffest)
                total = 0.0
                for s in range(count):
                    total += sums[e, s] * change[cell, s]
                for s in range(others):
                    total -= sums[e, resting + s] * right[cell, s]
                right[cell, others + e] = total
            invert(a)
            for s in range(linked):
                for e in range(len(sums)):
                    subtract(a[s, :others], -a[s, others + e], sums[e, resting : resting + others])


@compiled("planet/dense.py", parallel=True)
def may_outgrow(blocks: Floats, rates: Floats) -> np.ndarray:
    """Whether a mode of each block may grow faster than its rate. A pivot is then negative."""
    cells, count, _ = blocks.shape
    found = np.zeros(cells, np.bool_)
    for task in numba.prange((cells + _GRAIN - 1) // _GRAIN):
        a = np.empty((count, count))
        for cell in range(task * _GRAIN, min((task + 1) * _GRAIN, cells)):
            for s in range(count):
                for t in range(count):
                    a[s, t] = blocks[cell, s, t]
                a[s, s] += rates[cell]
            for p in range(count):
                found[cell] |= a[p, p] < 0
                for s in range(p + 1, count):
                    subtract(a[s, p + 1 :], a[s, p] / a[p, p], a[p, p + 1 :])
    return found
