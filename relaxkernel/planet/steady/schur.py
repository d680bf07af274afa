"""Cuts each cell's Jacobian down to the species that link it to its neighbours.

A species that reacts much faster than the air is renewed is *local*. Its transport counts in the
residual, but hardly in the Jacobian. So it is eliminated cell by cell, which leaves the Schur
complement on the *linked* species. Local species come first in every array here.
"""

from typing import NamedTuple

import numba
import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady.dense import VECTOR, padded_matrix
from relaxkernel.planet.steady.sources import Linearised


class Complement(NamedTuple):
    """Each array has a row for each cell."""

    blocks: Floats  # the matrix of the linked species, times the cell's mass
    right: Floats  # their right side, likewise
    # A local species changes by the last of these, less the others times the linked changes.
    responses: np.ndarray
    losses: Floats  # each local species' rate of loss, per second
    sources: Floats  # and what it gains in a second, at the present amounts
    linked_losses: Floats  # each linked species' rate of loss, per second

    @classmethod
    def empty(cls, cells: int, local: int, linked: int) -> "Complement":
        return cls(
            np.empty((cells, linked, linked)),
            np.empty((cells, linked)),
            np.empty((cells, local, linked + 1), np.float32),
            np.empty((cells, local)),
            np.empty((cells, local)),
            np.empty((cells, linked)),
        )


class CellTerms(NamedTuple):
    mass: Floats
    inertia: Floats  # one over the pseudo-time step
    least_loss: Floats  # per second; a local species that has no sink still leaves with the air


@inlined
def _eliminate_column(system: Floats, p: int, pivot: float, pivot_row: Floats) -> None:
    first = numba.uint64(p // VECTOR * VECTOR)  # the columns before p are of no more use
    rest = numba.uint64(system.shape[1]) - first
    system[p, : p + 1] = 0
    for t in range(rest):
        system[p, first + t] /= pivot
        pivot_row[t] = system[p, first + t]
    for s in range(len(system)):
        factor = system[s, p]
        if factor != 0:
            for t in range(rest):
                system[s, first + t] -= factor * pivot_row[t]


@compiled("planet/steady/dense.py", may_reorder=True)
def eliminate(
    given: Linearised, order: np.ndarray, cells: CellTerms, found: Complement, start: int, stop: int
) -> None:
    """Of (inertia - Jacobian) x change = sources, in these cells.

    Dilution has a column of its own, so that the others stay sparse. Only the linked species are
    taken to dilute the gas.
    """
    count = len(order)
    local = found.losses.shape[1]
    linked = count - local
    system = padded_matrix(count, count + 2)
    pivot_row = np.empty(system.shape[1])
    for cell in range(start, stop):
        for s in range(count):
            slopes = given.jacobians[cell, order[s]]
            dilution = given.dilution[cell, order[s]]
            for t in range(count):
                system[s, t] = dilution - slopes[numba.uint64(order[t])]
            system[s, s] += cells.inertia[cell]
            system[s, count] = given.sources[cell, order[s]]
            system[s, count + 1] = -dilution

        for p in range(local):
            loss = abs(system[p, p])  # a negative one is a chain reaction
            found.losses[cell, p] = loss
            found.sources[cell, p] = system[p, count]
            _eliminate_column(system, p, max(loss, cells.least_loss[cell]), pivot_row)

        for s in range(local):
            row = system[s, local:]
            for t in range(linked):
                found.responses[cell, s, t] = row[t] + row[linked + 1]
            found.responses[cell, s, linked] = row[linked]
        for s in range(linked):
            row = system[local + s, local:]
            for t in range(linked):
                found.blocks[cell, s, t] = cells.mass[cell] * (row[t] + row[linked + 1])
            found.linked_losses[cell, s] = row[s]
            found.right[cell, s] = cells.mass[cell] * row[linked]


@compiled(may_reorder=True)
def local_changes(responses: np.ndarray, linked_changes: Floats) -> Floats:
    """Shaped (species, cell), from changes shaped (cell, species)."""
    cells, local, _ = responses.shape
    linked = linked_changes.shape[1]
    changes = np.empty((local, cells))
    for cell in range(cells):
        for s in range(local):
            caused = 0.0
            for t in range(linked):
                caused += responses[cell, s, t] * linked_changes[cell, t]
            changes[s, cell] = responses[cell, s, linked] - caused
    return changes


@compiled()
def largest_shares(responses: np.ndarray, local: Floats, linked: Floats, least: Floats) -> Floats:
    """For each local species, the most that it is of a linked one whose amount it follows.

    Such a species is a store of the linked one, as C4H3 is of C4H2, and so takes part in its
    transport. Amounts are shaped (cell, species), and those under ``least`` do not count.
    """
    shares = np.zeros(local.shape[1])
    for cell in range(len(local)):
        for s in range(local.shape[1]):
            if local[cell, s] > least[s]:
                for t in range(linked.shape[1]):
                    share = min(-responses[cell, s, t], local[cell, s] / linked[cell, t])
                    shares[s] = max(shares[s], share)
    return shares
