"""The model's two loops, for the CPU. kernels.cu has the same for the GPU.

A state has the axes (field, latitude, level, longitude), and a halo of two cells all round.
Field 0 is temperature; the rest are tracers.
"""

from collections.abc import Callable
from typing import Any

import numba

from gcm_stub.planet import Floats

HALO = 2


def _compiled(function: Callable[..., None]) -> Any:
    try:
        return numba.njit(parallel=True, error_model="numpy", cache=True)(function)
    except RuntimeError:  # nowhere to keep a cache
        return numba.njit(parallel=True, error_model="numpy")(function)


@numba.njit(inline="always")
def _slope(below: float, centre: float, above: float) -> float:
    """Van Leer's monotonised central difference."""
    left, right = centre - below, above - centre
    steepest = 2 * min(left, right) if left > 0 else 2 * max(left, right)
    central = (left + right) / 2
    return (central if abs(central) < abs(steepest) else steepest) if left * right > 0 else 0.0


@numba.njit(inline="always")
def _crossing(a: float, b: float, c: float, d: float, courant: float) -> float:
    """The mean value of what crosses the face between b and c in one step."""
    if courant > 0:
        return b + (1 - courant) / 2 * _slope(a, b, c)
    return c - (1 + courant) / 2 * _slope(b, c, d)


@_compiled
def sweep(state: Floats, result: Floats, shares: Floats, stride: int) -> None:
    """Advect along the axis whose neighbours lie ``stride`` apart. See transport.Sweep."""
    fields, rows, levels, columns = state.shape
    old, size = state.reshape(-1), columns - 2 * HALO
    for task in numba.prange(rows - 2 * HALO):
        j = numba.int64(task)
        for k in range(levels - 2 * HALO):
            share = shares[j, k]
            for field in range(fields):
                at = ((field * rows + j + HALO) * levels + k + HALO) * columns + HALO
                a, b, q = old[at - 2 * stride :], old[at - stride :], old[at:]
                c, d = old[at + stride :], old[at + 2 * stride :]
                new = result[field, j + HALO, k + HALO, HALO:]
                for i in range(size):
                    entering = _crossing(a[i], b[i], q[i], c[i], share[0, i]) - q[i]
                    leaving = _crossing(b[i], q[i], c[i], d[i], share[1, i]) - q[i]
                    new[i] = q[i] + (share[2, i] * entering - share[3, i] * leaving)


@_compiled
def columns(state: Floats, radiative: Floats, factors: Floats) -> None:
    """Relax temperature, and mix tracers vertically. See transport.column_factors."""
    rows, levels, size = radiative.shape
    for task in numba.prange(rows):
        j = numba.int64(task)
        for k in range(levels):
            T, pull = state[0, j + HALO, k + HALO, HALO:], factors[0, k]
            for i in range(size):
                T[i] += pull * (radiative[j, k, i] - T[i])
        for field in range(1, len(state)):
            q = state[field, j + HALO]
            for k in range(1, levels):
                here, below, weight = q[k + HALO, HALO:], q[k + HALO - 1, HALO:], factors[1, k]
                for i in range(size):
                    here[i] += weight * (below[i] - here[i])
            for k in range(levels - 2, -1, -1):
                here, above, weight = q[k + HALO, HALO:], q[k + HALO + 1, HALO:], factors[2, k]
                for i in range(size):
                    here[i] += weight * (above[i] - here[i])
