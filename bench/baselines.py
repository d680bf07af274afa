"""What the kernel is measured against."""

import math
from collections.abc import Callable
from typing import Any

import numba
import numpy as np

import relaxkernel as rk


@numba.njit
def stream(x: Any, T: Any, P: Any, zero: Any) -> None:
    """Reads T and P, and reads and writes six tracers, in one vectorised pass."""
    a, b, c, d, e, f = x[0], x[1], x[2], x[3], x[4], x[5]
    for i in range(T.size):
        nothing = zero * T[i] * P[i]
        a[i] += nothing
        b[i] += nothing
        c[i] += nothing
        d[i] += nothing
        e[i] += nothing
        f[i] += nothing


@numba.njit(error_model="numpy")
def _plain_loop(logs: Any, x: Any, T: Any, P: Any, dt: float) -> None:
    values = np.empty(12)
    for cell in range(T.size):
        u = math.log(min(max(T[cell], 200), 5999.9) / 200) * (511 / math.log(30))
        v = math.log(min(max(P[cell], 1e-3), 9.999e8) / 1e-3) * (255 / math.log(1e12))
        i, j = int(u), int(v)
        u, v = u - i, v - j
        for k in range(12):
            cold = (1 - v) * logs[i, j, k] + v * logs[i, j + 1, k]
            hot = (1 - v) * logs[i + 1, j, k] + v * logs[i + 1, j + 1, k]
            values[k] = math.exp((1 - u) * cold + u * hot)
        for s in range(6):
            target = values[s]
            if s == 3:
                target *= x[1, cell] * x[2, cell] / (values[1] * values[2])
            x[s, cell] += (target - x[s, cell]) * dt / (dt + values[6 + s])


def plain_step(chemistry: rk.Chemistry) -> Callable[[Any, Any, Any, float], None]:
    """The same step as one would first write it: a table of logarithms, a cell at a time."""
    grid = np.geomspace(200, 6000, 512)[:, None], np.geomspace(1e-3, 1e9, 256)
    fields = np.concatenate([chemistry.equilibrium(*grid), chemistry.timescales(*grid)])
    logs = np.ascontiguousarray(np.log(fields).transpose(1, 2, 0))
    return lambda x, T, P, dt: _plain_loop(logs, x, T, P, dt)
