"""Straight rays through one limb of a planet, and the gas that each crosses.

Each column is in hydrostatic balance, with gravity that falls as the square of the radius. The gas
along a ray is shared out among *nodes* of pressure and temperature, which lie so close that any
opacity is linear between them. A ray's optical depth is then a sparse sum over those nodes.
"""

import math

import numpy as np
from scipy import sparse
from scipy.integrate import cumulative_trapezoid

from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.constants import BOLTZMANN, GAS_CONSTANT
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LEVEL, Grid, midpoints
from relaxkernel.planet.output.spectra import MixingRatios
from relaxkernel.planet.reconstruction import along_rays, around_a_limb

_PRESSURE_STEP = 0.25  # in ln P, between the nodes and between the rays
_TEMPERATURE_STEP = 0.03  # in ln T
_PLACES_ON_A_RAY = 128
_RAYS_ABOVE = 8  # the terminator's own top, through the taller columns beside it
_MOST_SWELLING = 10.0  # the top's radius over the planet's


def _split(places: Floats, count: int) -> tuple[np.ndarray, Floats]:
    """The node below each place, and the weight of the one above."""
    below = places.astype(int).clip(0, count - 2)
    return below, places - below


class Limb:
    """Its rays are shaped (position around the limb, height), and numbered in that order.

    Attributes:
        P, T: those of each node that some ray has gas in.
        lowest, highest: the rays that graze the bottom, and the middle of the top level.
    """

    def __init__(self, grid: Grid, gas: MixingRatios, longitude: float, radius_at: float) -> None:
        self._grid = grid
        self._gas = gas
        self._radius_at = radius_at
        centres, edges = grid.axes[LEVEL]
        count = math.ceil((edges[0] - edges[-1]) / _PRESSURE_STEP)
        self._logs = np.linspace(edges[0], edges[-1], count + 1)
        self._from_levels = linear_weights(self._logs, centres)

        everywhere = self._radii(*(np.swapaxes(field, 1, 2) for field in gas[:2]))
        furthest = math.acos(everywhere.min() / everywhere.max())
        bounds = np.linspace(-furthest, furthest, _PLACES_ON_A_RAY + 1)
        latitudes, self._shares = around_a_limb(grid)
        self._places = along_rays(grid, longitude, latitudes, midpoints(bounds))
        radii = self._radii(*map(self._places.values, gas[:2]))
        self._trace(radii, bounds)

        rays = np.arange(self._annuli.size).reshape(self._annuli.shape)
        self.lowest = rays[:, 0]
        self.highest = rays[:, abs(midpoints(self._logs) - centres[-1]).argmin()]

    def _radii(self, T: Floats, mu: Floats) -> Floats:
        """At each node of pressure. The levels are the last axis."""
        grid = self._grid
        slopes = (1e3 * GAS_CONSTANT * T / mu) @ self._from_levels
        potential = cumulative_trapezoid(slopes, -self._logs, initial=0)
        potential -= (potential @ linear_weights(math.log(self._radius_at), self._logs))[..., None]
        inverse = 1 - potential / (grid.gravity * grid.radius)
        if inverse.min() < 1 / _MOST_SWELLING:
            raise ValueError("the top of this atmosphere is hardly bound: check its gravity")
        return grid.radius / inverse

    def _trace(self, radii: Floats, bounds: Floats) -> None:
        """``radii`` are shaped (position, place on the ray, node). ``bounds`` part the places."""
        cosines = np.cos(midpoints(bounds))
        middle = _PLACES_ON_A_RAY // 2
        own = radii[:, middle - 1 : middle + 1].mean(axis=1)
        tallest = np.maximum((radii[..., -1] * cosines).max(axis=1), own[:, -1])
        circles = np.c_[own[:, :-1], np.linspace(own[:, -1], tallest, _RAYS_ABOVE + 1).T]
        self._solid = circles[:, 0] ** 2
        self._annuli = np.diff(circles**2)
        impacts = midpoints(circles.T).T

        nodes = np.arange(len(self._logs))
        heights = np.empty((*radii.shape[:2], impacts.shape[1]))
        for position, place in np.ndindex(radii.shape[:2]):
            wanted = impacts[position] / cosines[place]
            heights[position, place] = np.interp(
                wanted, radii[position, place], nodes, right=np.nan
            )
        position, place, ray = np.nonzero(np.isfinite(heights))
        below, upward = _split(heights[position, place, ray], len(nodes))
        self._points = position, place, below, upward

        T = self._along(self._gas.temperature)
        self._density = np.exp(np.interp(below + upward, nodes, self._logs)) / (BOLTZMANN * T)
        self._air = self._density * impacts[position, ray] * np.diff(np.tan(bounds))[place]
        self._rays = position * impacts.shape[1] + ray
        self._share_among_nodes(T, below, upward)

    def _share_among_nodes(self, T: Floats, below: np.ndarray, upward: Floats) -> None:
        warmth = np.log(T / T.min()) / _TEMPERATURE_STEP
        count = math.floor(warmth.max()) + 2
        cooler, warmward = _split(warmth, count)
        corners = [(below + i) * count + cooler + j for i in (0, 1) for j in (0, 1)]
        weights = np.ravel([a * b for a in (1 - upward, upward) for b in (1 - warmward, warmward)])
        used, nodes = np.unique(np.ravel(corners), return_inverse=True)
        self.P = np.exp(self._logs[used // count])
        self.T = T.min() * np.exp(used % count * _TEMPERATURE_STEP)

        pairs, which = np.unique(np.tile(self._rays, 4) * len(used) + nodes, return_inverse=True)
        self._pairs = np.divmod(pairs, len(used))
        self._to_pairs = sparse.csr_array((weights, (which, np.tile(np.arange(len(T)), 4))))

    def _along(self, field: Floats) -> Floats:
        """At each point of the rays that lies within the gas."""
        position, place, below, upward = self._points
        values = self._places.values(field) @ self._from_levels
        lower, upper = values[position, place, below], values[position, place, below + 1]
        return lower + upward * (upper - lower)

    def amounts(self, *gases: str) -> sparse.csr_array:
        """Shaped (ray, node): a gas's molecules in a m2, a pair's in a m5, or else all the air."""
        amounts = self._air * self._density ** max(len(gases) - 1, 0)
        for name in gases:
            amounts = amounts * self._along(self._gas.ratios[name])
        shape = self._annuli.size, len(self.P)
        return sparse.csr_array((self._to_pairs @ amounts, self._pairs), shape)

    def squared_radius(self, transmission: np.ndarray) -> Floats:
        """Of a dark disc that blocks as much, were it like this limb all round."""
        annuli = (self._shares[:, None] * self._annuli).ravel()
        return self._shares @ self._solid + annuli.sum() - annuli @ transmission
