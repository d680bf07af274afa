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
from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import Winds, opened, winds_in
from relaxkernel.physics import plausible
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import doubts
from relaxkernel.planet.fluxes import changes_to_winds, on_faces, without_divergence
from relaxkernel.planet.grid import Axis, Fluxes, Grid, midpoints

RADII = 1e6, 1e9  # m; beyond these limits, a value is in another unit
GRAVITIES = 0.1, 1e4  # m/s2
_DIFFUSIVITIES = 0, 1e12  # m2/s
_ROUNDING = 1e-6  # of the largest flux
_LEAST_CELLS = {"nlat": 2, "nlev": 2, "nlon": 4}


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
    """

    grid: Grid
    fluxes: Fluxes
    T: Floats
    recipes: Mapping[str, str] = {}
    figures: Mapping[str, float] = {}
    checksum: str = ""
    kzz: Floats | None = None
    name: str = "The planet"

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
        radius = _number("radius", radius, "m", *RADII)
        gravity = _number("gravity", gravity, "m/s**2", *GRAVITIES)
        plausible.check_planet_radius(radius)
        plausible.check_gravity(gravity)
        noon = math.radians(_number("substellar", substellar, "", -360, 360))
        span = _number("top", top, "Pa", 0, math.inf), _number("bottom", bottom, "Pa", 0, math.inf)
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
        return with_shape(self, shape)


def _number(name: str, value: Any, unit: str, least: float, most: float) -> float:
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
    logs = np.log(winds.pressure[::-1])
    axes = (
        Axis(winds.latitude, np.r_[-np.pi / 2, midpoints(winds.latitude), np.pi / 2]),
        Axis(logs, midpoints(np.pad(logs, 1, "reflect", reflect_type="odd"))),
        Axis(ring, midpoints(np.r_[ring[-1] - 2 * np.pi, ring, ring[0] + 2 * np.pi])),
    )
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
    grid = planet.grid
    lengths = zip(grid.shape, shape, strict=True)
    cuts = [np.linspace(0, n, min(n, count) + 1).round().astype(int) for n, count in lengths]

    def merged(values: Floats, across_faces: int | None = None) -> Floats:
        for axis, edges in enumerate(cuts):
            if axis == across_faces:
                values = values.take(edges, axis)
            else:
                values = np.add.reduceat(values, edges[:-1], axis)
        return values

    axes = [
        Axis(np.add.reduceat(axis.centres, edges[:-1]) / np.diff(edges), axis.edges[edges])
        for axis, edges in zip(grid.axes, cuts, strict=True)
    ]
    area = np.broadcast_to(grid.area, grid.shape)
    return planet._replace(
        grid=Grid(axes, grid.radius, grid.gravity, grid.noon),
        fluxes=Fluxes(*(merged(flux, axis) for axis, flux in enumerate(planet.fluxes))),
        T=merged(planet.T * area) / merged(area),
        kzz=None if planet.kzz is None else planet.kzz[cuts[1]],
    )


def with_kzz(planet: Planet, kzz: float | Callable[[float], float]) -> Planet:
    """With this added to its own: a number in m2/s, or a function of the pressure in Pa."""
    added = np.zeros(len(planet.grid.p_edges))  # nothing crosses the bottom or the top
    for edge, pressure in enumerate(planet.grid.p_edges[1:-1, 0].tolist(), 1):
        name, value = (f"kzz({pressure:.3g})", kzz(pressure)) if callable(kzz) else ("kzz", kzz)
        added[edge] = _number(name, value, "m**2/s", *_DIFFUSIVITIES)
    if not callable(kzz):
        plausible.check_kzz(added.max())
    return planet._replace(kzz=added if planet.kzz is None else added + planet.kzz)
