"""Mean profiles of the limbs and the day side, and the limbs' means where a transit looks."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from relaxkernel._support.names import as_spelt
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.constants import BAR, GAS_CONSTANT
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid, midpoints
from relaxkernel.planet.output.spectra import MixingRatios, filled_up
from relaxkernel.planet.reconstruction import along_rays, around_a_limb

LIMBS = {"morning": -90, "evening": 90}  # degrees east of noon
DAY = "day"
RAYS, MERIDIAN = KINDS = "rays", "meridian"  # what a limb is
TRANSIT = 1e-5 * BAR, 1e-2 * BAR  # the pressures that a transit sees
OBSERVED = ("H2O", "CO", "CO2", "CH4", "NH3", "HCN", "H2S", "SO2")  # unless others are named
_PLACES_ON_A_RAY = 96
_LONGEST_RAY = 10.0  # scale heights, that it rises by on each side


def observed_among(species: Sequence[str], named: Sequence[str] | None) -> list[str]:
    """Those that are named, or else the usual ones."""
    if named is None:
        named = [name for name in OBSERVED if name in species]
    typed = [named] if isinstance(named, str) else named
    names = list(dict.fromkeys(as_spelt(name, species) for name in typed))
    if unknown := [name for name in names if name not in species]:
        raise ValueError(f"observe names {unknown[0]!r}; expected some of {', '.join(species)}")
    if not names:
        raise ValueError(f"no species is observed: name some of {', '.join(species)}")
    return names


def _weighted(field: Floats, weights: Floats) -> Floats:
    return (field * weights).sum(axis=(0, 2)) / weights.sum()


class _Meridian:
    def __init__(self, grid: Grid, longitude: float) -> None:
        arcs = np.diff(grid.lat_edges, axis=0)
        self.weights = arcs * linear_weights(grid.noon + longitude, grid.lon, 2 * np.pi) / np.pi

    def profile(self, field: Floats) -> Floats:
        return _weighted(field, self.weights)


class _Rays:
    """Each place on a level counts by the gas that a ray, which grazes that level, meets above it.

    A code for spectra adds the rise of the ray itself, so the levels are not mixed here.
    """

    def __init__(self, grid: Grid, longitude: float, gas: MixingRatios) -> None:
        heights = 1e3 * GAS_CONSTANT * gas.temperature / (gas.mu * grid.gravity)
        thickness = _Meridian(grid, longitude).profile(heights) / grid.radius
        furthest = math.acos(1 / (1 + _LONGEST_RAY * thickness.max()))
        angles = midpoints(np.linspace(-furthest, furthest, _PLACES_ON_A_RAY + 1))
        secants = 1 / np.cos(angles)[:, None]
        met = np.exp((secants.min() - secants) / thickness) * secants**2
        latitudes, shares = around_a_limb(grid)
        self._places = along_rays(grid, longitude, latitudes, angles)
        self._weights = shares[:, None, None] * met / met.sum(axis=0)

    def profile(self, field: Floats) -> Floats:
        return np.einsum("ral,ral->l", self._places.values(field), self._weights)


def check_kind(kind: str) -> None:
    if kind not in KINDS:
        raise ValueError(f"limb must be {' or '.join(map(repr, KINDS))}, got {kind!r}")


def limbs_of(grid: Grid, gas: MixingRatios, kind: str) -> dict[str, _Rays | _Meridian]:
    """Each gives the ``profile`` of any field, from the bottom up."""
    check_kind(kind)
    longitudes = {limb: math.radians(degrees) for limb, degrees in LIMBS.items()}
    if kind == MERIDIAN:
        return {limb: _Meridian(grid, longitude) for limb, longitude in longitudes.items()}
    return {limb: _Rays(grid, longitude, gas) for limb, longitude in longitudes.items()}


def profiles(grid: Grid, gas: MixingRatios, kind: str = RAYS) -> dict[str, MixingRatios]:
    """Of each limb, and of the day side, whose columns count by their shares of the lit disc."""
    disc = grid.area * np.maximum(grid.cos_zenith, 0)
    means = {limb: found.profile for limb, found in limbs_of(grid, gas, kind).items()}
    means[DAY] = lambda field: _weighted(field, disc)
    found = {}
    for part, mean in means.items():
        ratios = {name: mean(ratio) for name, ratio in gas.ratios.items()}
        gap = mean(np.sum(list(gas.ratios.values()), axis=0)) - sum(ratios.values())
        found[part] = MixingRatios(mean(gas.temperature), mean(gas.mu), filled_up(ratios, gap))
    return found


def transit_weights(grid: Grid) -> Floats | None:
    """Each level's share of a limb mean. None if the levels end too deep."""
    return transit_weights_between(grid.p_edges[:, 0])


def transit_weights_between(edges: Floats) -> Floats | None:
    depths = -np.diff(np.log(edges.clip(*TRANSIT)))
    return depths / depths.sum() if depths.any() else None


def means_of(grid: Grid, gas: MixingRatios, names: Sequence[str], kind: str) -> Floats:
    """Shaped (limb, species): means in ln P, over as much of ``TRANSIT`` as the grid has."""
    found = limbs_of(grid, gas, kind).values()
    along = np.array([[limb.profile(gas.ratios[name]) for name in names] for limb in found])
    return along @ transit_weights(grid)


def meridian_shares(grid: Grid) -> Floats:
    """Each cell's share of each limb's mean, on the meridians. It is a quick stand-in for rays."""
    columns = [_Meridian(grid, math.radians(degrees)).weights for degrees in LIMBS.values()]
    return np.array(columns) * np.reshape(transit_weights(grid), (-1, 1))  # type: ignore[arg-type]


def laid_out(grid: Grid, names: Sequence[str], values: Any) -> dict[str, Any]:
    """Figures (limb, species) as a summary has them."""
    bottom, top = grid.p_edges[[0, -1], 0].clip(*TRANSIT) / BAR
    rows = (dict(zip(names, map(float, row), strict=True)) for row in values)
    return {
        "bottom_bar": float(bottom),
        "top_bar": float(top),
        **dict(zip(LIMBS, rows, strict=True)),
    }
