"""The table of the paper's scheme: the direct method, evaluated at every node."""

import functools

import numpy as np

from relaxkernel._threads import split
from relaxkernel.physics import tsai2018
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.equilibrium import not_converged
from relaxkernel.physics.grid import grid_axes
from relaxkernel.tables.model import Nodes, empty_nodes, to_roots

# The creases that min() and max() leave in the timescales set this size, not their curvature.
SHAPE = (705, 257)  # T, P


@functools.lru_cache(maxsize=4)
def build_nodes(composition: Composition, basis: str) -> Nodes:
    coefficients = tsai2018.coefficients(composition, basis)
    T, P = grid_axes(SHAPE)
    nodes = empty_nodes((len(P), len(T), tsai2018.FIELDS))

    def fill(start: int, stop: int) -> None:
        row = np.empty(nodes.shape[1:])
        for i in range(start, stop):
            if tsai2018.fill_fields(*coefficients, T, np.full(len(T), P[i]), row):
                raise not_converged(T[np.isnan(row[:, 0])][0], P[i], composition)
            nodes[i] = to_roots(row)

    split(fill, len(P), 8)
    nodes.flags.writeable = False
    return nodes
