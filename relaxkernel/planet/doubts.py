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
_CLEAR_ALOFT = 0.3  # of the strongest contrast; a warm day aloft then settles it
_MOST_CHANGE = 0.25  # of the speed of regridded winds, that conserving mass should need
_FEWEST_ROWS = 8  # among which the polar ones can stand out
_MOST_POLAR_OMEGA = 8.0  # times that elsewhere
_POLAR_STANDS_OUT = 3.0  # likewise; then it may be at most this many times the file's own:
_MOST_OVER_THE_FILE = 15.0
_LEAST_DIVERGENCE = 0.04  # times the wind's speed over the radius; less counts as this much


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
    if (aloft * np.exp(-1j * grid.noon)).real > _CLEAR_ALOFT * abs(strongest):
        return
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


def polar_excesses(grid: Grid, fluxes: Fluxes, omega: Floats | None) -> tuple[Floats, Floats]:
    """For each polar row at the median level: its omega over that elsewhere, and over the file's.

    Where the file has none, the second is NaN.
    """
    u, v, ours = grid.velocities(fluxes)
    rows = _by_row(ours)
    speed = _by_row(np.hypot(u, v)).mean(axis=0)
    least = _LEAST_DIVERGENCE * speed / grid.radius * grid.p[:, 0] + 1e-300
    elsewhere = np.sqrt((rows[2:-2] ** 2).mean(axis=0))  # the next rows share their faces
    given = np.nan if omega is None else _by_row(omega)[[0, -1]]
    over_the_rest, over_the_file = (
        np.median(rows[[0, -1]] / np.maximum(usual, least), axis=1) for usual in (elsewhere, given)
    )
    return over_the_rest, over_the_file


def check_poles(grid: Grid, fluxes: Fluxes, omega: Floats | None) -> None:
    """East and north turn from column to column near a pole, so a mean of u or of v is wrong."""
    if grid.shape[0] < _FEWEST_ROWS:
        return
    over_the_rest, over_the_file = polar_excesses(grid, fluxes, omega)
    is_confirmed = over_the_file < _POLAR_STANDS_OUT  # the model itself had it
    is_suspect = (over_the_rest > _POLAR_STANDS_OUT) & (over_the_file > _MOST_OVER_THE_FILE)
    if (is_suspect | ((over_the_rest > _MOST_POLAR_OMEGA) & ~is_confirmed)).any():
        _warn(
            f"the winds diverge in the polar rows, where their omega is {over_the_rest.max():.0f} "
            "times that elsewhere, so gas there is mixed far too fast. If u and v were remapped as "
            "scalars, give the model's own columns, which we regrid as vectors"
        )
