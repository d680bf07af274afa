"""Finds a non-linear column's steady state, by ever longer linearly implicit steps."""

import numpy as np
from scipy.linalg import lapack

from relaxkernel.column.mixing import Atmosphere, Mixing, mixing
from relaxkernel.physics.column_equations import NEGLIGIBLE, ColumnEquations, Sources
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats

MAX_STEPS = 1500
LONGEST_STEP = 1e18  # s; older than any planet


def solve(equations: ColumnEquations, atmosphere: Atmosphere) -> Floats:
    """The host's tracers. Every layer ends with the elements' totals, as in any steady state."""
    x, linearise, atoms, totals, tracers, tolerance, floor = equations
    dt, state = 1e-2, linearise(x)
    for _ in range(MAX_STEPS):
        with np.errstate(all="ignore"):
            change = _step(state, mixing(atmosphere, state.molar_mass, True), x, dt, atoms, totals)
            relative = np.abs(change) / (x + floor)
            # A linear step that takes much more than there is has gone too far.
            overdrawn = np.max(-(x + change) / (x + 1e-14))
        if not np.isfinite(change).all() or (overdrawn > 2 and dt > 1e-8):
            dt /= 8
            continue
        x = np.maximum(x + change, x / 20)
        if dt == LONGEST_STEP and relative.max() < tolerance:
            return tracers(x)
        dt = min(dt * (1.3 if overdrawn > 0 else 4), LONGEST_STEP)
        state = linearise(x)
    level = np.unravel_index(np.nan_to_num(relative, nan=np.inf).argmax(), x.shape)[0]
    raise ConvergenceError(
        f"the column did not converge in {MAX_STEPS} steps; it changes most at level {level + 1} "
        "from the bottom"
    )


def _step(
    state: Sources, mix: Mixing, x: Floats, dt: float, atoms: Floats, totals: Floats
) -> Floats:
    levels, count = x.shape
    padded = np.pad(mix.exchange, 1)
    below, above = (
        np.repeat((side / mix.content)[:, None], count, 1) for side in (padded[:-1], padded[1:])
    )
    blocks = -state.jacobian
    blocks[:, range(count), range(count)] += 1 / dt + below + above
    right = state.rates + mix.tendency(x)

    # The elements' sums are what rounding would lose among rates 30 decades apart. So each
    # replaces the equation of its main carrier.
    every, free = np.arange(levels), np.ones(x.shape, bool)
    for element in reversed(range(len(totals))):
        carrier = (x * atoms[:, element] * free).argmax(axis=1)
        free[every, carrier] = below[every, carrier] = above[every, carrier] = 0
        blocks[every, carrier] = atoms[:, element]
        right[every, carrier] = totals[element] - x @ atoms[:, element]

    # Block Thomas, for the change relative to x, with each row scaled to its largest entry.
    unit = x + NEGLIGIBLE
    blocks *= unit[:, None, :]
    rows = 1 / np.abs(blocks).max(axis=2)
    blocks *= rows[:, :, None]
    right *= rows
    below, above = below * rows * np.roll(unit, 1, 0), above * rows * np.roll(unit, -1, 0)
    solved = np.zeros((levels, count, count + 1))
    for k in range(levels):
        carried = below[k, :, None] * solved[k - 1]
        sides = np.column_stack([np.diag(above[k]), right[k] + carried[:, -1]])
        *_, solved[k], singular = lapack.dgesv(blocks[k] - carried[:, :-1], sides)
        if singular:
            return np.full(x.shape, np.nan)
    change = solved[:, :, -1]
    for k in reversed(range(levels - 1)):
        change[k] += solved[k, :, :-1] @ change[k + 1]
    return change * unit
