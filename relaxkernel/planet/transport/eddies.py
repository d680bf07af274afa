"""Vertical eddy diffusion on a planet, by the same formula as in a single column."""

import warnings

import numpy as np

from relaxkernel.chemistry import Chemistry
from relaxkernel.column.mixing import Atmosphere, mixing
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Planet
from relaxkernel.report import ClampWarning


def eddy_exchange(planet: Planet, kzz: float, chemistry: Chemistry) -> Floats:
    """The kg/(m2 s) swapped across each edge of the levels, shaped (latitude, edge, longitude).

    ``kzz`` is in m2/s. The density is each cell's own, with its molar mass in equilibrium.
    """
    grid, (rows, levels, size) = planet.grid, planet.grid.shape
    exchange = np.zeros((rows, levels + 1, size))
    if kzz or planet.kzz is not None:
        T, P = planet.T.swapaxes(0, 1), grid.p[:, None]
        with warnings.catch_warnings(action="ignore", category=ClampWarning):
            grams = 1e3 * chemistry.properties(chemistry.equilibrium(T, P), T, P).molar_mass
        for_unit_kzz = mixing(Atmosphere(T, P, np.ones(P.shape), grid.gravity), grams, True)
        diffusivity = kzz if planet.kzz is None else kzz + planet.kzz[1:-1, None]
        exchange[:, 1:-1] = for_unit_kzz.exchange.swapaxes(0, 1) * diffusivity
    return exchange
