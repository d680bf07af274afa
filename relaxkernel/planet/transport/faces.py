"""What steady winds and eddies bring to each cell, with no time step.

The gas that crosses a face has the upwind cell's amounts, plus a limited slope. The first part is
linear, and so are the eddies. The second part is the antidiffusion, which makes the scheme of
second order. Amounts are shaped (species, cell), and cells are numbered column by column: by
latitude, then longitude, then level.
"""

from typing import NamedTuple

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Fluxes, Grid
from relaxkernel.planet.transport.balance import levers_of, match_elements

SOUTH, NORTH, WEST, EAST, BELOW, ABOVE = SIDES = range(6)  # where an inflow comes from
_LATITUDE = 0
_LONGITUDE = 1
_GRID_AXES = 0, 2, 1  # where a grid has those, and the level
REACH = 2  # cells; what a cell gains depends on those this far from it
_BATCH = 128  # faces whose values stay in the cache together


def by_column(field: Floats) -> Floats:
    """From a grid's last three axes, (latitude, level, longitude), to those used here, or back."""
    return np.ascontiguousarray(np.swapaxes(field, -1, -2))


class Faces(NamedTuple):
    """Those that air crosses. Each has three cells in a row, in the direction of its flow."""

    behind: np.ndarray
    upwind: np.ndarray
    downwind: np.ndarray
    flux: Floats  # kg/s
    # These turn the differences behind and ahead into changes across the upwind cell.
    behind_scale: Floats
    ahead_scale: Floats


def _padded_cells(shape: tuple[int, ...], axis: int) -> np.ndarray:
    """The cells' numbers with this axis first, and with two more cells at each of its ends."""
    cells = np.moveaxis(np.arange(np.prod(shape)).reshape(shape), axis, 0)
    padding = [(2, 2), (0, 0), (0, 0)]
    padded = np.pad(cells, padding, "wrap" if axis == _LONGITUDE else "edge")
    if axis == _LATITUDE:  # beyond a pole lies the opposite longitude
        padded[[1, -2]] = np.roll(padded[[1, -2]], shape[_LONGITUDE] // 2, axis=1)
    return padded


def _padded_centres(centres: Floats, edges: Floats, axis: int) -> Floats:
    if axis == _LONGITUDE:
        return np.r_[centres[-2:] - 2 * np.pi, centres, centres[:2] + 2 * np.pi]
    mirrored = np.pad(centres, 2, "symmetric")
    return np.r_[2 * edges[0] - mirrored[:2], centres, 2 * edges[-1] - mirrored[-2:]]


def _faces_along(grid: Grid, fluxes: Fluxes, axis: int) -> Faces:
    centres, edges = grid.axes[_GRID_AXES[axis]]
    cells = _padded_cells(by_column(grid.mass).shape, axis)
    places = _padded_centres(centres, edges, axis)
    lower_flux = np.moveaxis(by_column(fluxes[_GRID_AXES[axis]]), axis, 0)[:-1].copy()
    if axis != _LONGITUDE:  # the ends are closed
        lower_flux[0] = 0
    face, *line = np.nonzero(lower_flux)
    flux = lower_flux[face, *line]

    way = np.sign(flux).astype(int)
    upwind = face + np.where(way > 0, 1, 2)
    width = 2 * (edges[face] - places[upwind])
    return Faces(
        behind=cells[upwind - way, *line],
        upwind=cells[upwind, *line],
        downwind=cells[upwind + way, *line],
        flux=abs(flux),
        behind_scale=width / (places[upwind] - places[upwind - way]),
        ahead_scale=width / (places[upwind + way] - places[upwind]),
    )


def _among(faces: Faces, own: range, first: int) -> Faces:
    """Those of these cells, with the cells numbered from ``first``."""
    sides = np.array([faces.upwind, faces.downwind])
    is_kept = ((own.start <= sides) & (sides < own.stop)).any(axis=0)
    kept = Faces(*(values[is_kept] for values in faces))
    return Faces(kept.behind - first, kept.upwind - first, kept.downwind - first, *kept[3:])


@inlined
def half_slope(behind: float, ahead: float) -> float:
    """Koren's smooth limiter. It is of third order on an even grid, and 0 at an extremum."""
    product = behind * ahead
    spread = 2 * behind * behind - product + 2 * ahead * ahead
    return 0.5 * np.maximum(product, 0.0) * (behind + 2 * ahead) / (spread + 1e-300)


def changes_to_faces(grid: Grid, field: Floats, grid_axis: int) -> tuple[Floats, Floats]:
    """From each cell's value to that of its own gas on its lower face, and on its upper one."""
    axis = _GRID_AXES.index(grid_axis)
    centres, edges = grid.axes[grid_axis]
    values = by_column(field)
    padded = values.ravel()[_padded_cells(values.shape, axis)[1:-1]]
    gaps = np.diff(_padded_centres(centres, edges, axis)[1:-1])
    slopes = np.diff(padded, axis=0) / np.where(gaps, gaps, np.inf)[:, None, None]
    down, up = (2 * (face - centres)[:, None, None] for face in (edges[:-1], edges[1:]))
    lower = half_slope.py_func(down * slopes[1:], down * slopes[:-1])
    upper = half_slope.py_func(up * slopes[:-1], up * slopes[1:])
    return by_column(np.moveaxis(lower, 0, axis)), by_column(np.moveaxis(upper, 0, axis))


@compiled("planet/transport/balance.py")
def _find_excess(
    y: Floats, faces: Faces, atoms: Floats, levers: Floats, excess: Floats, start: int, stop: int
) -> None:
    """What crosses each of these faces in a second, beyond the upwind cell's own gas."""
    for first in range(start, stop, _BATCH):
        count = min(_BATCH, stop - first)
        upwind = np.empty((len(y), count))
        crossing = np.empty((len(y), count))
        totals = np.zeros((atoms.shape[1], count))
        for species in range(len(y)):
            amount = y[species]
            for k in range(count):
                face = first + k
                own = amount[faces.upwind[face]]
                behind = (own - amount[faces.behind[face]]) * faces.behind_scale[face]
                ahead = (amount[faces.downwind[face]] - own) * faces.ahead_scale[face]
                upwind[species, k] = own
                crossing[species, k] = own + half_slope(behind, ahead)
            for element in range(len(totals)):
                for k in range(count if atoms[species, element] else 0):
                    totals[element, k] += atoms[species, element] * upwind[species, k]
        match_elements(crossing, atoms, levers, totals)
        for species in range(len(y)):
            for k in range(count):
                difference = crossing[species, k] - upwind[species, k]
                excess[species, first + k] = difference * faces.flux[first + k]


@compiled()
def _add_crossings(excess: Floats, faces: Faces, gains: Floats, start: int, stop: int) -> None:
    for species in range(start, stop):
        for face in range(len(faces.flux)):
            gains[species, faces.upwind[face]] -= excess[species, face]
            gains[species, faces.downwind[face]] += excess[species, face]


class SteadyTransport:
    """Its gains are in amount x kg/s. ``exchange`` is that of ``eddy_exchange``.

    It may serve only some ``rows`` of the grid. The exchange, the inflows and the gains are then
    theirs, while amounts must also cover ``REACH`` more rows on each side, short of the poles.

    Attributes:
        inflows: the kg/s that enter each cell, shaped (latitude, longitude, level, side).
        faces: those along each axis.
    """

    def __init__(
        self, grid: Grid, fluxes: Fluxes, exchange: Floats, rows: slice = slice(None)
    ) -> None:
        start, stop, _ = rows.indices(grid.shape[0])
        in_a_row = grid.mass[0].size
        self._halo = min(start, REACH)
        self._own = slice(self._halo * in_a_row, (self._halo + stop - start) * in_a_row)
        numbers = range(start * in_a_row, stop * in_a_row), (start - self._halo) * in_a_row
        self.faces = [_among(_faces_along(grid, fluxes, axis), *numbers) for axis in range(3)]

        north = np.pad(fluxes.north[1:-1], [(1, 1), (0, 0), (0, 0)])  # the poles are closed
        swapped = grid.area[rows] * exchange
        sides = {
            SOUTH: north[:-1][rows].clip(0),
            NORTH: (-north[1:][rows]).clip(0),
            WEST: fluxes.east[rows, :, :-1].clip(0),
            EAST: (-fluxes.east[rows, :, 1:]).clip(0),
            BELOW: fluxes.up[rows, :-1].clip(0) + swapped[:, :-1],
            ABOVE: (-fluxes.up[rows, 1:]).clip(0) + swapped[:, 1:],
        }
        self.inflows = np.stack([by_column(sides[side]) for side in SIDES], axis=-1)
        self.inflows[:, :, 0, BELOW] = self.inflows[:, :, -1, ABOVE] = 0

    def gains(self, y: Floats, atoms: Floats) -> Floats:
        """``atoms`` (species, element) are those that a face must share with its upwind cell."""
        gains = self.antidiffusion(y, atoms)
        fields = (array.reshape(len(y), -1, *self.inflows.shape[1:3]) for array in (y, gains))
        _add_upwind_gains(self.inflows, self._halo, *fields)
        return gains

    def antidiffusion(self, y: Floats, atoms: Floats) -> Floats:
        gains = np.zeros(y.shape)
        for faces in self.faces:
            _add_antidiffusion(y, faces, atoms, gains)
        return np.ascontiguousarray(gains[:, self._own])


def _add_antidiffusion(y: Floats, faces: Faces, atoms: Floats, gains: Floats) -> None:
    levers = levers_of(atoms)
    excess = np.empty((len(y), len(faces.flux)))
    grain = max(1, 100_000 // max(len(faces.flux), 1))
    split(lambda *span: _find_excess(y, faces, atoms, levers, excess, *span), len(faces.flux), 1024)
    split(lambda *span: _add_crossings(excess, faces, gains, *span), len(y), grain)


@compiled()
def _add_upwind_gains(inflows: Floats, halo: int, y: Floats, gains: Floats) -> None:
    """As differences, so that a uniform amount gains exactly nothing."""
    _, rows, size, levels = y.shape
    for species in range(len(y)):
        amount = y[species]
        for j in range(halo, halo + len(inflows)):
            for i in range(size):
                for k in range(levels):
                    inflow = inflows[j - halo, i, k]
                    own = amount[j, i, k]
                    gains[species, j - halo, i, k] += (
                        inflow[SOUTH] * (amount[max(j - 1, 0), i, k] - own)
                        + inflow[NORTH] * (amount[min(j + 1, rows - 1), i, k] - own)
                        + inflow[WEST] * (amount[j, (i - 1) % size, k] - own)
                        + inflow[EAST] * (amount[j, (i + 1) % size, k] - own)
                        + inflow[BELOW] * (amount[j, i, max(k - 1, 0)] - own)
                        + inflow[ABOVE] * (amount[j, i, min(k + 1, levels - 1)] - own)
                    )
