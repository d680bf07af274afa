"""A flow and its temperatures on other cells, which may be finer than those that were given."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.interpolate import PchipInterpolator

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LATITUDE, LEVEL, LONGITUDE, Axis, Fluxes, Grid, midpoints

_STENCIL = 4  # edges, through which a cubic passes
_SAME_ANGLE = 1e-6


def _along(matrix: Floats, values: Floats, axis: int) -> Floats:
    return np.moveaxis(np.tensordot(matrix, values, (1, axis)), 0, axis)


def _cubic_weights(wanted: Floats, known: Floats) -> Floats:
    """Lagrange's, on the nearest points, shaped (wanted, known). ``known`` must rise."""
    count = min(_STENCIL, len(known))
    first = (np.searchsorted(known, wanted) - count // 2).clip(0, len(known) - count)
    weights = np.zeros((len(wanted), len(known)))
    for own in range(count):
        others = known[first[:, None] + np.delete(np.arange(count), own)]
        factors = (wanted[:, None] - others) / (known[first + own, None] - others)
        weights[np.arange(len(wanted)), first + own] = factors.prod(axis=1)
    return weights


def _fluxes_along(fluxes: Fluxes, old: Axis, new: Axis, axis: int) -> Fluxes:
    """One rule interpolates the flux across the axis and the running totals of the others.

    So what enters a cell still leaves it, to rounding.
    """
    known, wanted = (-np.exp(a.edges) if axis == LEVEL else a.edges for a in (old, new))
    count = len(old.centres)
    if axis == LONGITUDE:  # three turns, which are then folded into one
        known = _three_turns(known)
    at_edges = _cubic_weights(wanted, known)
    # From the far end, so that the top levels do not take the rounding of the deep ones.
    totals = np.cumsum(at_edges, axis=1)[:, :-1]
    in_cells = -np.diff(totals, axis=0).reshape(len(new.centres), -1, count).sum(axis=1)
    if axis == LONGITUDE:
        at_edges = np.pad(at_edges[:, :-1].reshape(-1, 3, count).sum(axis=1), [(0, 0), (0, 1)])
        at_edges[-1] = at_edges[0]
    matrices = (at_edges if across == axis else in_cells for across in range(3))
    return Fluxes(*(_along(m, flux, axis) for m, flux in zip(matrices, fluxes, strict=True)))


def _means_along(field: Floats, old: Axis, new: Axis, axis: int) -> Floats:
    """Of a smooth curve through the old centres, which makes no new extremum."""
    known = old.centres
    values = np.moveaxis(field, axis, 0)
    if axis == LONGITUDE:
        known = np.r_[known - 2 * np.pi, known, known + 2 * np.pi]
        values = np.concatenate([values] * 3)
    order = np.argsort(known)
    curve = PchipInterpolator(known[order], values[order])

    count = 2 * math.ceil(abs(np.diff(new.edges)).max() / abs(np.diff(old.edges)).mean())
    total = np.zeros((len(new.centres), *values.shape[1:]))
    shares = np.zeros(len(new.centres))
    for part in (np.arange(count) + 0.5) / count:
        places = new.edges[:-1] + part * np.diff(new.edges)
        share = np.cos(places) if axis == LATITUDE else np.ones(len(places))
        total += share[:, None, None] * curve(places.clip(known.min(), known.max()))
        shares += share
    return np.moveaxis(total / shares[:, None, None], 0, axis)


def spread_like(given: Axis, count: int) -> Axis:
    """So many cells, which are wide and narrow where the given ones are."""
    places = np.linspace(0, len(given.centres), count + 1)
    edges = np.interp(places, np.arange(len(given.edges)), given.edges)
    return Axis(midpoints(edges), edges)


def parts_day_and_night(grid: Grid) -> bool:
    """Whether both terminators are edges. The gas changes most there, yet a cell has one light."""
    return bool((abs(grid.lon_edges - _terminators(grid)[:, None]).min(axis=1) < _SAME_ANGLE).all())


def _terminators(grid: Grid) -> Floats:
    return grid.noon + np.array([-np.pi, np.pi]) / 2


def longitudes_like(grid: Grid, count: int) -> Axis:
    """As ``spread_like``, but so that they part day and night."""
    edges = _three_turns(grid.lon_edges)
    numbers = np.arange(len(edges))
    morning, evening = np.interp(_terminators(grid), edges, numbers)
    day = np.linspace(morning, evening, count // 2, endpoint=False)
    night = np.linspace(evening, morning + len(grid.lon), count - len(day) + 1)
    found = _three_turns(np.interp(np.concatenate([day, night]), numbers, edges))
    # They start at the edge that is nearest to midnight, or else at the one before it.
    first = abs(found - grid.noon + np.pi + _SAME_ANGLE).argmin()
    found = found[first : first + count + 1]
    return Axis(midpoints(found), found)


def _three_turns(edges: Floats) -> Floats:
    return np.r_[edges[:-1] - 2 * np.pi, edges[:-1], edges + 2 * np.pi]


def remapped(
    grid: Grid, fluxes: Fluxes, T: Floats, axes: Sequence[Axis]
) -> tuple[Grid, Fluxes, Floats]:
    """The new latitudes and levels must end where the grid's do."""
    for axis, (old, new) in enumerate(zip(grid.axes, axes, strict=True)):
        if not np.array_equal(old.edges, new.edges):
            fluxes = _fluxes_along(fluxes, old, new, axis)
            T = _means_along(T, old, new, axis)
    return grid.with_axes(axes), fluxes, T
