"""The range of temperature and pressure that is covered."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Part of the table file format: every table spans exactly this.
T_MIN, T_MAX = 200.0, 6000.0  # K
P_MIN, P_MAX = 1e-3, 1e9  # Pa
RANGE = f"{T_MIN:g}-{T_MAX:g} K or {P_MIN:g}-{P_MAX:g} Pa"  # as messages say what lies outside it
MAX_LEVELS = 5000  # of a steady column
