"""What the chemistry is given: a grid, the flow between its cells, and their temperatures."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Integral
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._calls.quantities import in_unit
from relaxkernel._support.files import PathLike
from relaxkernel._support.fingerprint import rounded_checksum
from relaxkernel._support.options import option
from relaxkernel.chemistry import Chemistry
from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import Winds, opened, winds_in
from relaxkernel.physics import plausible
from relaxkernel.physics.grid import P_MAX, P_MIN, Floats
from relaxkernel.planet import doubts, extension, merging, remapping
from relaxkernel.planet.fluxes import changes_to_winds, on_faces, without_divergence
from relaxkernel.planet.grid import LEVEL, LONGITUDE, Axis, Fluxes, Grid, axes_around

Kzz = float | Callable[[float], float]  # in m2/s; a function takes the pressure in Pa

RADII = 1e6, 1e9  # m; beyond these limits, a value is in another unit
GRAVITIES = 0.1, 1e4  # m/s2
_DIFFUSIVITIES = 0, 1e12  # m2/s
_ROUNDING = 1e-6  # of the largest flux
_LEAST_CELLS = {"nlat": 2, "nlev": 2, "nlon": 4}


class Origin(NamedTuple):
    """Whence a planet was made."""

    finer: Any = None  # the Planet whose cells were merged
    fields: str = ""  # the checksum of what that gave, which a user may have replaced since
    windless_below: float = math.inf  # Pa; the levels beyond were added


class Planet(NamedTuple):
    """What the chemistry is given. ``from_file`` makes one from a GCM's output.

    Attributes:
        grid, fluxes: the cells, and the flow between them.
        T: the temperature of each cell, in K.
        recipes: how each quantity was found in a file.
        figures: by how much the file's winds were changed, so that they conserve mass.
        checksum: of what was read. A restart is refused if this has changed.
        kzz: an eddy diffusivity at each edge of the levels, in m2/s, which adds to any other.
        name: what its figures call it.
        origin: what ``coarsened`` and ``extended`` remember. Leave it as it is.
    """

    grid: Grid
    fluxes: Fluxes
    T: Floats
    recipes: Mapping[str, str] = {}
    figures: Mapping[str, float] = {}
    checksum: str = ""
    kzz: Floats | None = None
    name: str = "The planet"
    origin: Origin = Origin()

    @classmethod
    def from_file(
        cls, path: PathLike, *, radius: float, gravity: float, **keywords: Any
    ) -> "Planet":
        """Read a GCM's NetCDF file. The keywords are those of ``from_dataset``."""
        with opened(Path(path)) as data:
            planet = cls.from_dataset(data, radius=radius, gravity=gravity, **keywords)
        return planet._replace(name=Path(path).name)

    @classmethod
    def from_dataset(
        cls,
        data: xr.Dataset,
        *,
        radius: float,
        gravity: float,
        time: int | None = None,
        substellar: float = 0.0,
        top: float = 0.0,
        bottom: float = math.inf,
        coarsen: int = 1,
        nlon: int | None = None,
        nlat: int | None = None,
        nlev: int | None = None,
        **hints: Any,
    ) -> "Planet":
        """Take the temperature and the winds of a GCM, and make the winds conserve mass.

        Args:
            data: it holds T, P, u and v, on any grid that covers the planet.
            radius, gravity: in m and m/s2.
            time: the index of one of its times. None is their mean.
            substellar: the longitude of noon, in degrees east.
            top, bottom: the levels beyond these pressures, in Pa, are left out.
            coarsen, nlon, nlat, nlev: as for ``coarsened``.
            hints: what the data do not say themselves. These are ``temperature_var``,
                ``pressure_var``, ``u_var``, ``v_var``, ``temperature_unit``, ``pressure_unit``,
                ``wind_unit``, ``level_axis``, ``kappa``, ``reference_pressure`` in Pa, and
                ``gas_constant`` in J/kg/K.
        """
        radius = checked_number("radius", radius, "m", *RADII)
        gravity = checked_number("gravity", gravity, "m/s**2", *GRAVITIES)
        plausible.check_planet_radius(radius)
        plausible.check_gravity(gravity)
        noon = math.radians(checked_number("substellar", substellar, "", -360, 360))
        span = (
            checked_number("top", top, "Pa", 0, math.inf),
            checked_number("bottom", bottom, "Pa", 0, math.inf),
        )
        winds = winds_in(data, Hints.from_keywords(hints), time, span)
        planet = _on_the_grid_of(winds, radius, gravity, noon)
        return planet.coarsened(coarsen, nlon=nlon, nlat=nlat, nlev=nlev)

    def coarsened(
        self,
        factor: int = 1,
        *,
        nlon: int | None = None,
        nlat: int | None = None,
        nlev: int | None = None,
    ) -> "Planet":
        """Return the planet with its cells merged. Their fluxes add up, and so conserve mass.

        Where the longitudes cannot be merged evenly, the new ones have edges at the terminators.

        Args:
            factor: so many longitudes and so many latitudes become one.
            nlon, nlat, nlev: the numbers of longitudes, latitudes and levels, in place of that.
        """
        if not (isinstance(factor, Integral) and factor >= 1):
            raise ValueError(f"cells are merged by a whole factor of 1 or more, got {factor!r}")
        rows, levels, size = self.grid.shape
        shape = (
            _count("nlat", nlat, rows, factor),
            _count("nlev", nlev, levels, 1),
            _count("nlon", nlon, size, factor),
        )
        merged = (with_day_and_night_apart if size % shape[LONGITUDE] else with_shape)(self, shape)
        if shape == self.grid.shape:
            return merged
        return _made_from(finest(self), merged)

    def extended(
        self,
        *,
        down: float | None = None,
        up: float | None = None,
        deep_profile: PathLike | Callable[[float], float] | None = None,
        gas: Chemistry | None = None,
    ) -> "Planet":
        """Return the planet with more levels, as thick as its own.

        Args:
            down: the pressure of the new bottom level, in Pa. The gas below the old one is at
                rest, so it needs Kzz. Its temperature is the same all round the planet.
            up: that of the new top level. It has the winds and the temperatures of the old one.
            deep_profile: the temperatures below, as a file or as a function of the pressure in Pa.
                None is the adiabat through the mean of the old bottom level.
            gas: whose heat capacity the adiabat has. None is solar gas.
        """
        down, up = (
            None if value is None else checked_number(name, value, "Pa", P_MIN, P_MAX)
            for name, value in (("down", down), ("up", up))
        )
        if deep_profile is not None and down is None:
            raise ValueError("deep_profile would have no effect without down")
        grid = self.grid
        added = [extension.edges_to(grid, down, False), extension.edges_to(grid, up, True)]
        deep = None
        if down and deep_profile is not None:
            deep = extension.own_profile(grid, self.T, deep_profile, down)
        elif down:
            deep = extension.adiabat(grid, self.T, gas or Chemistry(method="direct"))
        taller = _with_more_levels(self, added, deep)
        if (finer := finest(self)) is self:
            return taller
        added = [extension.respaced(finer.grid, edges) for edges in added]
        return _made_from(_with_more_levels(finer, added, deep), taller)


def _fields_checksum(planet: Planet) -> str:
    own_kzz = np.zeros(1) if planet.kzz is None else planet.kzz
    sizes = np.array([planet.grid.radius, planet.grid.gravity, planet.grid.noon])
    return rounded_checksum(planet.T, *planet.fluxes, own_kzz, sizes)


def _made_from(finer: Planet, planet: Planet) -> Planet:
    origin = planet.origin._replace(finer=finer, fields=_fields_checksum(planet))
    return planet._replace(origin=origin)


def finest(planet: Planet) -> Planet:
    """The one that it was merged from, unless its own fields have been replaced since."""
    finer, fields, _ = planet.origin
    return finer if finer and fields == _fields_checksum(planet) else planet


def _with_more_levels(
    planet: Planet, edges: Sequence[Floats], deep: extension.Temperatures | None
) -> Planet:
    lower, upper = edges
    grid, fluxes, T, added = extension.with_more_levels(*planet[:3], lower, upper, deep)
    kzz = None if planet.kzz is None else np.pad(planet.kzz[1:-1], np.add(added, 1), "edge")
    old_bottom = planet.grid.p_edges[0, 0] if added[0] else math.inf
    return planet._replace(
        grid=grid,
        fluxes=fluxes,
        T=T,
        kzz=kzz,
        checksum=planet.checksum + rounded_checksum(T, grid.p) if any(added) else planet.checksum,
        origin=Origin(windless_below=min(old_bottom, planet.origin.windless_below)),
    )


def with_axes(planet: Planet, axes: Sequence[Axis]) -> Planet:
    """On any cells between the same ends, by interpolation from the finest fields that it has."""
    source = finest(planet)
    grid, fluxes, T = remapping.remapped(*source[:3], axes)
    kzz = source.kzz
    if kzz is not None:
        inner = -source.grid.axes[LEVEL].edges[1:-1]
        kzz = np.interp(-axes[LEVEL].edges, inner, kzz[1:-1])
    return _made_from(source, planet._replace(grid=grid, fluxes=fluxes, T=T, kzz=kzz))


def in_latitudes(planet: Planet, rows: slice) -> Planet:
    edges = slice(rows.start, rows.stop + 1)
    latitude, *others = planet.grid.axes
    north, up, east = planet.fluxes
    return planet._replace(
        grid=planet.grid.with_axes([Axis(latitude.centres[rows], latitude.edges[edges]), *others]),
        fluxes=Fluxes(north[edges], up[rows], east[rows]),
        T=planet.T[rows],
    )


def checked_number(name: str, value: Any, unit: str, least: float, most: float) -> float:
    """In ``unit``, to which a value that carries another is converted."""
    number = np.asarray(in_unit(name, value, unit)[0] if unit else value)
    if number.shape or number.dtype.kind not in "iuf" or not least <= number <= most:
        span = f"from {least:g} to {most:g} {unit.replace('**', '')}".strip()
        raise ValueError(f"{name} must be a number {span}, got {value!r}")
    return float(number)


def _count(name: str, asked: int | None, given: int, factor: int) -> int:
    count = round(given / factor) if asked is None else asked
    if not (isinstance(count, Integral) and _LEAST_CELLS[name] <= count <= given):
        raise ValueError(
            f"{name} would be {count!r}, but it must be a whole number from {_LEAST_CELLS[name]} "
            f"to the file's {given}"
        )
    return count


def _on_the_grid_of(winds: Winds, radius: float, gravity: float, noon: float) -> Planet:
    # Longitudes start at midnight, and levels at the bottom.
    longitude = (winds.longitude - noon + np.pi + 1e-9) % (2 * np.pi) - np.pi - 1e-9 + noon
    eastward = np.argsort(longitude)
    ring = longitude[eastward]
    axes = axes_around(winds.latitude, np.log(winds.pressure[::-1]), ring)
    grid = Grid(axes, radius, gravity, noon)

    def arranged(field: Floats) -> Floats:
        return field[::-1, :, eastward].swapaxes(0, 1)

    T, u, v = map(arranged, (winds.T, winds.u, winds.v))
    north, east = on_faces(grid, u, v)
    fluxes = without_divergence(grid, north, east)
    omega = None if winds.omega is None else arranged(winds.omega)
    figures = changes_to_winds(grid, Fluxes(north, fluxes.up, east), fluxes, omega)
    doubts.check_noon(grid, T)
    doubts.check_poles(grid, fluxes, omega)
    if "grid" in winds.recipes:
        doubts.check_regridded(figures)
    checksum = rounded_checksum(T, u, v, *(axis.centres for axis in grid.axes))
    return Planet(grid, fluxes, T, winds.recipes, figures, checksum)


def check_fields(planet: Planet) -> None:
    """A user may have put a planet together, or replaced its temperatures."""
    shape = planet.grid.shape
    if np.shape(planet.T) != shape:
        raise ValueError(
            f"the planet's T has the shape {np.shape(planet.T)}, and its grid {shape}: latitudes, "
            "levels and longitudes"
        )
    if not (np.isfinite(planet.T) & (planet.T > 0)).all():
        raise ValueError("the planet's T must be finite and positive")
    net = np.sum([np.diff(flux, axis=axis) for axis, flux in enumerate(planet.fluxes)], axis=0)
    if not abs(net).max() <= _ROUNDING * max(abs(flux).max() for flux in planet.fluxes):
        raise ValueError("the planet's fluxes must conserve mass: what enters a cell must leave it")


def with_shape(planet: Planet, shape: Sequence[int]) -> Planet:
    """With its cells merged into so many latitudes, levels and longitudes, or all that it has."""
    cuts = [merging.even_cuts(*counts) for counts in zip(planet.grid.shape, shape, strict=True)]
    grid, fluxes, T = merging.merged(*planet[:3], cuts)
    kzz = None if planet.kzz is None else planet.kzz[cuts[LEVEL]]
    return planet._replace(grid=grid, fluxes=fluxes, T=T, kzz=kzz)


def with_day_and_night_apart(planet: Planet, shape: Sequence[int]) -> Planet:
    """As ``with_shape``, but if a cell would lie across a terminator, on longitudes that do not."""
    blocks = with_shape(planet, shape)
    size = blocks.grid.shape[LONGITUDE]
    if size == planet.grid.shape[LONGITUDE] or remapping.parts_day_and_night(blocks.grid):
        return blocks
    rings = with_shape(planet, [*shape[:LONGITUDE], planet.grid.shape[LONGITUDE]])
    axes = [*rings.grid.axes[:LONGITUDE], remapping.longitudes_like(planet.grid, size)]
    grid, fluxes, T = remapping.remapped(*rings[:3], axes)
    return rings._replace(grid=grid, fluxes=fluxes, T=T)


def with_kzz(planet: Planet, kzz: Kzz) -> Planet:
    """With this added to its own."""
    added = np.zeros(len(planet.grid.p_edges))  # nothing crosses the bottom or the top
    for edge, pressure in enumerate(planet.grid.p_edges[1:-1, 0].tolist(), 1):
        name, value = (f"kzz({pressure:.3g})", kzz(pressure)) if callable(kzz) else ("kzz", kzz)
        added[edge] = checked_number(name, value, "m**2/s", *_DIFFUSIVITIES)
    if not callable(kzz):
        plausible.check_kzz(added.max())
    return planet._replace(kzz=added if planet.kzz is None else added + planet.kzz)


def check_mixed_below(planet: Planet) -> None:
    """Of a planet that has all its Kzz."""
    is_still = planet.grid.p_edges[1:-1, 0] > planet.origin.windless_below * (1 - _ROUNDING)
    if is_still.any() and (planet.kzz is None or not planet.kzz[1:-1][is_still].all()):
        raise ValueError(
            "the levels that were added below have no winds, so only eddies can join them to the "
            f"rest: give {option('kzz')}, which decides where the gas is quenched"
        )
