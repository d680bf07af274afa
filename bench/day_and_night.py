"""Gas that has circled a hot Jupiter for a while, as the input of one more step.

This uses only the public API, so that any release can be given the same states.
"""

from typing import Any, NamedTuple

import numpy as np

from bench.measure import day_to_night

DT = 1800.0
LEVELS, GRAVITY, RADIUS, DISTANCE = 40, 10.0, 9e7, 7.5e9


class States(NamedTuple):
    x: np.ndarray
    T: np.ndarray
    P: np.ndarray
    cos_zenith: Any = None
    photolysis: Any = None


def in_the_dark(chemistry: Any, parcels: int = 64) -> States:
    """Parcels from 0.1 mbar to 100 bar, all through one circuit."""
    T, P = day_to_night(parcels, 60)
    x, states = chemistry.equilibrium(T[0], P[0]), []
    for step in range(1, len(T)):
        states.append(x)
        x = chemistry.advance(x, T[step], P[step], DT)
    return States(np.concatenate(states[19:], axis=1), T[20:].ravel(), P[20:].ravel())


def in_the_light(chemistry: Any, light: Any, columns: int = 32) -> States:
    """Columns round the equator, so that half are dark, which have gone round it twice.

    Each is mixed a little with its neighbours before every step, as transport would.
    """
    P, depth = np.geomspace(1e7, 0.1, LEVELS)[:, None], np.linspace(1, 0, LEVELS)[:, None]
    x = chemistry.equilibrium(np.full((LEVELS, columns), 1500.0), 1e6)
    moved, J = np.isin(chemistry.species, chemistry.long_lived), None
    T = np.full((LEVELS, columns), 1500.0)
    for turn in np.linspace(0, 4 * np.pi, 100):
        x = x if J is None else chemistry.advance(x, T, P, DT, photolysis=J)
        padded = np.pad(x[moved], [(0, 0), (1, 1), (0, 0)], "edge")
        x[moved] += 0.02 * (padded[:, :-2] + padded[:, 2:] - 2 * x[moved])
        cosine = np.cos(turn + 2 * np.pi * np.arange(columns) / columns)
        T = 1000 + 1000 * depth**2 + 300 * (1 - depth) * cosine
        J = light.photolysis(x, T, P, cosine, GRAVITY)
    return States(x, T, P, cosine, J)
