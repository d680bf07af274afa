"""A planet from a GCM's output: its temperature, and mass fluxes that have no divergence."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from relaxkernel._support.fingerprint import rounded_checksum
from relaxkernel.io.winds import Winds, read_winds
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Axis, Fluxes, Grid, Planet, midpoints

if TYPE_CHECKING:
    from relaxkernel.planet.settings import Settings

_LEAST_CONTRAST = 1e-3  # of ln T, between day and night, that is more than weather
_MOST_CHANGE = 0.25  # of the speed of regridded winds, that conserving mass should need
_LEAST = 2, 2, 4  # latitudes, levels and longitudes


def _on_file_grid(settings: "Settings", winds: Winds) -> tuple[Grid, list[Floats]]:
    """With T, u, v and any omega. Longitudes start at midnight."""
    noon = math.radians(settings.substellar)
    longitude = (winds.longitude - noon + np.pi + 1e-9) % (2 * np.pi) - np.pi - 1e-9 + noon
    east = np.argsort(longitude)
    up = slice(None, None, -1)
    ring, logs = longitude[east], np.log(winds.pressure[up])
    axes = (
        Axis(winds.latitude, np.r_[-np.pi / 2, midpoints(winds.latitude), np.pi / 2]),
        Axis(logs, midpoints(np.pad(logs, 1, "reflect", reflect_type="odd"))),
        Axis(ring, midpoints(np.r_[ring[-1] - 2 * np.pi, ring, ring[0] + 2 * np.pi])),
    )
    fields = (field for field in (winds.T, winds.u, winds.v, winds.omega) if field is not None)
    grid = Grid(axes, settings.radius, settings.gravity, noon)
    return grid, [field[up][:, :, east].swapaxes(0, 1) for field in fields]


def on_faces(grid: Grid, u: Floats, v: Floats) -> tuple[Floats, Floats]:
    """The northward and eastward fluxes."""
    north = np.pad(midpoints(v), [(1, 1), (0, 0), (0, 0)])
    east = (u + np.roll(u, 1, axis=2)) / 2
    return north * grid.north_face, np.concatenate([east, east[..., :1]], axis=2) * grid.east_face


def without_divergence(grid: Grid, north: Floats, east: Floats) -> Fluxes:
    """The nearest fluxes, in kinetic energy, that no column gains or loses by.

    The change is the gradient of a potential, the same at all levels. What a layer then gains
    from its sides goes up or down.
    """
    cells = np.arange(grid.shape[0] * grid.shape[2]).reshape(grid.shape[0], -1)
    cosine, dlon = np.cos(grid.lat), np.diff(grid.lon, prepend=grid.lon[-1] - 2 * np.pi)
    # What flows across each face for a unit difference of the potential.
    northward = grid.north_face[1:-1] / np.diff(grid.lat, axis=0)
    eastward = grid.east_face / (np.maximum(cosine, np.diff(grid.lat_edges, axis=0) / 4) * dlon)
    sources = np.r_[cells[:-1].ravel(), np.roll(cells, 1, 1).ravel()]
    targets = np.r_[cells[1:].ravel(), cells.ravel()]
    unit = sparse.eye_array(cells.size, format="csr")
    difference = unit[targets] - unit[sources]
    weights = np.r_[northward.sum(axis=1).ravel(), eastward.sum(axis=1).ravel()]
    solver = splu((difference.T @ (difference * weights[:, None])).tocsc()[1:, 1:])

    north, east = north.copy(), east.copy()
    for _ in range(3):  # the later passes take out the rounding of the first
        lost = (np.diff(north, axis=0) + np.diff(east, axis=2)).sum(axis=1)
        potential = np.r_[0, solver.solve((lost - lost.mean()).ravel()[1:])].reshape(cells.shape)
        north[1:-1] += northward * np.diff(potential, axis=0)[:, None]
        east[..., :-1] += eastward * (potential - np.roll(potential, 1, 1))[:, None]
        east[..., -1] = east[..., 0]
    # From the top down, so that rounding ends in the layer that can best bear it.
    lost = np.diff(north, axis=0) + np.diff(east, axis=2)
    up = np.pad(np.cumsum(lost[:, :0:-1], axis=1)[:, ::-1], [(0, 0), (1, 1), (0, 0)])
    return Fluxes(north, up, east)


def _comparison(grid: Grid, given: Fluxes, fluxes: Fluxes, omega: list[Floats]) -> dict[str, float]:
    """Root mean squares weigh each level alike, and each column by its area."""
    area = grid.mass[:, :1] / grid.mass[:, 0].sum()

    def mean(values: Floats) -> Floats:
        return (values * area).sum(axis=(0, 2), keepdims=True)

    before, after = (np.array(grid.velocities(flow)[:2]) for flow in (given, fluxes))
    changes, speeds = (
        mean((wind**2).sum(axis=0)).mean() ** 0.5 for wind in (after - before, before)
    )
    found = {"rms_wind_m_s": float(speeds), "rms_change_m_s": float(changes)}
    for theirs in omega:
        ours, theirs = (values - mean(values) for values in (grid.velocities(fluxes)[2], theirs))
        spreads = np.sqrt([mean(ours**2), mean(theirs**2)])
        if (moves := (spreads > 0).all(axis=0)).any():
            found["omega_correlation"] = float(
                np.median(mean(ours * theirs)[moves] / spreads.prod(0)[moves])
            )
            found["omega_ratio"] = float(np.median(spreads[0][moves] / spreads[1][moves]))
    return found


def _merged_shape(settings: "Settings", shape: Sequence[int]) -> list[int]:
    wanted = settings.nlat, settings.nlev, settings.nlon
    factors, counts = (settings.coarsen, 1, settings.coarsen), []
    for name, asked, given, factor, least in zip(
        ("nlat", "nlev", "nlon"), wanted, shape, factors, _LEAST, strict=True
    ):
        counts.append(count := asked or round(given / factor))
        if not least <= count <= given:
            raise ValueError(
                f"{name} would be {count}, but it must be from {least} to the file's {given}"
            )
    return counts


def coarsened(planet: Planet, shape: Sequence[int]) -> Planet:
    """Cells are merged and their fluxes added, which keeps those free of divergence."""
    grid, fluxes, T, *_ = planet
    lengths = zip(grid.shape, shape, strict=True)
    cuts = [np.linspace(0, n, min(n, count) + 1).round().astype(int) for n, count in lengths]

    def merged(values: Floats, faces: int | None = None) -> Floats:
        for axis, edges in enumerate(cuts):
            values = (
                values.take(edges, axis)
                if axis == faces
                else np.add.reduceat(values, edges[:-1], axis)
            )
        return values

    axes = [
        Axis(np.add.reduceat(axis.centres, edges[:-1]) / np.diff(edges), axis.edges[edges])
        for axis, edges in zip(grid.axes, cuts, strict=True)
    ]
    area = np.broadcast_to(grid.area, grid.shape)
    coarse = Fluxes(*(merged(flux, axis) for axis, flux in enumerate(fluxes)))
    return planet._replace(
        grid=Grid(axes, grid.radius, grid.gravity, grid.noon),
        fluxes=coarse,
        T=merged(T * area) / merged(area),
        kzz=None if planet.kzz is None else planet.kzz[cuts[1]],
    )


def _check_noon(grid: Grid, T: Floats) -> None:
    """The star heats the upper half of the levels."""
    aloft, area = (
        np.log(T[:, T.shape[1] // 2 :]).mean(axis=1),
        grid.mass[:, 0] / grid.mass[:, 0].sum(),
    )
    excess = (aloft - (aloft * area).sum()) * area * np.cos(grid.lat[:, 0])
    warmth = (excess * np.exp(1j * grid.lon)).sum()  # it points to the warmest longitude
    if (warmth * np.exp(-1j * grid.noon)).real < -_LEAST_CONTRAST:
        warnings.warn(
            f"with noon at longitude {math.degrees(grid.noon):g}, the day is the colder side. The "
            f"gas is warmest near longitude {np.degrees(np.angle(warmth)) % 360:.0f}: give the "
            "longitude of noon as --substellar",
            stacklevel=2,
        )


def read_planet(settings: "Settings") -> Planet:
    span = settings.top * BAR, settings.bottom * BAR
    winds = read_winds(Path(str(settings.winds)), settings.hints, settings.time, span)
    grid, (T, u, v, *omega) = _on_file_grid(settings, winds)
    _check_noon(grid, T)
    north, east = on_faces(grid, u, v)
    fluxes = without_divergence(grid, north, east)
    figures = _comparison(grid, Fluxes(north, fluxes.up, east), fluxes, omega)
    if (
        "grid" in winds.recipes
        and figures["rms_change_m_s"] > _MOST_CHANGE * figures["rms_wind_m_s"]
    ):
        warnings.warn(
            "these winds are far from conserving mass. Check that they are eastward and northward, "
            "and not along the model's own grid",
            stacklevel=2,
        )
    checksum = rounded_checksum(T, u, v, *(axis.centres for axis in grid.axes))
    planet = Planet(grid, fluxes, T, winds.recipes, figures, checksum)
    return coarsened(planet, _merged_shape(settings, grid.shape))
