"""The loops of transport, for the CPU. sweeps.cu has the same for the GPU.

A state has the axes (field, latitude, level, longitude), and a halo of two cells all round.
"""

import numba
import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.physics.grid import Floats

HALO = 2


@inlined
def _slope(below: float, centre: float, above: float) -> float:
    """Half the central difference, but no more than 3/4 of either one-sided difference.

    Van Leer's bound of 1 lets a face take the downwind value. A cell's own value can then be
    anything in a steady state.
    """
    left, right = centre - below, above - centre
    most, least = max(min(left, right), 0.0), min(max(left, right), 0.0)
    return min(max((left + right) / 4, 0.75 * least), 0.75 * most)


@inlined
def _crossing(b: float, b_slope: float, c: float, c_slope: float, courant: float) -> float:
    """The mean value of what crosses the face between b and c."""
    onward, back = b + (1 - courant) * b_slope, c - (1 + courant) * c_slope
    return onward if courant > 0 else back


@inlined
def _advanced(q: float, entering: float, leaving: float, lower: float, upper: float) -> float:
    return q + (lower * (entering - q) - upper * (leaving - q))


@compiled(parallel=True)
def across(state: Floats, shares: Floats, along: int, aside: int) -> None:
    """Advect along latitude or level, whose neighbours lie ``along`` apart. See transport."""
    flat, (lines, faces, _, size) = state.reshape(-1), shares.shape
    for task in numba.prange(lines):
        line = numba.int64(task)
        slope, entering = np.empty(size), np.empty(size)
        for field in range(len(state)):
            at = field * state[0].size + (line + HALO) * aside + (HALO - 1) * along + HALO
            before, q, c = flat[at - along :], flat[at:], flat[at + along :]
            for i in range(size):
                slope[i], entering[i] = _slope(before[i], q[i], c[i]), q[i]
            for face in range(faces):  # the first cell is of the halo, and its shares are 0
                q, c, d = flat[at:], flat[at + along :], flat[at + 2 * along :]
                share, at = shares[line, face], at + along
                for i in range(size):
                    following = _slope(q[i], c[i], d[i])
                    leaving = _crossing(q[i], slope[i], c[i], following, share[0, i])
                    q[i] = _advanced(q[i], entering[i], leaving, share[1, i], share[2, i])
                    slope[i], entering[i] = following, leaving


@compiled(parallel=True)
def around(state: Floats, flux: Floats, mass: Floats, parts: np.ndarray) -> None:
    """Advect along longitude. Each ring of cells takes the step in its own number of ``parts``."""
    rows, levels, size = mass.shape
    for task in numba.prange(levels):
        k = numba.int64(task)
        air, courant, value = np.empty(size + 2), np.empty(size + 1), np.empty(size + 1)
        lower, upper, slope = np.empty(size), np.empty(size), np.empty(size + 2)
        for j in range(rows):
            moved = flux[j, k]
            for i in range(size):
                air[i + 1] = mass[j, k, i]
            for _ in range(parts[j, k]):
                air[0], air[size + 1] = air[size], air[1]
                for i in range(size + 1):
                    west, east = air[i], air[i + 1]
                    courant[i] = moved[i] / (west if moved[i] > 0 else east)
                for i in range(size):
                    air[i + 1] += moved[i] - moved[i + 1]
                    each = 1 / air[i + 1]
                    lower[i], upper[i] = moved[i] * each, moved[i + 1] * each
                for field in range(len(state)):
                    q = state[field, j + HALO, k + HALO]
                    q[0], q[1], q[size + 2], q[size + 3] = q[size], q[size + 1], q[2], q[3]
                    for i in range(size + 2):
                        slope[i] = _slope(q[i], q[i + 1], q[i + 2])
                    for i in range(size + 1):
                        value[i] = _crossing(q[i + 1], slope[i], q[i + 2], slope[i + 1], courant[i])
                    for i in range(size):
                        q[i + 2] = _advanced(q[i + 2], value[i], value[i + 1], lower[i], upper[i])


@compiled(parallel=True)
def mix(state: Floats, weights: Floats) -> None:
    """Diffuse vertically. See transport.mixing_weights."""
    _, rows, levels, size = weights.shape
    for task in numba.prange(rows):
        j = numba.int64(task)
        for field in range(len(state)):
            q = state[field, j + HALO]
            for k in range(1, levels):
                here, below, weight = q[k + HALO, HALO:], q[k + HALO - 1, HALO:], weights[0, j, k]
                for i in range(size):
                    here[i] += weight[i] * (below[i] - here[i])
            for k in range(levels - 2, -1, -1):
                here, above, weight = q[k + HALO, HALO:], q[k + HALO + 1, HALO:], weights[1, j, k]
                for i in range(size):
                    here[i] += weight[i] * (above[i] - here[i])
