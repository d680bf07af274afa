"""The range of temperature and pressure that is covered, and grids over it."""

import math

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Part of the table file format: every table spans exactly this.
T_MIN, T_MAX = 200.0, 6000.0  # K
P_MIN, P_MAX = 1e-3, 1e9  # Pa


def octaves(value: float) -> float:
    """A smooth stand-in for log2 that a kernel can read off a float's bits.

    For ``value = 2^e (1 + m)`` with ``0 <= m < 1``, it is ``e + m (4 - m) / 3``.
    """
    half, exponent = math.frexp(value)
    m = 2 * half - 1
    return exponent - 1 + m * (4 - m) / 3


def _axis(low: float, high: float, count: int) -> Floats:
    whole, part = np.divmod(np.linspace(octaves(low), octaves(high), count), 1)
    return np.clip(2**whole * (3 - np.sqrt(4 - 3 * part)), low, high)


def grid_axes(shape: tuple[int, ...]) -> tuple[Floats, Floats]:
    """Temperatures and pressures of a table's nodes, uniform in ``octaves``."""
    return _axis(T_MIN, T_MAX, shape[0]), _axis(P_MIN, P_MAX, shape[1])
