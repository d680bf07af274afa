"""Linear interpolation along one axis."""

from collections.abc import Callable

import numpy as np

from relaxkernel.physics.grid import Floats


def linear_weights(wanted: Floats | float, known: Floats, period: float | None = None) -> Floats:
    """Shaped (known, *wanted). ``known`` may be in any order. Past its ends, values are held."""
    order = np.argsort(known)
    units = np.eye(len(known))[:, order]
    return np.array([np.interp(wanted, known[order], unit, period=period) for unit in units])


def as_power_laws(P: Floats, values: Floats) -> Callable[[Floats], Floats]:
    """A profile's values at any pressure. Past its ends, they are held."""
    order = np.argsort(P)
    logs = np.log(P[order]), np.log(values[order])
    return lambda pressure: np.exp(np.interp(np.log(pressure), *logs))
