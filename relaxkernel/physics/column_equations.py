"""A column's chemistry, as Newton's method needs it.

The unknowns are molecules per H atom. That is an amount per unit mass, so it is what eddies mix
even where hydrogen dissociates. They are shaped (level, unknown).
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats

NEGLIGIBLE = 1e-20  # of the gas


class Sources(NamedTuple):
    rates: Floats  # (level, unknown), per second
    jacobian: Floats  # (level, unknown, unknown)
    molar_mass: Floats  # g/mol


class ColumnEquations(NamedTuple):
    start: Floats
    sources: Callable[[Floats], Sources]
    atoms: Floats  # (unknown, element)
    totals: Floats  # of each element, per H atom
    tracers: Callable[[Floats], Floats]  # from the unknowns to the host's, shaped (species, level)
    tolerance: float = 1e-5  # on the last change, relative to each unknown plus the floor
    floor: float | Floats = NEGLIGIBLE


def whole_gas_equations(
    slopes: Callable[[Floats], tuple[Floats, Floats]],
    start: Floats,
    atoms: Floats,
    is_active: Any,
    composition: Composition,
    weights: Floats | float = 1.0,
) -> ColumnEquations:
    """For tracers that are the whole gas, each ``weights`` times its amount.

    ``slopes`` takes volume mixing ratios, shaped (level, species). It gives each species' source
    per molecule of gas, and its slopes by the amounts. ``atoms`` are H, C, N, O and any S.
    """
    totals = np.array([1, composition.C, composition.N, composition.O, composition.S])
    every = start.T / weights
    every /= every @ atoms[:, :1]

    def sources(amounts: Floats) -> Sources:
        every[:, is_active] = amounts
        particles = every.sum(axis=1, keepdims=True)
        rates, jacobian = slopes(every / particles)
        return Sources(
            rates[:, is_active] * particles,
            jacobian[:, is_active][:, :, is_active],
            composition.mass_per_hydrogen / particles[:, 0],
        )

    def tracers(amounts: Floats) -> Floats:
        every[:, is_active] = amounts
        x = (every * weights).T
        return x / x.sum(axis=0)

    counted = atoms[is_active][:, np.flatnonzero(totals)]
    return ColumnEquations(every[:, is_active], sources, counted, totals[totals > 0], tracers)
