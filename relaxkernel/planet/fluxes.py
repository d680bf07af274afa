"""Mass fluxes that have no divergence, from a GCM's winds."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Fluxes, Grid, midpoints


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
    cosine = np.cos(grid.lat)
    dlon = np.diff(grid.lon, prepend=grid.lon[-1] - 2 * np.pi)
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


def changes_to_winds(
    grid: Grid, given: Fluxes, fluxes: Fluxes, omega: Floats | None
) -> dict[str, float]:
    """Root mean squares weigh each level alike, and each column by its area."""
    area = grid.mass[:, :1] / grid.mass[:, 0].sum()

    def level_means(values: Floats) -> Floats:
        return (values * area).sum(axis=(0, 2), keepdims=True)

    def rms_speed(wind: Floats) -> float:
        return float(level_means((wind**2).sum(axis=0)).mean() ** 0.5)

    before, after = (np.array(grid.velocities(flow)[:2]) for flow in (given, fluxes))
    found = {"rms_wind_m_s": rms_speed(before), "rms_change_m_s": rms_speed(after - before)}
    if omega is None:
        return found
    ours, theirs = (field - level_means(field) for field in (grid.velocities(fluxes)[2], omega))
    spreads = np.sqrt([level_means(ours**2), level_means(theirs**2)])
    if (moves := (spreads > 0).all(axis=0)).any():
        correlations = level_means(ours * theirs)[moves] / spreads.prod(axis=0)[moves]
        found["omega_correlation"] = float(np.median(correlations))
        found["omega_ratio"] = float(np.median(spreads[0][moves] / spreads[1][moves]))
    return found
