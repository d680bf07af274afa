"""Linear interpolation along one axis of a grid, as weights."""

import numpy as np

from relaxkernel.physics.grid import Floats


def linear_weights(wanted: Floats | float, known: Floats, period: float | None = None) -> Floats:
    """Shaped (known, *wanted). ``known`` may be in any order. Past its ends, values are held."""
    order = np.argsort(known)
    units = np.eye(len(known))[:, order]
    return np.array([np.interp(wanted, known[order], unit, period=period) for unit in units])
