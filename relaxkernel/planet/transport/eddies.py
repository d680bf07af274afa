"""Vertical eddy diffusion on a planet, by the same formula as in a single column."""

import warnings

import numpy as np

from relaxkernel.chemistry import Chemistry
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.mixing import Atmosphere, mixing
from relaxkernel.planet.planet import Planet
from relaxkernel.report import ClampWarning


def eddy_exchange(planet: Planet, chemistry: Chemistry) -> Floats:
    """The kg/(m2 s) swapped across each edge of the levels, shaped (latitude, edge, longitude).

    The density is each cell's own, with its molar mass in equilibrium.
    """
    grid = planet.grid
    rows, levels, size = grid.shape
    exchange = np.zeros((rows, levels + 1, size))
    if planet.kzz is None or not planet.kzz.any():
        return exchange
    T = planet.T.swapaxes(0, 1)
    P = grid.p[:, None]
    with warnings.catch_warnings(action="ignore", category=ClampWarning):
        grams = 1e3 * chemistry.properties(chemistry.equilibrium(T, P), T, P).molar_mass
    for_unit_kzz = mixing(Atmosphere(T, P, np.ones(P.shape), grid.gravity), grams, by_mass=True)
    exchange[:, 1:-1] = for_unit_kzz.exchange.swapaxes(0, 1) * planet.kzz[1:-1, None]
    return exchange
