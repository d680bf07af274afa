"""Warnings for a GCM's fields that were read well, but may not mean what we take them to."""

import math
import warnings
from collections.abc import Mapping

import numpy as np

from relaxkernel._support.options import option
from relaxkernel._support.stack import callers_level
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Fluxes, Grid

# Of ln T between day and night, that is more than weather: in the upper levels' mean, and on one
# level, where continents show too.
_LEAST_CONTRAST_ALOFT = 1e-3
_LEAST_CONTRAST_ON_A_LEVEL = 1e-2
_MOST_CHANGE = 0.25  # of the speed of regridded winds, that conserving mass should need
_MOST_POLAR_OMEGA = 8.0  # times that elsewhere
_LEAST_DIVERGENCE = 0.3  # times the wind's speed over the radius; less does no harm


def _warn(message: str) -> None:
    warnings.warn(message, stacklevel=callers_level())


def check_noon(grid: Grid, T: Floats) -> None:
    """The star heats the upper levels of a giant, but the ground of a small planet."""
    area = (grid.area / grid.area.sum())[:, :1]
    logs = np.log(T)
    excess = logs - (logs * area).sum(axis=(0, 2), keepdims=True)
    # For each level, it points to the warmest longitude.
    warmth = (excess * area * np.cos(grid.lat) * np.exp(1j * grid.lon)).sum(axis=(0, 2))
    aloft = warmth[len(warmth) // 2 :].mean()
    strongest = warmth[abs(warmth).argmax()]
    for found, least in ((aloft, _LEAST_CONTRAST_ALOFT), (strongest, _LEAST_CONTRAST_ON_A_LEVEL)):
        if (found * np.exp(-1j * grid.noon)).real < -least:
            _warn(
                f"with noon at longitude {math.degrees(grid.noon):g}, the day is the colder side. "
                f"The gas is warmest near longitude {np.degrees(np.angle(found)) % 360:.0f}: give "
                f"the longitude of noon as {option('substellar')}"
            )
            return


def check_regridded(figures: Mapping[str, float]) -> None:
    if figures["rms_change_m_s"] > _MOST_CHANGE * figures["rms_wind_m_s"]:
        _warn(
            "these winds are far from conserving mass. Check that they are eastward and northward, "
            "and not along the model's own grid"
        )


def _by_row(field: Floats) -> Floats:
    """Root mean squares, shaped (latitude, level)."""
    return np.sqrt((field**2).mean(axis=2))


def polar_excess(grid: Grid, fluxes: Fluxes, omega: Floats | None) -> float:
    """At the median level, omega in the worse polar row, over that of the rest or of the file."""
    u, v, ours = grid.velocities(fluxes)
    rows = _by_row(ours)
    speed = _by_row(np.hypot(u, v)).mean(axis=0)
    least = _LEAST_DIVERGENCE * speed / grid.radius * grid.p[:, 0] / _MOST_POLAR_OMEGA
    usual = np.maximum(np.sqrt((rows[1:-1] ** 2).mean(axis=0)), least + 1e-300)
    if omega is not None:
        usual = np.maximum(usual, _by_row(omega)[[0, -1]])
    return float(np.median(rows[[0, -1]] / usual, axis=1).max())


def check_poles(grid: Grid, fluxes: Fluxes, omega: Floats | None) -> None:
    """East and north turn from column to column near a pole, so a mean of u or of v is wrong."""
    if grid.shape[0] >= 6 and (excess := polar_excess(grid, fluxes, omega)) > _MOST_POLAR_OMEGA:
        _warn(
            f"the winds diverge in the polar rows, where their omega is {excess:.0f} times that "
            "elsewhere, so gas there is mixed far too fast. If u and v were remapped as scalars, "
            "give the model's own columns, which we regrid as vectors"
        )
