"""A sketch of a planet: about ten columns that exchange its gas, few enough to solve at once."""

from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet

MOST_LEVELS = 24
_POLAR = np.radians(40)  # the two hemispheres are folded together, and cut here into two rings
_RINGS = (7, np.radians(10)), (4, np.radians(65))  # their columns, and where those stand


class Sketch(NamedTuple):
    """Arrays have the axes (level, column), from the bottom up. Inflows are per second."""

    T: Floats
    P: Floats
    cos_zenith: Floats
    gravity: float
    sideways: Floats  # its last axis is the column that the gas comes from
    below: Floats
    above: Floats

    @property
    def inflow(self) -> Floats:
        return self.sideways.sum(axis=2) + self.below + self.above

    def arrivals(self, y: Floats) -> Floats:
        """What flows in of amounts shaped (level, column, species)."""
        found = self.sideways @ y
        found[1:] += self.below[1:, :, None] * y[:-1]
        found[:-1] += self.above[:-1, :, None] * y[1:]
        return found


def _regions(planet: Planet, turn: float) -> tuple[np.ndarray, list[np.ndarray]]:
    """The region of each of the planet's columns, and the column that stands for each region."""
    latitude, longitude = np.broadcast_arrays(planet.grid.lat[:, 0], planet.grid.lon)
    labels, distances = np.zeros(latitude.shape, int), np.zeros(latitude.shape)
    for ring, (count, home) in enumerate(_RINGS):
        place = (longitude - planet.grid.noon) / (2 * np.pi) * count + turn
        is_inside = (abs(latitude) > _POLAR) == ring
        labels[is_inside] = (np.rint(place) % count * len(_RINGS) + ring)[is_inside]
        distances[is_inside] = (abs(place - np.rint(place)) + abs(latitude - home))[is_inside]
    regions = np.unique(labels, return_inverse=True)[1].reshape(labels.shape)
    nearest = [np.where(regions == r, distances, np.inf).argmin() for r in range(regions.max() + 1)]
    return regions, list(np.unravel_index(nearest, regions.shape))


def sketch_of(planet: Planet, exchange: Floats, turn: float = 0.0) -> Sketch:
    """Each column has a real one's temperatures, and the net fluxes of the region around it.

    ``exchange`` is that of ``eddy_exchange``, or one for all columns. ``turn`` moves the regions by
    a share of their width.
    """
    grid, (north, up, east) = planet.grid, planet.fluxes
    regions, (j, i) = _regions(planet, turn)
    members = np.eye(len(j))[regions]  # (latitude, longitude, region)
    cuts = np.linspace(0, grid.shape[1], min(grid.shape[1], MOST_LEVELS) + 1).round().astype(int)

    def merged(values: Floats) -> Floats:
        return np.add.reduceat(values, cuts[:-1])

    def by_region(values: Floats) -> Floats:
        return np.einsum("jki,jir->kr", values, members)

    onward = np.einsum("jki,jia,jib->kab", north[1:-1], members[1:], members[:-1], optimize=True)
    before = np.roll(members, 1, axis=1)
    onward += np.einsum("jki,jia,jib->kab", east[..., :-1], members, before, optimize=True)
    mass, rising = merged(by_region(grid.mass)), by_region(up)[cuts]
    depths = np.diff(cuts)[:, None]
    P = np.exp(merged(np.log(grid.p)) / depths)
    # Eddies swap less between levels that lie further apart.
    spacing = np.pad(np.diff(grid.p[:, 0])[cuts[1:-1] - 1] / np.diff(P[:, 0]), 1)
    swapped = by_region(np.atleast_3d(exchange)[:, cuts] * grid.area) * spacing[:, None]
    # Each column takes T from another height within a layer, or a reaction that matters only at
    # the temperatures between two layers would seem idle.
    heights = cuts[:-1, None] + depths * (np.arange(len(j)) + 0.5) / len(j) - 0.5
    levels = np.arange(grid.shape[1])
    T = [np.interp(at, levels, own) for at, own in zip(heights.T, planet.T[j, :, i], strict=True)]
    return Sketch(
        np.transpose(T),
        P * np.ones(len(j)),
        grid.cos_zenith[j, 0, i],
        grid.gravity,
        merged(onward - onward.swapaxes(1, 2)).clip(0) / mass[..., None],
        (rising.clip(0) + swapped)[:-1] / mass,
        ((-rising).clip(0) + swapped)[1:] / mass,
    )
